#include "core/io/files/sound_files.h"

#include "core/content/melody/emelody.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/content/melody/rtttl.h"
#include "core/content/midi/edit.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/io/files/melody_text.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/platform/files/files.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kMelodyCut{"melody-cut", Severity::Warning, "",
                                 say("Melody", "Only the first %1 of the %2 notes and rests are kept")};
constexpr ProblemKind kMelodyDoesNotFit{"does-not-fit", Severity::Error, "",
                                        sayN("Melody", "Not even the first note fits in %n segment(s)")};

Result<melody::Tune> readTune(const std::string& text, const QString& suffix, Problems& notes) {
    const MelodyFormat byName = suffix == u"imy"   ? MelodyFormat::IMelody
                                : suffix == u"emy" ? MelodyFormat::EMelody
                                                   : MelodyFormat::Rtttl;
    const MelodyFormat format = detectMelodyFormat(QString::fromStdString(text)).value_or(byName);
    if (format == MelodyFormat::Rtttl)
        return melody::readRtttl(text, notes);
    const bool ericsson =
        format == MelodyFormat::EMelody || (byName == MelodyFormat::EMelody && !melody::readIMelody(text));
    return ericsson ? melody::readEMelody(text, notes) : melody::readIMelody(text, notes, {}, OnFault::Skip);
}

Result<Media> shortestMelody(const Result<melody::Tune>& tune) {
    if (!tune)
        return fail(tune.error());
    return Melody{melody::writeIMelody(*tune)};
}

Result<melody::Tune> soundToTune(const Media& sound, Problems& notes) {
    if (const auto* text = std::get_if<Melody>(&sound))
        return melody::readIMelody(text->imelody, notes);
    const auto song = midi::readSong(std::get<Midi>(sound).file);
    return song ? midi::songToTune(*song, {}, notes) : fail(song.error());
}

Media applyMidiEdit(const midi::Song& song, const midi::MidiEdit& edit, Problems& notes) {
    append(notes, midi::describeLosses(song, edit));
    return Midi{midi::writeSmf(midi::edited(song, edit))};
}

Result<Media> fitMidi(const Midi& sound, int segments, const imaging::ImageSegmentCounter& count,
                      Problems& notes) {
    const auto song = midi::readSong(sound.file);
    const auto countFile = [&](const Bytes& file) { return count(Midi{file}); };
    const auto edit = song ? midi::fitToSegments(*song, {}, segments, countFile) : fail(song.error());
    if (!edit)
        return fail(edit.error());
    return applyMidiEdit(*song, *edit, notes);
}

/// The first `count` notes and rests as they are written: a repeat that is cut into keeps its count.
melody::Tune truncateTune(melody::Tune tune, std::size_t count) {
    for (melody::MelodyBlock& block : tune.blocks) {
        std::size_t kept = 0;
        for (; kept < block.items.size() && count > 0; ++kept)
            count -= melody::ticksOf(block.items[kept].command) > 0 ? 1 : 0;
        block.items.resize(kept);
    }
    std::erase_if(tune.blocks, [](const melody::MelodyBlock& block) { return block.items.empty(); });
    return tune;
}

Result<Media> fitMelody(const Melody& sound, int segments, const imaging::ImageSegmentCounter& count,
                        Problems& notes) {
    const auto tune = melody::readIMelody(sound.imelody);
    if (!tune)
        return fail(tune.error());
    std::size_t all = 0;
    for (const melody::MelodyBlock& block : tune->blocks)
        all += std::ranges::count_if(block.items,
                                     [](const auto& item) { return melody::ticksOf(item.command) > 0; });
    std::size_t fits = 0;
    for (std::size_t tooMany = all; tooMany - fits > 1;) {
        const std::size_t middle = (fits + tooMany) / 2;
        const bool within =
            count(*shortestMelody(truncateTune(*tune, middle))).value_or(segments + 1) <= segments;
        (within ? fits : tooMany) = middle;
    }
    if (fits == 0)
        return fail(kMelodyDoesNotFit(segments));
    notes.push_back(kMelodyCut(fits, all));
    return shortestMelody(truncateTune(*tune, fits));
}

