#pragma once

#include "core/sms/ems/lzss.h"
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

/// Maps octets of an object or of an expanded stream to the PDU bits that they come from.
struct OctetMapping {
    std::size_t offset = 0;
    std::size_t size = 0;
    PartBits place;
    bool octetForOctet = true;  ///< False for a slice.
};

/// The data of a melody or a drawing as it was sent, or of one piece of a melody.
struct ObjectDataOrigin {
    std::size_t position = 0;  ///< Of the object.
    Bytes octets;
    std::vector<OctetMapping> mappings;
};

/// A picture or an animation within the output of a compressed stream.
struct ExpandedPixels {
    std::size_t objectOffset = 0;  ///< Of its identifier.
    std::size_t offset = 0;        ///< Of its first pixel.
    FrameShape shape;
    std::size_t frames = 1;
};

/// What expanding a compressed stream did.
struct ExpandedStream {
    LzssExpansion expansion;
    std::vector<OctetMapping> mappings;  ///< Of the compressed octets.
    std::vector<ExpandedPixels> pixels;
    bool whole = true;  ///< No fault or loss ended it early.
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
