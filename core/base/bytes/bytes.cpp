#include "core/base/bytes/bytes.h"

namespace ems {

std::string toHex(ByteSpan bytes) {
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    std::string text(bytes.size() * 2, '0');
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        text[2 * i] = kDigits[bytes[i] >> 4];
        text[2 * i + 1] = kDigits[bytes[i] & 0x0F];
    }
    return text;
}

std::string toHex(std::uint8_t value) {
    return toHex(ByteSpan(&value, 1));
}

std::optional<std::uint8_t> hexDigit(char digit) {
    if (digit >= '0' && digit <= '9')
        return octet(digit - '0');
    const int lower = digit | 0x20;
    if (lower >= 'a' && lower <= 'f')
        return octet(lower - 'a' + 10);
    return std::nullopt;
}

std::optional<Bytes> fromHex(std::string_view digits) {
    if (digits.size() % 2 != 0)
        return std::nullopt;
    Bytes bytes(digits.size() / 2);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const auto high = hexDigit(digits[2 * i]);
        const auto low = hexDigit(digits[2 * i + 1]);
        if (!high || !low)
            return std::nullopt;
        bytes[i] = octet(*high << 4 | *low);
    }
    return bytes;
}

}  // namespace ems