Result<Media> midiFromMelody(const Melody& sound, Problems& notes) {
    const auto tune = melody::readIMelody(sound.imelody, notes);
    auto song = tune ? midi::tuneToSong(*tune, audio::kEndlessPassesInFile, notes) : fail(tune.error());
    if (!song)
        return fail(song.error());
    return Midi{midi::writeSmf(midi::reduced(std::move(*song)))};
}

}  // namespace

bool looksLikeMelody(const InputFile& file) {
    const QString text = leadingText(file.contents);
    return !text.contains(QChar::Null) && detectMelodyFormat(text);
}

bool isMidiFile(const InputFile& file) {
    return midi::looksLikeSmf(asBytes(file.contents));
}

/// iMelody, eMelody, RTTTL or RTX in any encoding, as the shortest iMelody.
Result<ImportedFile> readMelodyFile(const InputFile& file, const ImportOptions& options, Problems& notes) {
    const auto tune = readTune(decodeText(file.contents).utf8, suffixOf(file.path), notes);
    if (const auto playable = tune ? melody::perform(*tune) : fail(tune.error()); !playable)
        return fail(playable.error());
    const Melody sound{melody::writeIMelody(*tune)};
    return asImportedFile<Media>(options.convertTo == FileKind::Midi ? midiFromMelody(sound, notes) : sound);
}

/// Reduced without loss, unless one channel is asked for. A melody is the top voice of that channel, or of
/// the most important melodic one.
Result<ImportedFile> readMidiFile(const InputFile& file, const ImportOptions& options, Problems& notes) {
    const std::optional<int> channel = options.channel;
    const bool asMelody = options.convertTo == FileKind::Melody;
    if (!channel && !asMelody) {
        auto smallest = midi::reduceFile(asBytes(file.contents), notes);
        return smallest ? asImportedFile<Media>(Midi{std::move(*smallest)}) : fail(smallest.error());
    }
    const auto smf = midi::readSmf(asBytes(file.contents), notes, OnFault::Skip);
    if (!smf)
        return fail(smf.error());
    if (asMelody)
        return asImportedFile(shortestMelody(midi::songToTune(smf->song, channel, notes)));
    if (const auto present = midi::requireChannel(smf->song, *channel); !present)
        return fail(present.error());
    return asImportedFile<Media>(
        applyMidiEdit(smf->song, {.dropped = midi::Channels().set().reset(*channel)}, notes));
}

Result<Media> fitSound(const Media& sound, int segments, const imaging::ImageSegmentCounter& count,
                       Problems& notes) {
    if (count(sound).value_or(segments + 1) <= segments)
        return sound;
    if (const auto* text = std::get_if<Melody>(&sound))
        return fitMelody(*text, segments, count, notes);
    return fitMidi(std::get<Midi>(sound), segments, count, notes);
}

Result<Bytes> writeIMelodyFile(const ExportJob& job, Problems& notes) {
    const auto tune = soundToTune(job.media(), notes);
    if (tune)
        return toBytes(asBytes(melody::writeIMelodyLossless(*tune)));
    // A received melody that cannot be read is still worth saving.
    if (const auto* text = std::get_if<Melody>(&job.media()))
        return toBytes(asBytes(text->imelody));
    return fail(tune.error());
}

Result<Bytes> writeRtttlFile(const ExportJob& job, Problems& notes) {
    const auto dialect =
        suffixOf(job.path) == u"rtx" ? melody::RtttlDialect::Rtx : melody::RtttlDialect::Rtttl;
    const auto tune = soundToTune(job.media(), notes);
    const auto line = tune ? melody::writeRtttl(*tune, notes, dialect) : fail(tune.error());
    if (!line)
        return fail(line.error());
    return toBytes(asBytes(*line + '\n'));
}

Result<Bytes> writeMidiFile(const ExportJob& job, Problems& notes) {
    const auto* text = std::get_if<Melody>(&job.media());
    const auto converted = text ? midiFromMelody(*text, notes) : job.media();
    if (!converted)
        return fail(converted.error());
    return std::get<Midi>(*converted).file;
}

Result<Bytes> writeWavFile(const ExportJob& job, Problems& notes) {
    return audio::renderWav(job.objects, notes, job.soundFont);
}

}  // namespace ems
