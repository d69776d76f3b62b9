#pragma once

#include "core/bits/field_reader.h"

/// The compression of extended objects (9.2.3.24.10.1.15.1, annex F).
namespace ems {

/// The shortest stream for `input` whose slices never overlap their own output.
Bytes compressLzss(ByteSpan input);

/// A block of literals, or a slice descriptor.
struct LzssToken {
    BitRange bits;           ///< The literals without their count, or the descriptor.
    std::size_t offset = 0;  ///< In the output.
    std::size_t size = 0;
    bool literal = false;
};

struct LzssExpansion {
    Bytes output;
    std::vector<LzssToken> tokens;
};

/// Reads to the end of `in`, or to the first fault. The output is at most 32 times as long as the input.
LzssExpansion expandLzss(FieldReader& in);

}  // namespace ems
