#include "core/base/bytes/bytes.h"

#include <array>
#include <bit>
#include <cstring>

namespace ems {

namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

constexpr auto kBase64Values = [] {
    std::array<std::uint8_t, 256> values{};
    for (std::size_t code = 0; code < values.size(); ++code)
        values[code] = octet(kBase64Digits.find(static_cast<char>(code)));
    return values;
}();

bool isBase64Digit(char each) {
    return kBase64Values[octet(each)] < kBase64Digits.size();
}

constexpr std::size_t kDigitsInBlock = 32;
using DigitValues = std::array<std::uint8_t, kDigitsInBlock>;

/// Writes the octets of one block, and ORs its digit values into `seen`. The fixed size lets this be
/// vectorised without a scalar tail loop, which for a PDU would take as long as all the blocks.
void readDigitBlock(const char* digits, std::uint8_t* out, DigitValues& seen) {
    DigitValues values;
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = hexDigitValue(digits[i]);
        seen[i] |= values[i];
    }
    const auto pairs = std::bit_cast<std::array<std::uint16_t, kDigitsInBlock / 2>>(values);
    std::array<std::uint8_t, kDigitsInBlock / 2> octets;
    for (std::size_t i = 0; i < octets.size(); ++i)
        octets[i] = octet(std::endian::native == std::endian::little ? pairs[i] << 4 | pairs[i] >> 8
                                                                     : pairs[i] >> 4 | pairs[i]);
    std::memcpy(out, octets.data(), octets.size());
}

}  // namespace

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

std::optional<Bytes> fromHex(std::string_view digits) {
    if (digits.size() % 2 != 0)
        return std::nullopt;
    Bytes octets(std::max(digits.size(), kDigitsInBlock) / 2);
    DigitValues seen{};
    if (digits.size() < kDigitsInBlock) {
        std::array<char, kDigitsInBlock> padded;
        std::fill(std::ranges::copy(digits, padded.begin()).out, padded.end(), '0');
        readDigitBlock(padded.data(), octets.data(), seen);
        octets.resize(digits.size() / 2);
    } else {
        for (std::size_t start = 0; start < digits.size(); start += kDigitsInBlock) {
            // The last block overlaps the one before.
            const std::size_t first = std::min(start, digits.size() - kDigitsInBlock);
            readDigitBlock(&digits[first], &octets[first / 2], seen);
        }
    }
    std::uint8_t allBits = 0;
    for (const std::uint8_t bits : seen)
        allBits |= bits;
    return allBits < 16 ? std::optional(std::move(octets)) : std::nullopt;
}

std::string toBase64(ByteSpan bytes) {
    std::string text((bytes.size() + 2) / 3 * 4, '=');
    for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
        const std::size_t at = bit / 8;
        const int pair = bytes[at] << 8 | (at + 1 < bytes.size() ? bytes[at + 1] : 0);
        text[bit / 6] = kBase64Digits[pair >> (10 - bit % 8) & 0x3F];
    }
    return text;
}

Bytes fromBase64(std::string_view text) {
    Bytes octets;
    std::size_t bits = 0;
    int count = 0;
    for (const char each : text) {
        if (!isBase64Digit(each))
            continue;
        bits = bits << 6 | kBase64Values[octet(each)];
        count += 6;
        if (count >= 8) {
            count -= 8;
            octets.push_back(octet(bits >> count));
        }
    }
    return octets;
}

bool isBase64(std::string_view text) {
    const std::string_view rest(std::ranges::find_if_not(text, isBase64Digit), text.end());
    return rest.empty() || (text.size() % 4 == 0 && (rest == "=" || rest == "=="));
}

}  // namespace ems
