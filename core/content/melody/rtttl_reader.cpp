#include "core/base/bytes/limits.h"
#include "core/content/melody/rtttl.h"
#include "core/content/melody/scanner.h"

#include <bit>
#include <cmath>

namespace ems::melody {
namespace {

constexpr ProblemKind kNotRtttl{"rtttl-no-sections", Severity::Error, "",
                                say("Melody", "This is not RTTTL, which has the form name:controls:notes")};
constexpr ProblemKind kSeveralTunes{
    "rtttl-several-tunes", Severity::Error, "",
    say("Melody", "There is more than one tune here; give each a file of its own")};
constexpr ProblemKind kRtttlSyntax{"rtttl-syntax", Severity::Error, "",
                                   say("Melody", "Expected %1, but found %2")};
constexpr ProblemKind kRtttlValue{"rtttl-value", Severity::Error, "", say("Melody", "%1 is not %2")};
constexpr ProblemKind kUnknownControl{"rtttl-unknown-control", Severity::Warning, "",
                                      say("Melody", "This control is unknown and has no effect")};
constexpr ProblemKind kLengthsRounded{
    "rtttl-lengths-rounded", Severity::Warning, "",
    sayN("Melody", "iMelody has one tempo and few lengths, so the nearest is taken for %n note(s)")};
constexpr ProblemKind kNotesRaised{"rtttl-notes-raised", Severity::Warning, "",
                                   sayN("Melody", "%n note(s) below the range of iMelody went up an octave")};
constexpr ProblemKind kStyleChange{"rtttl-style-change", Severity::Warning, "",
                                   say("Melody", "iMelody has one style, so the tune keeps its first")};

constexpr int kLoopForever = 15;

/// How often something happened, and the offset of the first occurrence.
struct Occurrences {
    std::size_t count = 0;
    std::size_t first = 0;

    void add(std::size_t offset) { first = count++ == 0 ? offset : first; }
};

Result<int> takeValue(MelodyScanner& in, SourceText expectation, bool (*allowed)(int)) {
    const std::size_t begin = in.offset();
    const auto value = in.number();
    if (!value)
        return fail(in.expected(kRtttlSyntax, expectation));
    if (!allowed(*value))
        return fail(in.at(begin, kRtttlValue(*value, expectation)));
    return *value;
}

Result<int> takeDivisor(MelodyScanner& in) {
    return takeValue(in, say("Melody", "a duration of 1, 2, 4, 8, 16, 32 or 64"), [](int value) {
        return value <= 64 && std::has_single_bit(static_cast<unsigned>(value));
    });
}

Result<int> takeRtttlOctave(MelodyScanner& in) {
    return takeValue(in, say("Melody", "an octave from 0 to 9"), [](int value) { return value <= 9; });
}

/// Among the notes, "b5" is a note and "b125" a tempo.
bool atControl(MelodyScanner in) {
    const char key = in.peek();
    in.advance();
    return in.peek() == '=' || key == 'o' || key == 's' || key == 'l' || (key == 'b' && in.number() > 9);
}

class RtttlReader {
public:
    RtttlReader(std::string_view text, Problems& problems) : m_text(text), m_problems(problems) {}

    Result<Tune> read(SourceRange name, SourceRange controls, SourceRange commands) {
        m_tune.name = headerText(m_text.substr(name.begin, name.end - name.begin));
        if (const auto done = readList({m_text, controls}, false); !done)
            return fail(done.error());
        if (const auto done = readList({m_text, commands}, true); !done)
            return fail(done.error());
        auto tune = m_faults.finish(std::move(m_tune),
                                    MelodyScanner(m_text, {commands.begin, commands.begin})
                                        .expected(kRtttlSyntax, say("Melody", "a note")),
                                    m_problems);
        if (!tune)
            return tune;
        if (m_loops > 0)
            tune->blocks.front().repeat = {
                m_loops == kLoopForever ? Repeat::kForever : m_loops + 1, {}, commands};
        report(m_rounded, kLengthsRounded(m_rounded.count));
        report(m_raised, kNotesRaised(m_raised.count));
        report(m_styleChanges, kStyleChange());
        report(m_unknownControls, kUnknownControl());
        return tune;
    }

private:
    void report(Occurrences occurrences, Problem problem) {
        if (occurrences.count > 0)
            m_problems.push_back(std::move(problem).at(lineAndColumnAt(m_text, occurrences.first)));
    }

    Result<void> readList(MelodyScanner in, bool hasNotes) {
        while (!in.atEnd()) {
            if (in.take(","))
                continue;
            auto done = hasNotes && !atControl(in) ? readNote(in) : readControl(in);
            if (done && !in.atEnd() && in.peek() != ',')
                done = fail(in.expected(kRtttlSyntax, say("Melody", "a comma")));
            m_faults.resume();
            if (auto skipped = done ? done : m_faults.skip(done.error()); !skipped)
                return skipped;
            while (!in.atEnd() && in.peek() != ',')
                in.advance();
        }
        return {};
    }

