#include "core/base/text/unicode.h"
#include "core/sms/nokia/common_fields.h"
#include "core/sms/nokia/song.h"
#include "core/sms/tpdu/meanings.h"

namespace ems::nokia {

namespace {

constexpr ProblemKind kReservedInSong{"ringtone-reserved", Severity::Error, kSongClause,
                                      say("Smart", "“%1” has the value %2, which no ringing tone may use.")};
constexpr ProblemKind kNoProgramming{
    "ringtone-order", Severity::Error, kSongClause,
    say("Smart", "The sound comes before the command that starts a ringing tone.")};
constexpr ProblemKind kUndefinedPattern{"ringtone-pattern", Severity::Error, kSongClause,
                                        say("Smart", "%1 is to be played again, but was never defined.")};
constexpr ProblemKind kNoCommandEnd{"ringtone-no-end", Severity::Note, kSongClause,
                                    say("Smart", "The ringing tone lacks its closing zero octet.")};
constexpr ProblemKind kReservedStyle{"ringtone-style", Severity::Warning, kSongClause,
                                     say("Smart", "The style has the reserved value 3, and is ignored.")};

constexpr std::array kSongTypes{kReserved,
                                say("Field", "Basic song"),
                                say("Field", "Temporary song"),
                                say("Field", "MIDI song (reserved)"),
                                say("Field", "Digitised song (reserved)"),
                                kReserved,
                                say("Field", "Polyphonic song (reserved)")};
constexpr std::array kInstructionNames{say("Field", "Pattern header"), say("Field", "Note"),
                                       say("Field", "Scale"),          say("Field", "Style"),
                                       say("Field", "Tempo"),          say("Field", "Volume")};
constexpr std::array kPatternNames{say("Field", "Pattern A"), say("Field", "Pattern B"),
                                   say("Field", "Pattern C"), say("Field", "Pattern D")};
constexpr std::array kNoteNames{
    say("Field", "Pause"), say("Field", "C"),  say("Field", "C♯"), say("Field", "D"), say("Field", "D♯"),
    say("Field", "E"),     say("Field", "F"),  say("Field", "F♯"), say("Field", "G"), say("Field", "G♯"),
    say("Field", "A"),     say("Field", "A♯"), say("Field", "B")};
constexpr std::array kSpecifierNames{say("Field", "As it is"), say("Smart", "Dotted"),
                                     say("Field", "Double dotted"), say("Field", "Two thirds")};
constexpr std::array kStyleNames{say("Field", "Natural"), say("Field", "Continuous"),
                                 say("Field", "Staccato")};

Phrase commandPartName(unsigned value) {
    switch (CommandPart{octet(value)}) {
    case CommandPart::Cancel: return say("Field", "Cancel")();
    case CommandPart::Sound: return say("Field", "Sound")();
    case CommandPart::Unicode: return say("Field", "Unicode")();
    case CommandPart::Programming: return say("Field", "Ringing tone programming")();
    }
    return kReserved();
}

Phrase commandLengthName(unsigned parts) {
    return parts == 0 ? say("Field", "The end of the ringing tone")() : sayN("Field", "%n part(s)")(parts);
}

Phrase loopName(unsigned loop) {
    return loop == kEndlessLoop ? say("Field", "Plays for ever")()
                                : sayN("Field", "Plays %n time(s)")(loop + 1);
}

Phrase patternLengthName(unsigned length) {
    return length == 0 ? say("Field", "As defined before")() : sayN("Field", "%n instruction(s)")(length);
}

Phrase durationName(unsigned duration) {
    if (duration > melody::kShortestDuration)
        return kReserved();
    return duration == 0 ? say("Field", "Whole note")() : say("Field", "1/%1 note")(1 << duration);
}

Phrase volumeName(unsigned level) {
    return level == 0 ? say("Field", "Silent")() : say("Field", "Level %1 of 15")(level);
}

constexpr FieldSpec kSongField{"ringtone",       say("Field", "Ringing tone"), kSongClause, 0, nullptr,
                               FieldRole::Object};
constexpr FieldSpec kCommandLength{"command-length", say("Field", "Command length"), "", 8,
                                   commandLengthName};
constexpr FieldSpec kCommandPartField{"command-part", say("Field", "Command part"), "", 7, commandPartName};
constexpr FieldSpec kCancelled{"cancel-command-specifier", say("Field", "What is cancelled"), "", 7,
                               commandPartName};
constexpr FieldSpec kSongTypeField{"song-type", say("Field", "Song type"), "", 3, nameFromList<kSongTypes>};
constexpr FieldSpec kTitleLengthField{"text-length", say("Field", "Length of the title"), "", 4,
                                      [](unsigned count) { return sayN("Field", "%n character(s)")(count); }};
constexpr FieldSpec kTitleField{"song-title", say("Field", "Title")};
constexpr FieldSpec kSequenceLength{"song-sequence-length", say("Field", "Number of patterns"), "", 8,
                                    [](unsigned count) { return sayN("Field", "%n pattern(s)")(count); }};
constexpr FieldSpec kPatternField{"song-pattern", say("Field", "Pattern")};
constexpr FieldSpec kPatternId{"pattern-id", say("Field", "Pattern name"), "", 2,
                               nameFromList<kPatternNames>};
constexpr FieldSpec kLoopValue{"loop-value", say("Field", "Loop"), "", 4, loopName};
constexpr FieldSpec kPatternLength{"pattern-specifier", say("Field", "Length of the pattern"), "", 8,
                                   patternLengthName};
constexpr FieldSpec kInstructionField{"instruction", say("Field", "Instruction")};
constexpr FieldSpec kInstructionIdField{"instruction-id", say("Field", "Kind of instruction"), "", 3,
                                        nameFromList<kInstructionNames>};
constexpr FieldSpec kNoteDuration{"note-duration", say("Field", "Duration"), "", 3, durationName};
constexpr FieldSpec kNoteSpecifier{"note-duration-specifier", say("Field", "Change of duration"), "", 2,
                                   nameFromList<kSpecifierNames>};

/// In the order of InstructionId, from Note.
constexpr auto kInstructionValues = std::to_array<FieldSpec>({
    {"note-value", say("Field", "Note"), "", 0, nameFromList<kNoteNames>},
    {"note-scale", say("Field", "Scale"), "", 0,
     [](unsigned scale) { return say("Field", "A is %1 Hz")(440 << scale); }},
    {"style-value", say("Field", "Style"), "", 0, nameFromList<kStyleNames>},
    {"beats-per-minute", say("Field", "Tempo"), "", 0,
     [](unsigned tempo) { return sayN("Field", "%n beat(s) a minute")(kTempos[tempo]); }},
    {"volume", say("Field", "Volume"), "", 0, volumeName},
});

const FieldSpec& valueFieldOf(InstructionId id) {
    return kInstructionValues[static_cast<std::size_t>(id) - 1];
}

Phrase meaningOf(const Instruction& instruction) {
    Phrase value = valueFieldOf(instruction.id).meaning(instruction.value);
    if (instruction.id != InstructionId::Note)
        return value;
    constexpr SourceText kBoth{.source = "%1, %2"};
    const auto [duration, specifier] = instruction.length;
    value = kBoth(std::move(value), durationName(duration));
    return specifier == melody::DurationSpecifier::None
               ? value
               : kBoth(std::move(value), kSpecifierNames[static_cast<std::size_t>(specifier)]);
}

class SongReader {
public:
    explicit SongReader(FieldReader& in) : m_in(in) {}

