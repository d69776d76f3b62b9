#include "core/io/logs/modem/text_collector.h"

#include "core/base/text/unicode.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/text/line_window.h"

namespace ems {

namespace {

constexpr std::size_t kMaxTextLines = 160;
constexpr std::size_t kMaxTextBytes = std::size_t{64} << 10;

}  // namespace

TextCollector::TextCollector(TextModeMessage message, const AtLine& header, std::size_t line)
    : m_message(std::move(message)), m_prefix(header.before), m_isCommand(header.header.command),
      m_isStored(header.header.stored), m_confirmed(!m_isCommand), m_firstLine(line), m_lastLine(line) {}

TextCollector::Step TextCollector::add(std::string_view text, std::size_t line) {
    const auto own = withoutPrefix(text, line);
    m_blankLines += line > m_lastLine ? line - m_lastLine - 1 : 0;
    m_lastLine = line;
    if (!own)
        return line > m_firstLine + kMaxTextLines ? Step::Ended : Step::Foreign;
    text = *own;
    if (m_isCommand && (takeStart(text, "> ") || takeStart(text, ">")))
        m_confirmed = true;
    const std::size_t controlZ = m_isCommand ? text.find('\x1A') : std::string_view::npos;
    text = text.substr(0, controlZ);
    if (controlZ == std::string_view::npos && endsBefore(trimBlanks(text))) {
        m_confirmed = m_confirmed || trimBlanks(text).starts_with("+CMG");
        return Step::Ended;
    }
    if (trimBlanks(text).empty()) {
        ++m_blankLines;
    } else {
        m_message.text.append(m_textLines++ > 0 ? std::min(m_blankLines, kMaxTextLines) + 1 : 0, '\n')
            .append(text);
        m_blankLines = 0;
    }
    m_confirmed = m_confirmed || controlZ != std::string_view::npos;
    const bool isWhole =
        m_textLines > 0 &&
        (m_message.isInHex() || (m_message.length && fromUtf8(m_message.text).size() >= *m_message.length));
    const bool isFull = m_textLines == kMaxTextLines || m_message.text.size() > kMaxTextBytes;
    return controlZ != std::string_view::npos || (isWhole && m_confirmed) || isFull ? Step::TakenAsLast
                                                                                    : Step::Taken;
}

/// Some loggers put their prefix only before the first line of what the modem said.
std::optional<std::string_view> TextCollector::withoutPrefix(std::string_view text, std::size_t line) {
    if (const auto own = afterPrefixLike(m_prefix, text))
        return own;
    const bool isFromLogger = afterPrefixLike(m_prefix.substr(0, 3), text).has_value() && line != m_firstLine;
    if (m_textLines > 0 || isFromLogger)
        return std::nullopt;
    m_prefix.clear();
    return text;
}

/// The first line is text even if it says "OK", unless a blank line shows that the message is empty.
bool TextCollector::endsBefore(std::string_view text) const {
    if (m_message.length == 0)
        return true;
    if (text.empty())
        return false;
    const auto header = findAtHeader(text);
    if (m_textLines == 0)
        return (header && header->before.empty()) || text.starts_with("+CM") ||
               ((m_blankLines > 0 || m_isCommand) && isFinalResult(text) && !m_confirmed) ||
               (m_isStored && !m_isCommand && m_blankLines > 0 && isFinalResult(text));
    const bool isUnsolicited = text == "RING" || (text.size() > 2 && text[0] == '^' && text.contains(':'));
    return isModemLine(text) || isUnsolicited ||
           (m_blankLines > 0 && !m_isStored && !m_isCommand && !m_message.length);
}

}  // namespace ems
