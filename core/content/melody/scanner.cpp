#include "core/content/melody/scanner.h"

#include "core/base/bytes/bytes.h"
#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"

#include <algorithm>
#include <utility>

namespace ems::melody {
namespace {

constexpr ProblemKind kTooManyNotes{
    "melody-too-many-notes", Severity::Error, "",
    say("Melody", "With its repeats written out, the melody passes the limit of %1 notes and commands")};

}  // namespace

bool isBlank(char character) {
    return character == ' ' || character == '\0' || (character >= '\t' && character <= '\r');
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string headerText(std::string_view octets) {
    // No header can hold a line end, but the name of an RTTTL may span one.
    std::string text;
    for (const char each : trimmed(octets))
        if (each != '\r' && each != '\n')
            text += each;
        else if (!text.ends_with(' '))
            text += ' ';
    if (isUtf8(text))
        return text;
    const ByteSpan latin1 = asBytes(text);
    return toUtf8(std::u16string(latin1.begin(), latin1.end()));
}

std::size_t skipByteOrderMark(std::string_view text) {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    return text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0;
}

Place lineAndColumnAt(std::string_view text, std::size_t offset) {
    std::size_t line = 1;
    std::size_t lineStart = std::min(skipByteOrderMark(text), offset);
    for (std::size_t i = lineStart; i < offset; ++i) {
        if (text[i] == '\n' || (text[i] == '\r' && !text.substr(i).starts_with("\r\n"))) {
            ++line;
            lineStart = i + 1;
        }
    }
    const std::string_view before = text.substr(lineStart, offset - lineStart);
    const auto continuations = isUtf8(before) ? std::ranges::count_if(before, isUtf8Continuation) : 0;
    return {.line = line, .column = before.size() - continuations + 1};
}

std::optional<int> semitoneOf(char letter) {
    constexpr std::string_view kScale = "c d ef g a b";
    const std::size_t index = kScale.find(letter);
    if (letter == ' ' || index == std::string_view::npos)
        return std::nullopt;
    return static_cast<int>(index);
}

Problem tooManyNotes() {
    return kTooManyNotes(limits::kExpandedElements);
}

Result<void> MelodyFaults::skip(const Problem& fault) {
    constexpr std::size_t kMaxAttempts = 200;
    if (fault.id == kTooManyNotes.id || m_faults.refuses())
        return fail(fault);
    if (++m_attempts > kMaxAttempts)
        return fail(m_faults.firstOr(fault));
    if (std::exchange(m_skipping, true))
        return {};
    return m_faults.skip(fault, say("Melody", "This part is left out. %1"));
}

Result<Tune> MelodyFaults::finish(Tune tune, Problem ifEmpty, Problems& problems) const {
    if (tune.blocks.empty() || m_faults.count() > expandedSize(tune))
        return fail(m_faults.firstOr(std::move(ifEmpty)));
    m_faults.report(problems);
    return tune;
}

MelodyScanner::MelodyScanner(std::string_view text, SourceRange part)
    : m_text(text), m_next(part.begin), m_end(part.end), m_consumedEnd(part.begin) {
    skipBlanks();
}

char MelodyScanner::peek() const {
    if (atEnd())
        return '\0';
    return atUpperCase() ? static_cast<char>(m_text[m_next] - 'A' + 'a') : m_text[m_next];
}

bool MelodyScanner::atUpperCase() const {
    return !atEnd() && m_text[m_next] >= 'A' && m_text[m_next] <= 'Z';
}

void MelodyScanner::advance() {
    m_consumedEnd = ++m_next;
    skipBlanks();
}

bool MelodyScanner::take(std::string_view word) {
    MelodyScanner ahead = *this;
    for (const char character : word) {
        if (ahead.peek() != character)
            return false;
        ahead.advance();
    }
    *this = ahead;
    return true;
}

std::optional<int> MelodyScanner::digit(int highest) {
    const int value = peek() - '0';
    if (value < 0 || value > highest)
        return std::nullopt;
    advance();
    return value;
}

std::optional<int> MelodyScanner::number() {
    constexpr std::int64_t kCeiling = 1'000'000'000;
    std::optional<int> value;
    while (const auto next = digit(9))
        value = static_cast<int>(std::min(std::int64_t{value.value_or(0)} * 10 + *next, kCeiling));
    return value;
}

Problem MelodyScanner::expected(const ProblemKind& kind, SourceText expectation) const {
    return at(atEnd() ? m_consumedEnd : m_next, kind(expectation, found()));
}

Problem MelodyScanner::at(std::size_t offset, Problem problem) const {
    return std::move(problem).at(lineAndColumnAt(m_text, offset));
}

void MelodyScanner::skipBlanks() {
    while (!atEnd() && isBlank(m_text[m_next]))
        ++m_next;
}

Phrase MelodyScanner::found() const {
    if (atEnd())
        return say("Melody", "nothing more")();
    const std::uint8_t next = octet(m_text[m_next]);
    if (next > ' ' && next < 0x7F)
        return say("Melody", "“%1”")(m_text.substr(m_next, 1));
    return say("Melody", "the octet 0x%1")(toHex(next));
}

}  // namespace ems::melody
