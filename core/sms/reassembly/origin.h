#pragma once

#include "core/sms/message/content.h"
#include "core/sms/tpdu/pixel_fields.h"

namespace ems {

/// Bits in one of a message's PDUs.
struct PartBits {
    std::size_t part = 0;  ///< The index among the parts that arrived.
    BitRange bits;
    bool operator==(const PartBits&) const = default;
};

/// The pixels that some bits carry.
struct PixelSource {
    FrameShape shape;
    int left = 0;  ///< Of a strip within its picture.
    /// The bits within the packed frames. If there are more of them than in the PDU, as for a slice of a
    /// compressed stream, each PDU bit maps to all of them.
    BitRange packed;
};

/// Links a range of content to the bits that it was read from.
struct ContentOrigin {
    enum class Kind : std::uint8_t { Character, Format, Object };

    Kind kind = Kind::Character;
    ContentRange content;
    PartBits place;
    std::optional<PixelSource> pixels;
};

struct PixelPosition {
    int frame = 0;
    int x = 0;
    int y = 0;
    bool operator==(const PixelPosition&) const = default;
};

/// The pixels of the origin's object that are encoded by `bits` of the same PDU.
std::vector<PixelPosition> pixelsOf(const ContentOrigin& origin, const BitRange& bits);

}  // namespace ems
