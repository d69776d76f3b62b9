#include "core/io/files/sound_files.h"

#include "core/content/melody/emelody.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/content/melody/rtttl.h"
#include "core/content/midi/edit.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/platform/files/files.h"

#include <QRegularExpression>

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kMelodyCut{"melody-cut", Severity::Warning, "",
                                 say("Melody", "Only the first %1 of the %2 notes and rests are kept")};
constexpr ProblemKind kMelodyDoesNotFit{"does-not-fit", Severity::Error, "",
                                        sayN("Melody", "Not even the first note fits in %n segment(s)")};

enum class MelodyFormat : std::uint8_t { IMelody, EMelody, Rtttl };

/// A ringing tone may be called "Melody", so the RTTTL pattern is tested before a bare MELODY line.
std::optional<MelodyFormat> detectMelodyFormat(const QString& text) {
    const auto pattern = [](const char* source) {
        return QRegularExpression(QLatin1String(source), QRegularExpression::CaseInsensitiveOption);
    };
    static const std::array signatures{
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*EMELODY)"), MelodyFormat::EMelody},
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*IMELODY)"), MelodyFormat::IMelody},
        std::pair{pattern(R"(^\s*[^<\r\n]{0,200}:\s*(?:[a-z]\s*=\s*\w+[\s,]*)+:)"), MelodyFormat::Rtttl},
        std::pair{pattern(R"((*ANYCRLF)(?m)^\h*MELODY\h*:(?!\h*:))"), MelodyFormat::IMelody}};
    for (const auto& [signature, format] : signatures)
        if (signature.match(text).hasMatch())
            return format;
    return std::nullopt;
}

Result<melody::Tune> readTune(const std::string& text, const QString& suffix, Problems& notes) {
    const MelodyFormat byName = suffix == u"imy"   ? MelodyFormat::IMelody
                                : suffix == u"emy" ? MelodyFormat::EMelody
                                                   : MelodyFormat::Rtttl;
    const MelodyFormat format = detectMelodyFormat(QString::fromStdString(text)).value_or(byName);
    if (format == MelodyFormat::Rtttl)
        return melody::readRtttl(text, notes);
    const bool ericsson =
        format == MelodyFormat::EMelody || (byName == MelodyFormat::EMelody && !melody::readIMelody(text));
    return ericsson ? melody::readEMelody(text, notes) : melody::readIMelody(text, notes);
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

Result<midi::Song> readSongWithNotes(ByteSpan file, Problems& notes) {
    auto smf = midi::readSmf(file, notes);
    if (!smf)
        return fail(smf.error());
    return std::move(smf->song);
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

Result<Bytes> exportMelodyFile(const Media& sound, const QString& suffix, Problems& notes) {
    const auto tune = soundToTune(sound, notes);
    // A received melody that cannot be read is still worth saving.
    if (const auto* text = std::get_if<Melody>(&sound); text && !tune && suffix == u"imy")
        return toBytes(asBytes(text->imelody));
    if (!tune)
        return fail(tune.error());
    if (suffix == u"imy")
        return toBytes(asBytes(melody::writeIMelodyLossless(*tune)));
    const auto line = melody::writeRtttl(
        *tune, notes, suffix == u"rtx" ? melody::RtttlDialect::Rtx : melody::RtttlDialect::Rtttl);
    if (!line)
        return fail(line.error());
    return toBytes(asBytes(*line + '\n'));
}

}  // namespace

bool looksLikeMelody(const QString& text) {
    return detectMelodyFormat(text).has_value();
}

Result<Media> importMelody(const QByteArray& contents, const QString& suffix, Problems& notes) {
    const auto tune = readTune(decodeText(contents).utf8, suffix, notes);
    if (const auto playable = tune ? melody::perform(*tune) : fail(tune.error()); !playable)
        return fail(playable.error());
    return shortestMelody(tune);
}

Result<Media> importMidi(ByteSpan file, std::optional<int> channel, Problems& notes) {
    if (!channel) {
        auto smallest = midi::reduceFile(file, notes);
        return smallest ? Result<Media>(Midi{std::move(*smallest)}) : fail(smallest.error());
    }
    const auto song = readSongWithNotes(file, notes);
    if (const auto present = song ? midi::requireChannel(*song, *channel) : fail(song.error()); !present)
        return fail(present.error());
    return applyMidiEdit(*song, {.dropped = midi::Channels().set().reset(*channel)}, notes);
}

Result<Media> melodyFromMidi(ByteSpan file, std::optional<int> channel, Problems& notes) {
    const auto song = readSongWithNotes(file, notes);
    return shortestMelody(song ? midi::songToTune(*song, channel, notes) : fail(song.error()));
}

Result<Media> midiFromMelody(const Melody& sound, Problems& notes) {
    const auto tune = melody::readIMelody(sound.imelody, notes);
    auto song = tune ? midi::tuneToSong(*tune, audio::kEndlessPassesInFile, notes) : fail(tune.error());
    if (!song)
        return fail(song.error());
    return Midi{midi::writeSmf(midi::reduced(std::move(*song)))};
}

Result<Media> fitSound(const Media& sound, int segments, const imaging::ImageSegmentCounter& count,
                       Problems& notes) {
    if (count(sound).value_or(segments + 1) <= segments)
        return sound;
    if (const auto* text = std::get_if<Melody>(&sound))
        return fitMelody(*text, segments, count, notes);
    return fitMidi(std::get<Midi>(sound), segments, count, notes);
}

QStringList soundSuffixes(const Media& sound) {
    if (std::holds_alternative<PredefinedSound>(sound))
        return {QStringLiteral("wav")};
    return (std::holds_alternative<Midi>(sound) ? QStringLiteral("mid midi imy rtttl rtx wav")
                                                : QStringLiteral("imy rtttl rtx mid midi wav"))
        .split(u' ');
}

Result<Bytes> exportSound(const Media& sound, const QString& suffix, Problems& notes,
                          const QString& soundFont) {
    if (suffix == u"wav")
        return audio::renderWav({&sound, 1}, notes, soundFont);
    if (!suffix.startsWith(u"mid"))
        return exportMelodyFile(sound, suffix, notes);
    const auto* text = std::get_if<Melody>(&sound);
    const auto converted = text ? midiFromMelody(*text, notes) : sound;
    if (!converted)
        return fail(converted.error());
    return std::get<Midi>(*converted).file;
}

}  // namespace ems
