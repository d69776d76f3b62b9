// A line that is the text of a message with Nokia's header (Smart Messaging 4.1.1), as ringtone sites list
// them.
#include "core/base/text/unicode.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/text_log.h"
#include "core/io/logs/user_data_parts.h"
#include "core/sms/nokia/text_header.h"

namespace ems {

namespace {

constexpr std::size_t kMaxCardLines = 100;

/// Prose may mention a header, so behind other text it counts only with its data in hex.
std::string_view nokiaTextIn(std::string_view line) {
    const std::size_t at = line.find("//SCK");
    if (at == std::string_view::npos)
        return {};
    if (trimBlanks(line.substr(0, at)).empty())
        return trimBlanks(line.substr(at));
    std::string_view rest = line.substr(at + 2);
    takeLeading(rest, isLetterOrDigit);
    const bool hasData =
        takeStart(rest, " ") && takeLeading(rest, isHexDigit).size() > kMaxSerialNumberDigits;
    return hasData ? line.substr(at, line.size() - rest.size() - at) : std::string_view();
}

/// Appends the lines of a card, or the data if it stands below its header. Returns the number of all lines.
std::size_t appendFollowingLines(LineWindow& lines, std::string& text) {
    std::size_t count = 1;
    if (const HeldLine* next = text.contains(' ') ? nullptr : lines.ahead(count);
        next && !next->text.contains("//SCK")) {
        text.append(" ").append(trimBlanks(next->text));
        ++count;
    }
    const std::size_t begin = text.find(" BEGIN:");
    if (begin == std::string::npos)
        return count;
    const std::string end = "END:" + text.substr(begin + std::string_view(" BEGIN:").size());
    std::string card;
    for (std::size_t more = count; more < kMaxCardLines && lines.ahead(more); ++more) {
        card.append("\r\n").append(lines.ahead(more)->text);
        if (trimBlanks(lines.ahead(more)->text) == end) {
            text += card + "\r\n";
            return more + 1;
        }
    }
    return count;
}

}  // namespace

std::size_t readNokiaTextLines(TextLog& log) {
    std::string text(nokiaTextIn(log.text()));
    if (text.empty())
        return 0;
    const std::size_t lines = appendFollowingLines(log.lines, text);
    auto [alphabet, body] = encodeInAnyAlphabet(fromUtf8(text));
    // Without a valid header the line is a comment.
    if (!nokia::textHeaderOf(body, TextCodec(alphabet)))
        return 1;
    if (auto pdus =
            buildSegments({{}, std::move(body), encodeDcs({alphabet}).value()}, {}, octet(log.number())))
        log.output.add(readingOf(std::move(*pdus)), log.number());
    else
        log.output.report(std::move(pdus.error()), log.number());
    return lines;
}

}  // namespace ems
