#pragma once

#include "core/base/problems/problem.h"
#include "core/base/problems/skipped_faults.h"
#include "core/content/melody/tune.h"

/// Helpers shared by the readers of the text formats.
namespace ems::melody {

/// White space, and the NUL with which some senders pad.
bool isBlank(char character);
std::string_view trimmed(std::string_view text);

/// A header's text in UTF-8; one that is not UTF-8 is taken for Latin-1.
std::string headerText(std::string_view octets);

/// Where the text starts, after any byte-order mark.
std::size_t skipByteOrderMark(std::string_view text);

/// The line and column of an octet. Columns count characters.
Place lineAndColumnAt(std::string_view text, std::size_t offset);

/// Semitones above C for the letters c to b.
std::optional<int> semitoneOf(char letter);

Problem tooManyNotes();

/// Passes over the faults of a melody, but not over a limit, nor without end: finding a fault's line takes as
/// long as reading the text up to it.
class MelodyFaults {
public:
    explicit MelodyFaults(OnFault onFault) : m_faults(onFault) {}

    /// Faults that follow each other with no call of `resume()` between are reported as one.
    Result<void> skip(const Problem& fault);
    void resume() { m_skipping = false; }

    /// Reports the faults. A text with more faults than notes is no melody, and gives the first as its error.
    Result<Tune> finish(Tune tune, Problem ifEmpty, Problems& problems) const;

private:
    SkippedFaults m_faults;
    std::size_t m_attempts = 0;
    bool m_skipping = false;
};

/// Reads through a range of a text, skipping white space even within a token.
class MelodyScanner {
public:
    MelodyScanner(std::string_view text, SourceRange part);

    bool atEnd() const { return m_next == m_end; }
    std::size_t offset() const { return m_next; }

    /// The next character in lower case, or NUL at the end.
    char peek() const;
    bool atUpperCase() const;
    void advance();

    /// Takes `word`, given in lower case, if it comes next.
    bool take(std::string_view word);

    /// Takes one digit if it is at most `highest`.
    std::optional<int> digit(int highest);

    /// Consumes a run of digits. The value is capped at 1,000,000,000.
    std::optional<int> number();

    /// From `begin` to the end of the last character taken.
    SourceRange rangeFrom(std::size_t begin) const { return {begin, m_consumedEnd}; }

    /// An error saying that `expectation` was expected here, and what was found instead.
    Problem expected(const ProblemKind& kind, SourceText expectation) const;
    Problem at(std::size_t offset, Problem problem) const;

private:
    void skipBlanks();
    Phrase found() const;

    std::string_view m_text;
    std::size_t m_next;
    std::size_t m_end;
    std::size_t m_consumedEnd;
};

}  // namespace ems::melody
