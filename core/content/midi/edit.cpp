#include "core/content/midi/edit.h"

#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"

#include <algorithm>
#include <ranges>

namespace ems::midi {
namespace {

constexpr ProblemKind kNoFit{"does-not-fit", Severity::Error, "",
                             sayN("Midi", "Not even the first note fits in %n segment(s)")};
constexpr ProblemKind kTrimmed{"midi-trimmed", Severity::Warning, "",
                               say("Midi", "Only %1 of the %2 seconds are kept")};
constexpr ProblemKind kDropped{"midi-channels-dropped", Severity::Warning, "",
                               say("Midi", "These channels are left out: %1")};

bool isNoteMessage(const MidiEvent& event) {
    return event.message() && (event.message()->startsNote() || event.message()->endsNote());
}

/// The state-setting events before `from`, moved to tick 0. Only the last damper pedal message is kept.
std::vector<MidiEvent> stateAt(const Song& song, Tick from) {
    std::vector<MidiEvent> state;
    Channels pedalKnown;
    const auto end = std::ranges::lower_bound(song.events, from, {}, &MidiEvent::tick);
    for (const MidiEvent& event : std::ranges::subrange(song.events.begin(), end) | std::views::reverse) {
        const ChannelMessage* message = event.message();
        if (message && message->isController(control::kDamper)) {
            if (pedalKnown[message->channel])
                continue;
            pedalKnown.set(message->channel);
        }
        if (!isNoteMessage(event) && (!message || message->kind != ChannelMessage::Kind::KeyPressure))
            state.push_back({0, event.content});
    }
    std::ranges::reverse(state);
    return state;
}

void releasePedals(Song& song, Channels channels) {
    for (int channel = 0; channel < kChannelCount; ++channel)
        if (channels[channel])
            song.events.push_back(
                {song.end, ChannelMessage{ChannelMessage::Kind::Control, channel, control::kDamper, 0}});
}

Song trimmed(const Song& song, Tick from, Tick to) {
    using enum ChannelMessage::Kind;
    Song part{song.ticksPerBeat, stateAt(song, from), to - from};
    const bool cutsEnd = to < song.end;
    std::vector<bool> orphaned(song.events.size());
    std::vector<MidiEvent> closing;
    Channels sustainedChannels;
    for (const MidiNote& note : extractNotes(song)) {
        if (note.start >= to)
            break;
        if (note.start < from) {
            // A drum note that began before the range is not restarted.
            if (note.keyUp <= from || note.instrument.role == InstrumentRole::Rhythm) {
                if (note.offEvent)
                    orphaned[*note.offEvent] = true;
                continue;
            }
            part.events.push_back({0, ChannelMessage{NoteOn, note.channel, note.key, note.velocity}});
        }
        if (cutsEnd && note.keyUp >= to)
            closing.push_back({part.end, ChannelMessage{NoteOff, note.channel, note.key}});
        if (cutsEnd && note.end >= to && note.end > note.keyUp)
            sustainedChannels.set(note.channel);
    }
    for (std::size_t i = 0; i < song.events.size(); ++i)
        if (const MidiEvent& event = song.events[i];
            event.tick >= from && (event.tick < to || !cutsEnd) && !orphaned[i])
            part.events.push_back({event.tick - from, event.content});
    part.events.insert(part.events.end(), closing.begin(), closing.end());
    releasePedals(part, sustainedChannels);
    return part;
}

/// The candidate end points: the note starts and the end. Each keeps more notes than the one before.
std::vector<Tick> cutPoints(std::span<const MidiNote> notes, const MidiEdit& edit, Tick end) {
    std::vector<Tick> cuts;
    bool anyAudible = false;
    for (const MidiNote& note : notes) {
        if (edit.dropped[note.channel] || !note.takesVoice() || note.start < edit.from || note.start >= end)
            continue;
        if (cuts.empty() || cuts.back() != note.start)
            cuts.push_back(note.start);
        anyAudible = true;
    }
    cuts.push_back(end);
    if (anyAudible)
        cuts.erase(cuts.begin());
    return cuts;
}

std::string formatSeconds(MidiTime time) {
    const auto tenths = (time.count() + 50'000) / 100'000;
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10);
}

}  // namespace

Song edited(const Song& song, const MidiEdit& edit) {
    const Tick from = std::clamp<Tick>(edit.from, 0, song.end);
    const Tick to = std::clamp(edit.to.value_or(song.end), from, song.end);
    const bool trims = from > 0 || to < song.end;
    Song result = trims ? trimmed(song, from, to) : song;
    const auto removedCount = std::erase_if(result.events, [&](const MidiEvent& event) {
        return event.message() && edit.dropped[event.message()->channel];
    });
    if (edit.priority || ((trims || removedCount > 0) && mipOf(song))) {
        const Mip mip = computeMip(extractNotes(result), edit.priority ? *edit.priority : priorityOf(song));
        result = withMip(std::move(result), mip);
    }
    return reduced(std::move(result));
}

Result<MidiEdit> fitToSegments(const Song& song, const MidiEdit& start, int segments,
                               const MidiSegmentCounter& count) {
    MidiEdit edit = start;
    const auto fitsUpTo = [&](Tick to) {
        MidiEdit shorter = edit;
        shorter.to = to;
        return count(writeSmf(edited(song, shorter))).value_or(segments + 1) <= segments;
    };
    const Tick end = std::min(start.to.value_or(song.end), song.end);
    if (fitsUpTo(end))
        return start;

    const TempoMap tempoMap(song);
    const Tick enough = std::min(end, tempoMap.tickAt(tempoMap.timeOf(start.from) + kMinFitDuration));
    const std::vector<MidiNote> notes = extractNotes(song);
    Channels audible;
    for (const MidiNote& note : notes)
        if (note.takesVoice() && note.start >= start.from && note.start < enough)
            audible.set(note.channel);
    const ChannelPriority priority = start.priority ? *start.priority : priorityOf(song);
    for (const int channel : priority | std::views::reverse) {
        if (fitsUpTo(enough))
            break;
        if ((audible & ~edit.dropped).reset(channel).any())
            edit.dropped.set(channel);
    }

    if (fitsUpTo(end))
        return edit;
    // With compression the size is not monotonic in the length, so only a cut that was tested is accepted.
    const std::vector<Tick> cuts = cutPoints(notes, edit, end);
    std::optional<Tick> best;
    for (std::size_t low = 0, high = cuts.size(); low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (fitsUpTo(cuts[middle])) {
            best = cuts[middle];
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    if (!best)
        return fail(kNoFit(segments));
    edit.to = best;
    return edit;
}

Problems describeLosses(const Song& song, const MidiEdit& edit) {
    Problems losses;
    const TempoMap tempoMap(song);
    if (const Tick to = edit.to.value_or(song.end); edit.from > 0 || to < song.end)
        losses.push_back(kTrimmed(formatSeconds(tempoMap.timeOf(to) - tempoMap.timeOf(edit.from)),
                                  formatSeconds(tempoMap.timeOf(song.end))));
    if (const Channels lost = channelsOf(extractNotes(song)) & edit.dropped; lost.any())
        losses.push_back(kDropped(formatChannelList(lost)));
    return losses;
}

std::string formatChannelList(Channels channels) {
    std::string list;
    for (int channel = 0; channel < kChannelCount; ++channel)
        if (channels[channel])
            list += (list.empty() ? "" : ", ") + std::to_string(channel + 1);
    return list;
}

}  // namespace ems::midi