    RingtoneSong run() && {
        const FieldReader::Group group(m_in, kSongField);
        for (unsigned parts = m_in.read(kCommandLength); parts > 0 && m_in.ok();) {
            for (; parts > 0 && m_in.ok(); --parts)
                readCommandPart();
            if (m_in.ok() && m_in.bitsLeft() == 0)
                m_in.report(kNoCommandEnd());
            else
                parts = m_in.read(kCommandLength);
        }
        readTrailingData(m_in);
        return std::move(m_song);
    }

private:
    /// Reads a value, which must lie from `minimum` to `maximum`.
    std::uint8_t readWithin(const FieldSpec& spec, unsigned width, unsigned minimum, unsigned maximum) {
        const unsigned value = m_in.read(spec, width);
        if (value < minimum || value > maximum)
            reportFatal(m_in, kReservedInSong(spec.title, value));
        return octet(value);
    }

    void readCommandPart() {
        switch (const std::uint8_t part = m_in.readOctet(kCommandPartField); CommandPart{part}) {
        case CommandPart::Programming: m_programming = true; break;
        case CommandPart::Unicode: m_unicode = true; break;
        case CommandPart::Sound: readSound(); break;
        case CommandPart::Cancel:
            readWithin(kCancelled, kCancelled.width, octet(CommandPart::Unicode),
                       octet(CommandPart::Unicode));
            m_unicode = false;
            break;
        default: reportFatal(m_in, kReservedInSong(kCommandPartField.title, part));
        }
        m_in.recordField(kFillBits, m_in.bitsLeft() % 8);
    }

