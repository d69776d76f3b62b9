#pragma once

#include "core/io/logs/modem/text_mode.h"

namespace ems {

/// Collects the lines of one message in text mode. Nothing marks the end of its text, so that is taken from
/// what follows: Ctrl-Z, a result, the next header, or after a message that came by itself a blank line.
class TextCollector {
public:
    enum class Step : std::uint8_t {
        Taken,
        TakenAsLast,
        Ended,    ///< The text ended before this line.
        Foreign,  ///< The line is from another part of the logging program.
    };

    TextCollector(TextModeMessage message, const AtLine& header, std::size_t line);

    Step add(std::string_view text, std::size_t line);

    const TextModeMessage& message() const { return m_message; }
    std::size_t line() const { return m_firstLine; }

    /// False for a command that no prompt, Ctrl-Z or result followed: it may stand in a manual.
    bool isConfirmed() const { return m_confirmed; }

private:
    std::optional<std::string_view> withoutPrefix(std::string_view text, std::size_t line);
    bool endsBefore(std::string_view text) const;

    TextModeMessage m_message;
    std::string m_prefix;
    bool m_isCommand;
    bool m_isStored;
    bool m_confirmed;
    std::size_t m_firstLine;
    std::size_t m_lastLine;
    std::size_t m_textLines = 0;
    std::size_t m_blankLines = 0;  ///< Since the last line of text.
};

}  // namespace ems
