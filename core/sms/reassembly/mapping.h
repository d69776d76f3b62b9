#pragma once

#include "core/sms/ems/lzss.h"
#include "core/sms/reassembly/joined_stream.h"

namespace ems {

/// Maps octets of an object or of an expanded stream to the PDU bits that they come from.
struct OctetMapping {
    std::size_t offset = 0;
    std::size_t size = 0;
    PartBits place;
    bool octetForOctet = true;  ///< False for a slice.
};

/// Both give mappings in the order of their offsets.
std::vector<OctetMapping> mappingsOf(const JoinedStream& stream);
std::vector<OctetMapping> mappingsOf(const JoinedStream& stream, std::span<const LzssToken> tokens);

/// The mappings that end after octet `from`.
std::span<const OctetMapping> mappingsFrom(std::span<const OctetMapping> mappings, std::size_t from);

/// The origins of an object that occupies octets `begin` to `end`. The data of `frames` starts at `pixels`.
std::vector<ContentOrigin> originsIn(std::span<const OctetMapping> mappings, std::size_t begin,
                                     std::size_t pixels, std::size_t end, std::span<const Bitmap> frames);

}  // namespace ems
