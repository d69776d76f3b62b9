#include "widgets/editors/midi/arrangement.h"

#include "core/content/melody/imelody.h"
#include "core/content/midi/check.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kNothingLeft{"midi-nothing-left", Severity::Error, "",
                                   say("Midi", "No note is left. Keep a channel, or a longer time")};

std::shared_ptr<const MidiSource> midiSourceOf(const midi::Song& song) {
    auto source =
        std::make_shared<MidiSource>(MidiSource{song, midi::TempoMap(song), midi::priorityOf(song)});
    for (const midi::MidiNote& note : midi::extractNotes(song)) {
        MidiSource::Part& part = source->parts[note.channel];
        part.notes.push_back(note);
        if (std::ranges::count(part.instruments, note.instrument) == 0)
            part.instruments.push_back(note.instrument);
    }
    return source;
}

Result<Media> melodyOfChannel(const midi::Song& song, int channel, Problems& notes) {
    const auto tune = midi::songToTune(song, channel, notes);
    if (!tune)
        return fail(tune.error());
    return Melody{melody::writeIMelody(*tune)};
}

void arrangeAsMelody(const midi::Song& song, std::span<const midi::MidiNote> notes, MidiArrangement& result) {
    const int channel = *result.choices.melodyChannel;
    auto tune = melodyOfChannel(song, channel, result.problems);
    if (!tune) {
        result.problems.push_back(tune.error());
        return;
    }
    result.playedMedia = result.media = std::move(*tune);
    result.start +=
        midi::TempoMap(song).timeOf(std::ranges::find(notes, channel, &midi::MidiNote::channel)->start);
}

}  // namespace

MidiArrangement arrangeMidi(MidiRequest request) {
    if (!request.source) {
        const auto song = midi::readSong(request.original->file);
        if (!song)
            return {.media = *request.original, .problems = {song.error()}};
        request.source = midiSourceOf(*song);
    }
    const MidiSource& source = *request.source;
    const midi::MidiEdit& edit = request.choices.edit;
    const bool unedited = request.choices == MidiChoices{};
    const midi::Song song = unedited ? source.song : midi::edited(source.song, edit);
    const std::vector<midi::MidiNote> notes = midi::extractNotes(song);

    MidiArrangement result{request.source, request.choices};
    result.start = source.clock.timeOf(edit.from);
    result.channelsWithNotes = midi::channelsOf(notes);
    for (int channel = 0; channel < midi::kChannelCount; ++channel)
        result.peaks[channel] = midi::peakPolyphony(notes, midi::Channels().set(channel));
    if (notes.empty() && !unedited) {
        result.problems.push_back(kNothingLeft());
    } else if (request.choices.melodyChannel) {
        arrangeAsMelody(song, notes, result);
    } else {
        const Midi sound = unedited ? *request.original : Midi{midi::writeSmf(song)};
        result.media = sound;
        result.playedMedia = Midi{midi::writeSmf(midi::limitedToVoices(song, request.voices))};
        result.mip = midi::mipOf(song);
        result.problems = midi::check(sound.file);
    }
    return result;
}

MidiArrangement arrangeMidiToFit(MidiRequest request, int segments, const CostFunction& cost) {
    const auto segmentsOf = [&](const Result<Media>& media) {
        const auto counted = media ? cost(*media) : fail(media.error());
        return counted ? std::optional(counted->segments) : std::nullopt;
    };
    const std::optional<int> channel = request.choices.melodyChannel;
    const auto count = [&](const Bytes& file) {
        Problems ignored;
        return segmentsOf(channel ? melodyOfChannel(*midi::readSong(file), *channel, ignored) : Midi{file});
    };
    midi::MidiEdit& edit = request.choices.edit;
    midi::MidiEdit start = edit;
    if (channel)
        start.dropped = ~midi::Channels().set(*channel);
    const auto fitted = midi::fitToSegments(request.source->song, start, segments, count);
    if (fitted) {
        edit.to = fitted->to;
        edit.dropped = channel ? edit.dropped : fitted->dropped;
        // The file as given can be too large where its reduced form is not, and only an edit reduces it.
        if (request.choices == MidiChoices{} &&
            segmentsOf(*request.original).value_or(segments + 1) > segments)
            edit.to = request.source->song.end;
    }
    MidiArrangement result = arrangeMidi(std::move(request));
    if (!fitted)
        result.problems.insert(result.problems.begin(), fitted.error());
    return result;
}

}  // namespace ems::ui
