#pragma once

#include "core/io/logs/text/characters.h"

/// Ways to write octets and line ends within a line, which several forms share.
namespace ems {

/// Includes the two digits of the variant for URLs, but not the padding.
constexpr bool isBase64Character(char each) {
    return isLetterOrDigit(each) || each == '+' || each == '/' || each == '-' || each == '_';
}

Bytes fromAnyBase64(std::string_view digits);

/// Removes one escape of C, Python or JSON from the start of `text`, which is its backslash. Nothing if it is
/// unknown, or stands for more than an octet.
std::optional<std::uint8_t> takeEscape(std::string_view& text);

/// Turns what loggers write for a line end, such as "\r" or "<CR>", into LF, and for Ctrl-Z into that.
std::string withRealLineEnds(std::string_view line);

/// The trimmed fields between separators outside double quotes. The quotes are kept.
std::vector<std::string_view> splitQuotedFields(std::string_view text, char separator = ',');

/// Without the double quotes around it, if it has them.
std::string_view withoutQuotes(std::string_view field);

}  // namespace ems
