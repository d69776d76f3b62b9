#pragma once

#include <string>
#include <string_view>

namespace ems {

constexpr char16_t kReplacementCharacter = u'\uFFFD';

constexpr bool isHighSurrogate(char32_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}

constexpr bool isLowSurrogate(char32_t unit) {
    return unit >= 0xDC00 && unit < 0xE000;
}

/// 2 where a surrogate pair starts at `index`, else 1.
constexpr std::size_t unitsAt(std::u16string_view text, std::size_t index) {
    return isHighSurrogate(text[index]) && index + 1 < text.size() && isLowSurrogate(text[index + 1]) ? 2 : 1;
}

char32_t codePointAt(std::u16string_view text, std::size_t index);

/// Such as "U+20AC".
std::string codePointName(char32_t codePoint);

/// Half a surrogate pair becomes U+FFFD.
std::string toUtf8(std::u16string_view text);

/// A malformed sequence becomes U+FFFD.
std::u16string fromUtf8(std::string_view text);

/// To UTF-8. The five codes that Windows-1252 leaves undefined become the controls of Latin-1.
std::string fromWindows1252(std::string_view octets);

/// The offset of the first malformed sequence, or npos.
std::size_t findInvalidUtf8(std::string_view text);

inline bool isUtf8(std::string_view text) {
    return findInvalidUtf8(text) == std::string_view::npos;
}

}  // namespace ems
