#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/lines.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace ems::melody {
namespace {

constexpr std::string_view kIMelodyClause = "iMelody 1.2";

constexpr ProblemKind kNoMelodyLine{"imelody-no-melody", Severity::Error, kIMelodyClause,
                                    say("Melody", "This is not an iMelody: it has no MELODY line")};
constexpr ProblemKind kNoNotes{"imelody-empty", Severity::Error, kIMelodyClause,
                               say("Melody", "The MELODY line is empty")};
constexpr ProblemKind kIMelodySyntax{"imelody-syntax", Severity::Error, kIMelodyClause,
                                     say("Melody", "Expected %1, but found %2")};
constexpr ProblemKind kBadHeader{"imelody-header", Severity::Error, kIMelodyClause,
                                 say("Melody", "%1 must be %2")};
constexpr ProblemKind kConflictingHeader{"imelody-header-twice", Severity::Error, kIMelodyClause,
                                         say("Melody", "%1 is given twice, with different values")};
constexpr ProblemKind kBadVolume{"imelody-volume", Severity::Error, kIMelodyClause,
                                 say("Melody", "The loudest volume is V15")};
constexpr ProblemKind kNestedRepeat{"imelody-nested-repeat", Severity::Error, kIMelodyClause,
                                    say("Melody", "A repeat cannot start inside another")};
constexpr ProblemKind kOpenRepeat{"imelody-open-repeat", Severity::Note, kIMelodyClause,
                                  say("Melody", "This repeat is never closed, so it plays once")};
constexpr ProblemKind kIgnoredText{"imelody-stray-text", Severity::Warning, kIMelodyClause,
                                   say("Melody", "This text is not part of the melody and is left out")};

/// Version 1.0 writes the sign without the letter V.
std::optional<VolumeStep> takeStep(MelodyScanner& in) {
    if (in.take("v+") || in.take("+"))
        return VolumeStep::Up;
    if (in.take("v-") || in.take("-"))
        return VolumeStep::Down;
    return std::nullopt;
}

std::optional<DeviceSwitch> takeSwitch(MelodyScanner& in) {
    constexpr std::array<std::pair<std::string_view, DeviceSwitch>, 6> kWords{{
        {"ledon", {SwitchedDevice::Led, true}},
        {"ledoff", {SwitchedDevice::Led, false}},
        {"vibeon", {SwitchedDevice::Vibrator, true}},
        {"vibeoff", {SwitchedDevice::Vibrator, false}},
        {"backon", {SwitchedDevice::Backlight, true}},
        {"backoff", {SwitchedDevice::Backlight, false}},
    }};
    for (const auto& [word, meaning] : kWords)
        if (in.take(word))
            return meaning;
    return std::nullopt;
}

Result<NoteLength> takeLength(MelodyScanner& in) {
    const auto duration = in.digit(kShortestDuration);
    if (!duration)
        return fail(in.expected(kIMelodySyntax, say("Melody", "a length from 0 to 5")));
    if (in.take("."))
        return NoteLength{*duration, DurationSpecifier::Dotted};
    if (in.take(":"))
        return NoteLength{*duration, DurationSpecifier::DoubleDotted};
    return NoteLength{*duration, in.take(";") ? DurationSpecifier::TwoThirds : DurationSpecifier::None};
}

/// Reads MELODY lines into a tune.
class MelodyReader {
public:
    MelodyReader(Tune& tune, MelodyFaults& faults, Problems& problems, OctavePrefixScope prefixScope)
        : m_tune(tune), m_faults(faults), m_problems(problems), m_prefixScope(prefixScope) {}

