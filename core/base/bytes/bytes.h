#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ems {

using Bytes = std::vector<std::uint8_t>;
using ByteSpan = std::span<const std::uint8_t>;

/// The low eight bits of `value`.
template <typename Integer>
constexpr std::uint8_t octet(Integer value) {
    return static_cast<std::uint8_t>(value);
}

constexpr std::size_t octetsFor(std::size_t bits) {
    return (bits + 7) / 8;
}

inline void append(Bytes& to, ByteSpan more) {
    to.insert(to.end(), more.begin(), more.end());
}

/// Big-endian, as all integers are (9.1.2.1).
inline void append16(Bytes& to, std::size_t value) {
    to.push_back(octet(value >> 8));
    to.push_back(octet(value));
}

inline Bytes toBytes(ByteSpan bytes) {
    return {bytes.begin(), bytes.end()};
}

inline ByteSpan asBytes(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view asText(ByteSpan bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Upper case, without spaces.
std::string toHex(ByteSpan bytes);
std::string toHex(std::uint8_t value);

/// In either case; above 15 for what is no digit. Without a table or a branch, so that loops are vectorised.
constexpr std::uint8_t hexDigitValue(char each) {
    const std::uint8_t digit = octet(each - '0');
    const std::uint8_t letter = std::min(octet((each | 0x20) - 'a'), octet(6));
    return std::min(digit < 10 ? digit : octet(16), octet(letter + 10));
}

constexpr bool isHexDigit(char each) {
    return hexDigitValue(each) < 16;
}

constexpr std::optional<std::uint8_t> hexDigit(char each) {
    return isHexDigit(each) ? std::optional(hexDigitValue(each)) : std::nullopt;
}

/// Returns nothing unless `digits` is an even number of hex digits.
std::optional<Bytes> fromHex(std::string_view digits);

/// RFC 4648, padded. Decoding passes over whatever is no digit; isBase64() tells whether there is any such.
std::string toBase64(ByteSpan bytes);
Bytes fromBase64(std::string_view text);
bool isBase64(std::string_view text);

}  // namespace ems
