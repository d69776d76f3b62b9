#pragma once

#include "core/sms/ems/lzss.h"
#include "core/sms/reassembly/joined_stream.h"

namespace ems {

/// Octets of an object or of an expanded stream, and the bits on the wire that they come from.
struct Mapping {
    std::size_t offset = 0;
    std::size_t size = 0;
    PartBits place;
    bool octetForOctet = true;  ///< False for a slice.
};

/// Both give mappings in the order of their offsets.
std::vector<Mapping> mappingsOf(const JoinedStream& stream);
std::vector<Mapping> mappingsOf(const JoinedStream& stream, std::span<const LzssToken> tokens);

/// Those that end after octet `from`.
std::span<const Mapping> mappingsFrom(std::span<const Mapping> mappings, std::size_t from);

/// The origins of an object that takes the octets `begin` to `end`, with those of `frames` from `pixels` on.
std::vector<Origin> originsIn(std::span<const Mapping> mappings, std::size_t begin, std::size_t pixels,
                              std::size_t end, std::span<const Bitmap> frames);

}  // namespace ems