    Result<void> readControl(MelodyScanner& in) {
        const auto store = [](int& setting, const Result<int>& value) -> Result<void> {
            if (!value)
                return fail(value.error());
            setting = *value;
            return {};
        };
        const auto takeKey = [&in](const std::string& key) { return in.take(key + '=') || in.take(key); };
        if (takeKey("d"))
            return store(m_divisor, takeDivisor(in));
        if (takeKey("o"))
            return store(m_octave, takeRtttlOctave(in));
        if (takeKey("b"))
            return store(m_tempo, takeValue(in, say("Melody", "a tempo from 1 to 9999"),
                                            [](int value) { return value >= 1 && value <= 9999; }));
        if (takeKey("l"))
            return store(m_loops, takeValue(in, say("Melody", "a number of repeats from 0 to 15"),
                                            [](int value) { return value <= kLoopForever; }));
        if (takeKey("s"))
            return readStyle(in);
        m_unknownControls.add(in.offset());
        while (!in.atEnd() && in.peek() != ',')
            in.advance();
        return {};
    }

    Result<void> readStyle(MelodyScanner& in) {
        const std::size_t index = std::string_view("ncs").find(in.peek());
        if (index == std::string_view::npos)
            return fail(in.expected(kRtttlSyntax, say("Melody", "the style N, C or S")));
        if (m_tune.blocks.empty())
            m_tune.style = static_cast<MelodyStyle>(index);
        else if (m_tune.style != static_cast<MelodyStyle>(index))
            m_styleChanges.add(in.offset());
        in.advance();
        return {};
    }

    /// In real files the dot stands anywhere, and the sharp on either side of the letter.
    Result<void> readNote(MelodyScanner& in) {
        const std::size_t begin = in.offset();
        const auto atDigit = [&in] { return MelodyScanner(in).digit(9).has_value(); };
        int dots = 0;
        const auto takeDots = [&] {
            while (dots < 2 && in.take("."))
                ++dots;
        };
        const auto divisor = atDigit() ? takeDivisor(in) : m_divisor;
        if (!divisor)
            return fail(divisor.error());
        takeDots();
        const bool sharpFirst = in.take("#");
        const auto semitone = semitoneOf(in.peek() == 'h' ? 'b' : in.peek());
        if (!semitone && in.peek() != 'p')
            return fail(in.expected(kRtttlSyntax, say("Melody", "a note letter from a to h, or p")));
        in.advance();
        takeDots();
        const bool sharp = sharpFirst || in.take("#") || in.take("_");
        takeDots();
        const auto octave = atDigit() ? takeRtttlOctave(in) : m_octave;
        if (!octave)
            return fail(octave.error());
        takeDots();

        const NoteLength length = lengthOf(4.0 * kTicksPerBeat / *divisor * (2 - 1.0 / (1 << dots)), begin);
        if (semitone)
            m_tune.add({Note{keyInRange(keyOf(*octave - 1, *semitone + (sharp ? 1 : 0)), begin), length},
                        in.rangeFrom(begin)});
        else
            m_tune.add({Rest{length}, in.rangeFrom(begin)});
        if (expandedSize(m_tune) > limits::kExpandedElements)
            return fail(in.at(begin, tooManyNotes()));
        return {};
    }

    int keyInRange(int key, std::size_t offset) {
        if (key >= kLowestKey)
            return key;
        m_raised.add(offset);
        return key + 12;
    }

    /// The tempo of the first note becomes the tune's, doubled or halved until iMelody allows it.
    NoteLength lengthOf(double ticks, std::size_t offset) {
        if (m_tune.blocks.empty()) {
            for (m_tune.beat = m_tempo; m_tune.beat < kMinBeat;)
                m_tune.beat *= 2;
            while (m_tune.beat > kMaxBeat)
                m_tune.beat /= 2;
        }
        ticks = ticks * m_tune.beat / m_tempo;
        const NoteLength length = nearestLength(ticks);
        if (std::abs(length.ticks() - ticks) > ticks / 500)
            m_rounded.add(offset);
        return length;
    }

    std::string_view m_text;
    Problems& m_problems;
    MelodyFaults m_faults{OnFault::Skip};
    Tune m_tune;
    int m_divisor = 4;
    int m_octave = 6;
    int m_tempo = 63;
    int m_loops = 0;
    Occurrences m_rounded;
    Occurrences m_raised;
    Occurrences m_styleChanges;
    Occurrences m_unknownControls;
};

}  // namespace

Result<Tune> readRtttl(std::string_view text, Problems& problems) {
    // A name may hold colons, so the last two divide the text.
    const std::size_t start = skipByteOrderMark(text);
    const std::size_t last = text.rfind(':');
    if (last == std::string_view::npos)
        return fail(kNotRtttl().at(lineAndColumnAt(text, start)));
    const SourceRange commands{last + 1, text.size()};
    const std::size_t first = text.substr(0, last).rfind(':');
    RtttlReader reader(text, problems);
    if (first == std::string_view::npos) {
        const SourceRange head{start, last};
        const bool isControls = text.substr(0, last).contains('=');
        return isControls ? reader.read({}, head, commands) : reader.read(head, {}, commands);
    }
    if (const std::size_t line = text.find_last_of("\r\n", first); line < first && text.find(':') < line)
        return fail(kSeveralTunes().at(lineAndColumnAt(text, line + 1)));
    return reader.read({start, first}, {first + 1, last}, commands);
}

}  // namespace ems::melody
