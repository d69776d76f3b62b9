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
    /// The bits within the packed frames. Where these are more than those on the wire, as with a slice of a
    /// compressed stream, each bit on the wire stands for them all.
    BitRange packed;
};

/// Ties a stretch of content to the bits that it was read from.
struct Origin {
    enum class Kind : std::uint8_t { Character, Format, Object };

    Kind kind = Kind::Character;
    ContentRange content;
    PartBits place;
    std::optional<PixelSource> pixels;
};

struct PixelPlace {
    int frame = 0;
    int x = 0;
    int y = 0;
    bool operator==(const PixelPlace&) const = default;
};

/// The pixels of the origin's object that `bits`, in the same PDU, have a share in.
std::vector<PixelPlace> pixelsOf(const Origin& origin, const BitRange& bits);

}  // namespace ems
