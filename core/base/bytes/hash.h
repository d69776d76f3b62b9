#pragma once

#include "core/base/bytes/bytes.h"

namespace ems {

/// FNV-1a of 64 bits, as 16 hex digits. Unlike std::hash, it is the same on every machine.
inline std::string hexHashOf(ByteSpan data) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const std::uint8_t each : data)
        hash = (hash ^ each) * 0x100000001B3;
    Bytes octets;
    for (int shift = 56; shift >= 0; shift -= 8)
        octets.push_back(octet(hash >> shift));
    return toHex(octets);
}

}  // namespace ems
