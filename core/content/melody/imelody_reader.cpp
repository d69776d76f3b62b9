#include "core/base/bytes/limits.h"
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
constexpr ProblemKind kStrayText{"imelody-stray-text", Severity::Warning, kIMelodyClause,
                                 say("Melody", "This text is no part of the melody and is left out")};

std::optional<VolumeStep> takeSign(Scanner& in) {
    if (in.take("+"))
        return VolumeStep::Up;
    if (in.take("-"))
        return VolumeStep::Down;
    return std::nullopt;
}

/// Version 1.0 has the sign without the letter.
std::optional<VolumeStep> takeStep(Scanner& in) {
    if (in.take("v+"))
        return VolumeStep::Up;
    if (in.take("v-"))
        return VolumeStep::Down;
    return takeSign(in);
}

std::optional<Switch> takeSwitch(Scanner& in) {
    constexpr std::array<std::pair<std::string_view, Switch>, 6> kWords{{
        {"ledon", {Device::Led, true}},
        {"ledoff", {Device::Led, false}},
        {"vibeon", {Device::Vibrator, true}},
        {"vibeoff", {Device::Vibrator, false}},
        {"backon", {Device::Backlight, true}},
        {"backoff", {Device::Backlight, false}},
    }};
    for (const auto& [word, meaning] : kWords)
        if (in.take(word))
            return meaning;
    return std::nullopt;
}

Result<Length> takeLength(Scanner& in) {
    const auto duration = in.digit(kShortestDuration);
    if (!duration)
        return fail(in.expected(kIMelodySyntax, say("Melody", "a length from 0 to 5")));
    if (in.take("."))
        return Length{*duration, Specifier::Dotted};
    if (in.take(":"))
        return Length{*duration, Specifier::DoubleDotted};
    return Length{*duration, in.take(";") ? Specifier::TwoThirds : Specifier::None};
}

/// Reads MELODY lines into a tune.
class MelodyReader {
public:
    MelodyReader(Tune& tune, Problems& notes, OctaveReading reading)
        : m_tune(tune), m_notes(notes), m_reading(reading) {}

