#include "core/base/bytes/bit_range.h"

#include "core/base/bytes/bytes.h"

#include <algorithm>

namespace ems {

std::uint8_t BitRange::maskIn(std::size_t index) const {
    const std::size_t base = index * 8;
    const std::size_t from = std::clamp(bit, base, base + 8) - base;
    const std::size_t to = std::clamp(end(), base, base + 8) - base;
    const unsigned ones = (1U << (to - from)) - 1;
    return octet(ones << (order == BitOrder::LowFirst ? from : 8 - to));
}

bool BitRange::overlaps(const BitRange& other) const {
    const std::size_t last = std::min(endOctet(), other.endOctet());
    for (std::size_t index = std::max(firstOctet(), other.firstOctet()); index < last; ++index)
        if ((maskIn(index) & other.maskIn(index)) != 0)
            return true;
    return false;
}

}  // namespace ems
