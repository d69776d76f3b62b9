#pragma once

#include "core/base/text/unicode.h"

#include <optional>
#include <span>
#include <vector>

/// Small operations on the ASCII of names and keywords.
namespace ems::card {

std::string_view trimmed(std::string_view text);
bool isAscii(std::string_view text);
bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words);

/// The trimmed pieces between any of `separators`, without the empty ones.
std::vector<std::string_view> splitTrimmed(std::string_view text, std::string_view separators);

/// Empty pieces are passed over.
std::string joined(std::span<const std::string> pieces, std::string_view separator);

/// Nothing unless `digits` is one to nine decimal digits.
std::optional<int> parseDecimal(std::string_view digits);

/// The text on one line, truncated after `characters`, for quoting user text in a message.
std::string excerpt(std::string_view text, std::size_t characters = 60);

constexpr bool isUtf8Continuation(char unit) {
    return (unit & 0xC0) == 0x80;
}

constexpr bool isControl(char unit) {
    return (unit & 0xE0) == 0 || unit == 0x7F;
}

}  // namespace ems::card
