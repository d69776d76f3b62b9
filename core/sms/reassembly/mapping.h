#pragma once

#include "core/sms/ems/lzss.h"
#include "core/sms/reassembly/joined_stream.h"

namespace ems {

/// Both give mappings in the order of their offsets.
std::vector<OctetMapping> mappingsOf(const JoinedStream& stream);
std::vector<OctetMapping> mappingsOf(const JoinedStream& stream, std::span<const LzssToken> tokens);

/// The mappings that end after octet `from`.
std::span<const OctetMapping> mappingsFrom(std::span<const OctetMapping> mappings, std::size_t from);

/// The mappings of octets `begin` to `end`, with offsets that count from `begin`.
std::vector<OctetMapping> mappingsWithin(std::span<const OctetMapping> mappings, std::size_t begin,
                                         std::size_t end);

/// The origins of an object that occupies octets `begin` to `end`. The data of `frames` starts at `pixels`.
std::vector<ContentOrigin> originsIn(std::span<const OctetMapping> mappings, std::size_t begin,
                                     std::size_t pixels, std::size_t end, std::span<const Bitmap> frames);

}  // namespace ems
