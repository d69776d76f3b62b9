#pragma once

#include <charconv>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Small operations on names, keywords and numbers. Letter case and digits are those of ASCII.
namespace ems {

std::string_view trimmed(std::string_view text);
std::string toUpper(std::string_view text);
bool equalsIgnoringCase(std::string_view one, std::string_view other);
bool isAscii(std::string_view text);
bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words);

/// The trimmed pieces between any of `separators`, without the empty ones.
std::vector<std::string_view> splitTrimmed(std::string_view text, std::string_view separators);

/// Empty pieces are passed over.
std::string joined(const auto& pieces, std::string_view separator = ", ") {
    std::string result;
    for (const std::string_view piece : pieces)
        if (!piece.empty())
            result.append(result.empty() ? std::string_view() : separator).append(piece);
    return result;
}

/// Nothing unless `digits` is one to nine decimal digits.
std::optional<int> parseDecimal(std::string_view digits);

struct NumberRead {
    std::errc error{};
    std::string_view rest;  ///< What follows the number.
};

/// std::from_chars() for a view. After an error, `value` is as it was.
NumberRead readLeadingNumber(std::string_view text, std::integral auto& value, int base = 10) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return {error, text.substr(end - text.data())};
}

std::string zeroPadded(std::int64_t number, std::size_t digits);

/// The text on one line, truncated after `characters`, for quoting user text in a message.
std::string excerpt(std::string_view text, std::size_t characters = 60);

/// For showing users' text on one line, also on a terminal: each control character of ASCII becomes its
/// picture, such as ␛, and any other control character or line separator becomes U+FFFD.
std::string withVisibleControls(std::string_view text);

constexpr bool isUtf8Continuation(char unit) {
    return (unit & 0xC0) == 0x80;
}

constexpr bool isControl(char unit) {
    return (unit & 0xE0) == 0 || unit == 0x7F;
}

/// U+0080 to U+009F, of which some terminals take U+009B as they take ESC [.
constexpr bool startsWithC1Control(std::string_view utf8) {
    return utf8.size() >= 2 && utf8[0] == '\xC2' && (utf8[1] & 0xE0) == 0x80;
}

}  // namespace ems
