#include "core/base/text/unicode.h"

#include "core/base/bytes/bytes.h"

#include <algorithm>
#include <array>
#include <bit>

namespace ems {

namespace {

struct Utf8Sequence {
    char32_t codePoint = kReplacementCharacter;
    std::size_t length = 1;
    bool valid = false;
};

Utf8Sequence sequenceAt(std::string_view text, std::size_t index) {
    constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};
    const std::uint8_t lead = octet(text[index]);
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0)
        return {lead, 1, true};
    if (length == 1 || length > 4 || index + length > text.size())
        return {};
    char32_t codePoint = lead & (0x7FU >> length);
    for (const char next : text.substr(index + 1, length - 1)) {
        if ((next & 0xC0) != 0x80)
            return {};
        codePoint = codePoint << 6 | (next & 0x3F);
    }
    if (codePoint < kSmallest[length] || codePoint > 0x10FFFF || isHighSurrogate(codePoint) ||
        isLowSurrogate(codePoint))
        return {};
    return {codePoint, length, true};
}

/// Writes a non-ASCII code point and returns the end of the output.
char* writeSequence(char* out, char32_t codePoint) {
    const int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    *out++ = static_cast<char>(0xFF80U >> following | codePoint >> (6 * following));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6)
        *out++ = static_cast<char>(0x80 | (codePoint >> shift & 0x3F));
    return out;
}

std::string toUtf8NonAscii(std::u16string_view text) {
    constexpr std::size_t kMaxOctetsForUnit = 3;
    std::string result(kMaxOctetsForUnit * text.size(), '\0');
    char* out = result.data();
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] < 0x80) {
            *out++ = static_cast<char>(text[i]);
            continue;
        }
        const char32_t codePoint = codePointAt(text, i);
        const bool half = isHighSurrogate(codePoint) || isLowSurrogate(codePoint);
        out = writeSequence(out, half ? char32_t{kReplacementCharacter} : codePoint);
        i += codePoint > 0xFFFF ? 1 : 0;
    }
    result.resize(out - result.data());
    return result;
}

}  // namespace

char32_t codePointAt(std::u16string_view text, std::size_t index) {
    if (unitsAt(text, index) == 1)
        return text[index];
    return 0x10000 + ((text[index] & 0x3FF) << 10 | (text[index + 1] & 0x3FF));
}

std::string codePointName(char32_t codePoint) {
    const std::string digits =
        toHex(std::array{octet(codePoint >> 16), octet(codePoint >> 8), octet(codePoint)});
    return "U+" + digits.substr(std::min<std::size_t>(digits.find_first_not_of('0'), 2));
}

std::string toUtf8(std::u16string_view text) {
    char16_t allBits = 0;
    for (const char16_t unit : text)
        allBits |= unit;
    if (allBits >= 0x80)
        return toUtf8NonAscii(text);
    std::string result(text.size(), '\0');
    std::ranges::transform(text, result.data(), [](char16_t unit) { return static_cast<char>(unit); });
    return result;
}

std::u16string fromUtf8(std::string_view text) {
    std::u16string result;
    result.reserve(text.size());
    for (std::size_t i = 0; i < text.size();) {
        const Utf8Sequence sequence = sequenceAt(text, i);
        if (sequence.codePoint < 0x10000) {
            result += static_cast<char16_t>(sequence.codePoint);
        } else {
            result += static_cast<char16_t>(0xD800 + ((sequence.codePoint - 0x10000) >> 10));
            result += static_cast<char16_t>(0xDC00 + (sequence.codePoint & 0x3FF));
        }
        i += sequence.length;
    }
    return result;
}

/// It differs from Latin-1 in 80 to 9F.
std::string fromWindows1252(std::string_view octets) {
    constexpr std::u16string_view kHigh = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    static_assert(kHigh.size() == 32);
    std::u16string text;
    for (const std::uint8_t code : asBytes(octets))
        text += code >= 0x80 && code < 0xA0 ? kHigh[code - 0x80] : char16_t{code};
    return toUtf8(text);
}

std::size_t findInvalidUtf8(std::string_view text) {
    for (std::size_t i = 0; i < text.size();) {
        const Utf8Sequence sequence = sequenceAt(text, i);
        if (!sequence.valid)
            return i;
        i += sequence.length;
    }
    return std::string_view::npos;
}

}  // namespace ems