    Result<void> read(Scanner in) {
        while (!in.atEnd()) {
            const std::size_t begin = in.offset();
            if (in.take("(")) {
                if (auto repeat = readRepeat(in, begin); !repeat)
                    return repeat;
            } else if (const auto item = readItem(in)) {
                m_tune.add(*item);
            } else {
                return fail(item.error());
            }
        }
        return {};
    }

private:
    Result<void> readRepeat(Scanner& in, std::size_t begin) {
        std::vector<Item> items;
        do {
            if (in.peek() == '(')
                return fail(in.at(in.offset(), kNestedRepeat()));
            if (in.peek() == ')')
                return fail(in.expected(kIMelodySyntax, say("Melody", "“@” and the number of passes")));
            const auto item = readItem(in);
            if (!item)
                return fail(item.error());
            items.push_back(*item);
        } while (!in.atEnd() && in.peek() != '@');

        if (!in.take("@")) {
            if (!std::exchange(m_toldOfOpenRepeat, true))
                m_notes.push_back(in.at(begin, kOpenRepeat()));
            for (const Item& item : items)
                m_tune.add(item);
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
        m_tune.blocks.push_back({std::move(items), Repeat{*count, step, in.since(begin)}});
        return {};
    }

    Result<Item> readItem(Scanner& in) {
        const std::size_t begin = in.offset();
        if (++m_items > limits::kExpandedElements)
            return fail(in.at(begin, tooManyNotes()));
        const auto command = readCommand(in);
        if (!command)
            return fail(command.error());
        return Item{*command, in.since(begin)};
    }

    Result<Command> readCommand(Scanner& in) {
        const std::size_t begin = in.offset();
        if (const auto change = takeSwitch(in))
            return *change;
        if (const auto step = takeStep(in))
            return *step;
        if (in.take("v")) {
            const auto level = in.number();
            if (!level)
                return fail(in.expected(kIMelodySyntax, say("Melody", "a volume from 0 to 15, “+” or “-”")));
            if (*level > kLoudestVolume)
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
        return key ? Command(Note{*key, *length}) : Command(Rest{*length});
    }

    Result<int> readPitch(Scanner& in) {
        const std::size_t begin = in.offset();
        if (in.take("*")) {
            const auto octave = in.digit(kHighestOctave);
            if (!octave)
                return fail(in.expected(kIMelodySyntax, say("Melody", "an octave from 0 to 8")));
            m_octave = *octave;
        } else if (m_reading == OctaveReading::OneNote) {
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
    Problems& m_notes;
    OctaveReading m_reading;
    int m_octave = kDefaultOctave;
    std::size_t m_items = 0;
    bool m_toldOfOpenRepeat = false;
};

/// The whole of a value as a number in a range. Version 1.0 leaves out the letter before it.
std::optional<int> headerNumber(Scanner in, std::string_view letter, int lowest, int highest) {
    in.take(letter);
    const auto value = in.number();
    return value && in.atEnd() && *value >= lowest && *value <= highest ? value : std::nullopt;
}

std::optional<int> headerVolume(const Scanner& in) {
    Scanner ahead = in;
    if (const auto step = takeStep(ahead); step && ahead.atEnd())
        return stepped(kDefaultVolume, *step);
    return headerNumber(in, "v", 0, kLoudestVolume);
}

Result<void> readHeader(Tune& tune, const Line& line, const std::string& value, const Scanner& in) {
    const auto refuse = [&](Wording wanted) {
        return fail(in.at(in.offset(), kBadHeader(line.name, wanted)));
    };
    if (line.name == "BEGIN" || line.name == "END") {
        if (upperCase(value) != "IMELODY")
            return refuse(say("Melody", "followed by IMELODY"));
    } else if (line.name == "BEAT") {
        const auto beat = headerNumber(in, "", kSlowestBeat, kFastestBeat);
        if (!beat)
            return refuse(say("Melody", "a number from 25 to 900"));
        tune.beat = *beat;
    } else if (line.name == "STYLE") {
        const auto style = headerNumber(in, "s", 0, static_cast<int>(Style::Staccato));
        if (!style)
            return refuse(say("Melody", "S0, S1 or S2"));
        tune.style = static_cast<Style>(*style);
    } else if (line.name == "VOLUME") {
        const auto volume = headerVolume(in);
        if (!volume)
            return refuse(say("Melody", "from V0 to V15"));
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

OctaveReading guessFrom(std::string_view text, std::span<const Line> lines) {
    bool leaves = false;
    for (const Line& line : lines) {
        if (line.name == "END")
            break;
        for (Scanner in(text, line.value); line.name == "MELODY" && !in.atEnd(); in.advance()) {
            if (Scanner(in).take("*4"))
                return OctaveReading::Carried;
            leaves = leaves || in.peek() == '*';
        }
    }
    return leaves ? OctaveReading::OneNote : OctaveReading::Carried;
}

}  // namespace

OctaveReading guessOctaveReading(std::string_view text) {
    return guessFrom(text, linesOf(text));
}

Result<Tune> readIMelody(std::string_view text) {
    Problems forgiven;
    return readIMelody(text, forgiven);
}

Result<Tune> readIMelody(std::string_view text, Problems& notes, std::optional<OctaveReading> reading) {
    const std::vector<Line> lines = linesOf(text);
    if (const auto within = checkLineCount(text, lines); !within)
        return fail(within.error());
    const auto end = std::ranges::find(lines, "END", &Line::name);
    const auto first = std::ranges::find(lines.begin(), end, "MELODY", &Line::name);
    if (first == end)
        return fail(kNoMelodyLine().at(placeOf(text, 0)));

    Tune tune;
    MelodyReader melody(tune, notes, reading.value_or(guessFrom(text, lines)));
    std::map<std::string, std::string> seen;
    const auto readLine = [&](const Line& line) -> Result<void> {
        const Scanner in(text, line.value);
        if (line.name == "MELODY")
            return melody.read(in);
        const auto [entry, isNew] = seen.emplace(line.name, valueOf(text, line));
        if (isNew)
            return readHeader(tune, line, entry->second, in);
        if (entry->second != valueOf(text, line))
            return fail(in.at(line.begin, kConflictingHeader(line.name)));
        return {};
    };

    std::optional<std::size_t> stray;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line->name.empty() || line > end)
            stray = stray.value_or(line->begin);
        else if (const auto done = readLine(*line); !done)
            return fail(done.error());
    }
    if (tune.blocks.empty())
        return fail(kNoNotes().at(placeOf(text, first->value.begin)));
    if (stray)
        notes.push_back(kStrayText().at(placeOf(text, *stray)));
    return tune;
}

}  // namespace ems::melody