    Result<void> read(MelodyScanner in) {
        while (!in.atEnd()) {
            const std::size_t begin = in.offset();
            std::vector<MelodyItem> items;
            const auto done = in.take("(") ? readRepeat(in, begin, items) : appendItem(in, items);
            if (auto skipped = done ? done : m_faults.skip(done.error()); !skipped)
                return skipped;
            for (const MelodyItem& item : items)
                m_tune.add(item);
        }
        return {};
    }

private:
    /// Leaves in `items` those that play once, because the repeat is not properly closed.
    Result<void> readRepeat(MelodyScanner& in, std::size_t begin, std::vector<MelodyItem>& items) {
        do {
            if (in.peek() == '(')
                return fail(in.at(in.offset(), kNestedRepeat()));
            if (in.peek() == ')')
                return fail(in.expected(kIMelodySyntax, say("Melody", "“@” and the number of passes")));
            if (auto added = appendItem(in, items); !added)
                return added;
        } while (!in.atEnd() && in.peek() != '@');

        if (!in.take("@")) {
            if (!std::exchange(m_reportedOpenRepeat, true))
                m_problems.push_back(in.at(begin, kOpenRepeat()));
            return {};
        }
        const auto count = in.number();
        if (!count)
            return fail(in.expected(kIMelodySyntax, say("Melody", "the number of passes")));
        if (std::cmp_greater(*count, limits::kExpandedElements))
            return fail(in.at(begin, tooManyNotes()));
        const auto step = takeStep(in);
        if (!in.take(")"))
            return fail(in.expected(kIMelodySyntax, say("Melody", "“)”")));
        if (!items.empty())
            m_tune.blocks.push_back({std::exchange(items, {}), Repeat{*count, step, in.rangeFrom(begin)}});
        return {};
    }

    Result<void> appendItem(MelodyScanner& in, std::vector<MelodyItem>& items) {
        const std::size_t begin = in.offset();
        const auto item = readItem(in);
        if (item) {
            items.push_back(*item);
            m_faults.resume();
            return {};
        }
        if (in.offset() == begin && !in.atEnd())
            in.advance();
        return m_faults.skip(item.error());
    }

    Result<MelodyItem> readItem(MelodyScanner& in) {
        const std::size_t begin = in.offset();
        if (++m_items > limits::kExpandedElements)
            return fail(in.at(begin, tooManyNotes()));
        const auto command = readCommand(in);
        if (!command)
            return fail(command.error());
        return MelodyItem{*command, in.rangeFrom(begin)};
    }

    Result<MelodyCommand> readCommand(MelodyScanner& in) {
        const std::size_t begin = in.offset();
        if (const auto change = takeSwitch(in))
            return *change;
        if (const auto step = takeStep(in))
            return *step;
        if (in.take("v")) {
            const auto level = in.number();
            if (!level)
                return fail(in.expected(kIMelodySyntax, say("Melody", "a volume from 0 to 15, “+” or “-”")));
            if (*level > kMaxVolume)
                return fail(in.at(begin, kBadVolume()));
            return Volume{*level};
        }
        std::optional<int> key;
        if (!in.take("r")) {
            const auto pitch = readPitch(in);
            if (!pitch)
                return fail(pitch.error());
            key = *pitch;
        }
        const auto length = takeLength(in);
        if (!length)
            return fail(length.error());
        return key ? MelodyCommand(Note{*key, *length}) : MelodyCommand(Rest{*length});
    }

    Result<int> readPitch(MelodyScanner& in) {
        const std::size_t begin = in.offset();
        if (in.take("*")) {
            const auto octave = in.digit(kHighestOctave);
            if (!octave)
                return fail(in.expected(kIMelodySyntax, say("Melody", "an octave from 0 to 8")));
            m_octave = *octave;
        } else if (m_prefixScope == OctavePrefixScope::OneNote) {
            m_octave = kDefaultOctave;
        }
        const int accidental = in.take("#") ? 1 : -static_cast<int>(in.take("&"));
        const auto semitone = semitoneOf(in.peek());
        if (!semitone && in.offset() == begin)
            return fail(in.expected(kIMelodySyntax, say("Melody", "a note, a rest, a volume or a switch")));
        if (!semitone)
            return fail(in.expected(kIMelodySyntax, say("Melody", "a note letter from a to g")));
        in.advance();
        return keyOf(m_octave, *semitone + accidental);
    }