    /// The patterns of a later song follow those of the first.
    void readSound() {
        if (!m_programming)
            reportFatal(m_in, kNoProgramming());
        const SongType type{readWithin(kSongTypeField, kSongTypeField.width, octet(SongType::Basic),
                                       octet(SongType::Temporary))};
        if (type == SongType::Basic)
            readTitle();
        for (unsigned count = m_in.read(kSequenceLength); count > 0 && m_in.ok(); --count) {
            readPattern();
            m_in.annotate([this](Field& field) {
                const Pattern& pattern = m_song.patterns.back();
                field.meaning =
                    SourceText{.source = "%1: %2"}(kPatternNames[pattern.id], loopName(pattern.loop));
            });
        }
    }

    void readTitle() {
        const unsigned length = m_in.read(kTitleLengthField);
        std::u16string title;
        if (length > 0) {
            {
                const FieldReader::Group group(m_in, kTitleField);
                title = readCharacters(m_in, length, m_unicode ? 16 : 8);
            }
            m_in.annotate([&title](Field& field) { field.value = toUtf8(title); });
        }
        if (!m_song.title)
            m_song.title = std::move(title);
    }

    void readPattern() {
        const FieldReader::Group group(m_in, kPatternField);
        readWithin(kInstructionIdField, kInstructionIdField.width, 0, 0);
        Pattern pattern{m_in.readOctet(kPatternId), m_in.readOctet(kLoopValue), {}};
        const unsigned length = m_in.read(kPatternLength);
        if (length == 0 && !m_defined[pattern.id])
            reportFatal(m_in, kUndefinedPattern(kPatternNames[pattern.id]));
        m_defined[pattern.id] = true;
        while (pattern.instructions.size() < length && m_in.ok()) {
            const Instruction instruction = readInstruction();
            m_in.annotate([&instruction](Field& field) { field.meaning = meaningOf(instruction); });
            if (m_in.ok())
                pattern.instructions.push_back(instruction);
        }
        if (m_in.ok() || !pattern.instructions.empty())
            m_song.patterns.push_back(std::move(pattern));
    }

    Instruction readInstruction() {
        const FieldReader::Group group(m_in, kInstructionField);
        const InstructionId id{readWithin(kInstructionIdField, kInstructionIdField.width,
                                          octet(InstructionId::Note), octet(InstructionId::Volume))};
        if (!m_in.ok())
            return {};
        if (id == InstructionId::Note)
            return {id,
                    readWithin(valueFieldOf(id), valueWidth(id), 0, kNoteNames.size() - 1),
                    {readWithin(kNoteDuration, kNoteDuration.width, 0, melody::kShortestDuration),
                     melody::DurationSpecifier{m_in.readOctet(kNoteSpecifier)}}};
        const std::uint8_t value = octet(m_in.read(valueFieldOf(id), valueWidth(id)));
        if (id == InstructionId::Style && value >= kStyleNames.size())
            m_in.report(kReservedStyle());
        return {id, value, {}};
    }

    FieldReader& m_in;
    RingtoneSong m_song;
    std::array<bool, kPatternIds> m_defined{};
    bool m_programming = false;
    bool m_unicode = false;
};

}  // namespace

RingtoneSong readSong(FieldReader& in) {
    return SongReader(in).run();
}

}  // namespace ems::nokia
