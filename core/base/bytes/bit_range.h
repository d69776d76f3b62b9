#pragma once

#include <cstddef>
#include <cstdint>

namespace ems {

/// How bits are numbered within an octet. Packed 7-bit text runs from the low bit up (GSM 03.38 6.1.2.1.1),
/// so a septet is a contiguous range only in that order. Everything else is numbered from the high bit.
enum class BitOrder : std::uint8_t { HighFirst, LowFirst };

struct BitRange {
    std::size_t bit = 0;
    std::size_t bits = 0;
    BitOrder order = BitOrder::HighFirst;

    static constexpr BitRange ofOctets(std::size_t first, std::size_t count) {
        return {first * 8, count * 8};
    }

    constexpr std::size_t end() const { return bit + bits; }
    constexpr std::size_t firstOctet() const { return bit / 8; }
    constexpr std::size_t endOctet() const { return (end() + 7) / 8; }

    /// The bits of octet number `index` that lie in this range.
    std::uint8_t maskIn(std::size_t index) const;
    bool overlaps(const BitRange& other) const;
    bool operator==(const BitRange&) const = default;
};

}  // namespace ems