    Tune& m_tune;
    MelodyFaults& m_faults;
    Problems& m_problems;
    OctavePrefixScope m_prefixScope;
    int m_octave = kDefaultOctave;
    std::size_t m_items = 0;
    bool m_reportedOpenRepeat = false;
};

/// Parses an entire header value as a number within a range. Version 1.0 omits the letter before it.
std::optional<int> headerNumber(MelodyScanner in, std::string_view letter, int lowest, int highest) {
    in.take(letter);
    const auto value = in.number();
    return value && in.atEnd() && *value >= lowest && *value <= highest ? value : std::nullopt;
}

std::optional<int> headerVolume(const MelodyScanner& in) {
    MelodyScanner ahead = in;
    if (const auto step = takeStep(ahead); step && ahead.atEnd())
        return steppedVolume(kDefaultVolume, *step);
    return headerNumber(in, "v", 0, kMaxVolume);
}

Result<void> readHeader(Tune& tune, const MelodyHeaderLine& line, const std::string& value,
                        const MelodyScanner& in) {
    const auto invalidHeader = [&](SourceText expectation) {
        return fail(in.at(in.offset(), kBadHeader(line.name, expectation)));
    };
    if (line.name == "BEGIN" || line.name == "END") {
        if (toUpper(value) != "IMELODY")
            return invalidHeader(say("Melody", "followed by IMELODY"));
    } else if (line.name == "BEAT") {
        const auto beat = headerNumber(in, "", kMinBeat, kMaxBeat);
        if (!beat)
            return invalidHeader(say("Melody", "a number from 25 to 900"));
        tune.beat = *beat;
    } else if (line.name == "STYLE") {
        const auto style = headerNumber(in, "s", 0, static_cast<int>(MelodyStyle::Staccato));
        if (!style)
            return invalidHeader(say("Melody", "S0, S1 or S2"));
        tune.style = static_cast<MelodyStyle>(*style);
    } else if (line.name == "VOLUME") {
        const auto volume = headerVolume(in);
        if (!volume)
            return invalidHeader(say("Melody", "from V0 to V15"));
        tune.volume = *volume;
    } else if (line.name == "NAME") {
        tune.name = value;
    } else if (line.name == "COMPOSER") {
        tune.composer = value;
    } else if (line.name != "VERSION" && line.name != "FORMAT") {
        tune.properties.push_back({line.name, value});
    }
    return {};
}

OctavePrefixScope guessScopeFromLines(std::string_view text, std::span<const MelodyHeaderLine> lines) {
    bool hasPrefix = false;
    for (const MelodyHeaderLine& line : lines) {
        if (line.name == "END")
            break;
        for (MelodyScanner in(text, line.value); line.name == "MELODY" && !in.atEnd(); in.advance()) {
            if (MelodyScanner(in).take("*4"))
                return OctavePrefixScope::UntilNextPrefix;
            hasPrefix = hasPrefix || in.peek() == '*';
        }
    }
    return hasPrefix ? OctavePrefixScope::OneNote : OctavePrefixScope::UntilNextPrefix;
}

}  // namespace

OctavePrefixScope guessOctavePrefixScope(std::string_view text) {
    return guessScopeFromLines(text, splitHeaderLines(text));
}

Result<Tune> readIMelody(std::string_view text) {
    Problems toleratedProblems;
    return readIMelody(text, toleratedProblems);
}

Result<Tune> readIMelody(std::string_view text, Problems& problems,
                         std::optional<OctavePrefixScope> prefixScope, OnFault onFault) {
    const std::vector<MelodyHeaderLine> lines = splitHeaderLines(text);
    if (const auto within = checkLineCount(text, lines); !within)
        return fail(within.error());
    const auto end = std::ranges::find(lines, "END", &MelodyHeaderLine::name);
    const auto first = std::ranges::find(lines.begin(), end, "MELODY", &MelodyHeaderLine::name);
    if (first == end)
        return fail(kNoMelodyLine().at(lineAndColumnAt(text, 0)));

    Tune tune;
    MelodyFaults faults(onFault);
    MelodyReader melody(tune, faults, problems, prefixScope.value_or(guessScopeFromLines(text, lines)));
    std::map<std::string, std::string> seen;
    const auto readLine = [&](const MelodyHeaderLine& line) -> Result<void> {
        const MelodyScanner in(text, line.value);
        faults.resume();
        if (line.name == "MELODY")
            return melody.read(in);
        const auto [entry, isNew] = seen.emplace(line.name, unfoldedValue(text, line));
        if (isNew) {
            const auto done = readHeader(tune, line, entry->second, in);
            return done ? done : faults.skip(done.error());
        }
        if (entry->second != unfoldedValue(text, line))
            return faults.skip(in.at(line.begin, kConflictingHeader(line.name)));
        return {};
    };

    std::optional<std::size_t> ignoredTextOffset;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line->name.empty() || line > end)
            ignoredTextOffset = ignoredTextOffset.value_or(line->begin);
        else if (const auto done = readLine(*line); !done)
            return fail(done.error());
    }
    auto result =
        faults.finish(std::move(tune), kNoNotes().at(lineAndColumnAt(text, first->value.begin)), problems);
    if (result && ignoredTextOffset)
        problems.push_back(kIgnoredText().at(lineAndColumnAt(text, *ignoredTextOffset)));
    return result;
}

}  // namespace ems::melody
