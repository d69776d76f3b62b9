#pragma once

#include "core/base/fields/field_reader.h"

/// The compression of extended objects (9.2.3.24.10.1.15.1, annex F).
namespace ems {

constexpr std::size_t kMinSlice = 3;
constexpr std::size_t kMaxSlice = 63;
constexpr std::size_t kMaxSliceOffset = 511;
constexpr std::size_t kMaxLiterals = 127;

/// The shortest stream for `input` whose slices never overlap their own output.
Bytes compressLzss(ByteSpan input);

/// A part of an input, with longestSlices() of that part alone.
struct KnownSlices {
    std::size_t offset = 0;
    ByteSpan longest;
};

/// The length of the longest slice at each position. This is most of the work of compressing. The `known`
/// parts, sorted by offset, save time and do not affect the result.
Bytes longestSlices(ByteSpan input, std::span<const KnownSlices> known = {});

/// The second half of compressLzss(), given longestSlices(). compressedSize() computes only the size.
Bytes compressLzss(ByteSpan input, ByteSpan longest);
std::size_t compressedSize(ByteSpan longest);

/// How many octets of a stream from compressLzss() belong to each part of its input, given where the parts
/// end. A slice counts for the part in which it starts.
std::vector<std::size_t> compressedSizesOfParts(ByteSpan stream, std::span<const std::size_t> ends);

/// A block of literals, or a slice descriptor.
struct LzssToken {
    BitRange bits;           ///< The literals without their count, or the descriptor.
    std::size_t offset = 0;  ///< In the output.
    std::size_t size = 0;
    bool literal = false;
    std::size_t distance = 0;  ///< How far before `offset` a slice starts to copy.
};

struct LzssExpansion {
    Bytes output;
    std::vector<LzssToken> tokens;
};

/// Reads to the end of `in`, or to the first fault. The output is at most 32 times as long as the input.
LzssExpansion expandLzss(FieldReader& in);

}  // namespace ems
