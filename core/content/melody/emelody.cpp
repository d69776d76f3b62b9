#include "core/content/melody/emelody.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/lines.h"

namespace ems::melody {
namespace {

constexpr ProblemKind kNoEMelody{"emelody-no-melody", Severity::Error, "",
                                 say("Melody", "This is not an eMelody: it has no MELODY line with notes")};
constexpr ProblemKind kEMelodySyntax{"emelody-syntax", Severity::Error, "",
                                     say("Melody", "Expected %1, but found %2")};
constexpr ProblemKind kEMelodyLineIgnored{
    "emelody-line-left-out", Severity::Warning, "",
    say("Melody", "This text is not part of the melody and is left out")};
constexpr ProblemKind kEMelodyAssumed{
    "emelody-assumed", Severity::Note, "",
    say("Melody", "eMelody gives no tempo or pitch: a short note is taken as 0.25 s, a long one as 0.5 s, "
                  "and “a” as 880 Hz")};

Result<MelodyCommand> takeEMelodyNote(MelodyScanner& in) {
    const auto length = [&in] { return NoteLength{in.atUpperCase() ? 2 : 3}; };
    if (const Rest rest{length()}; in.take("p"))
        return rest;
    int octave = kDefaultOctave;
    int accidental = 0;
    for (;;) {
        if (octave < kHighestOctave && in.take("+"))
            ++octave;
        else if (accidental == 0 && in.take("#"))
            accidental = 1;
        else if (accidental == 0 && in.take("(b)"))
            accidental = -1;
        else
            break;
    }
    const auto semitone = semitoneOf(in.peek());
    if (!semitone)
        return fail(in.expected(kEMelodySyntax, say("Melody", "a note letter from a to g")));
    const Note note{keyOf(octave, *semitone + accidental), length()};
    in.advance();
    return note;
}

Result<void> readEMelodyNotes(MelodyScanner in, Tune& tune, MelodyFaults& faults) {
    while (!in.atEnd()) {
        const std::size_t begin = in.offset();
        const auto command = takeEMelodyNote(in);
        if (!command) {
            if (auto skipped = faults.skip(command.error()); !skipped)
                return skipped;
            if (!in.atEnd())
                in.advance();
            continue;
        }
        faults.resume();
        tune.add({*command, in.rangeFrom(begin)});
        if (expandedSize(tune) > limits::kExpandedElements)
            return fail(in.at(begin, tooManyNotes()));
    }
    return {};
}

}  // namespace

Result<Tune> readEMelody(std::string_view text, Problems& problems) {
    const std::vector<MelodyHeaderLine> lines = splitHeaderLines(text);
    if (const auto within = checkLineCount(text, lines); !within)
        return fail(within.error());
    Tune tune;
    MelodyFaults faults(OnFault::Skip);
    bool ended = false;
    std::optional<std::size_t> ignoredTextOffset;
    for (const MelodyHeaderLine& line : lines) {
        const std::string_view name = ended ? std::string_view() : line.name;
        if (name == "MELODY") {
            if (const auto done = readEMelodyNotes({text, line.value}, tune, faults); !done)
                return fail(done.error());
        } else if (name == "NAME") {
            tune.name = unfoldedValue(text, line);
        } else if (name == "COMPOSER") {
            tune.composer = unfoldedValue(text, line);
        } else if (name == "END") {
            ended = true;
        } else if (name != "BEGIN" && name != "VERSION") {
            ignoredTextOffset = ignoredTextOffset.value_or(line.begin);
        }
    }
    auto result = faults.finish(std::move(tune), kNoEMelody().at(lineAndColumnAt(text, 0)), problems);
    if (!result)
        return result;
    if (ignoredTextOffset)
        problems.push_back(kEMelodyLineIgnored().at(lineAndColumnAt(text, *ignoredTextOffset)));
    problems.push_back(kEMelodyAssumed());
    return result;
}

}  // namespace ems::melody
