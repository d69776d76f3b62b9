#pragma once

#include "core/sms/tpdu/text_style.h"

#include <limits>

namespace ems {

/// The identifier and the length before an element's data.
constexpr std::size_t kElementHeaderOctets = 2;

/// A span of text, or a block of elements that must stay in one segment. Chunks are displayed where they are
/// sent, so they must be sent in content order.
struct InlineChunk {
    static constexpr std::size_t kNoObject = std::numeric_limits<std::size_t>::max();

    /// The `group` of a block that sets `style` as the default format.
    static constexpr std::size_t kDefaultFormat = std::numeric_limits<std::size_t>::max();

    /// A range in the whole text; empty for a block.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// The size of the block, or of the text's format element.
    std::size_t octets = 0;
    TextStyle style;
    /// How many of `octets` are saved if the chunk can extend an element in the same segment: the format of
    /// the preceding text (objects do not break a run), or the strip that holds the preceding column.
    std::size_t sharedOctets = 0;
    /// For a block: the next chunk belongs to the same object, and no other object's element may come
    /// between.
    bool tiedToNext = false;
    std::size_t objectIndex = kNoObject;
    /// An index into the groups of the object's basic form, or into the envelope's elements.
    std::size_t group = 0;

    bool isText() const { return begin != end; }
};

/// An extended object, a reuse or the compressed stream. It carries its own text position, so it may be sent
/// early, and it may be split anywhere after its first `headerOctets`.
struct SplittableObject {
    enum class Kind : std::uint8_t { Object, Reuse, Stream };

    Kind kind = Kind::Object;
    std::size_t objectIndex = 0;  ///< For a stream, its first object.
    std::size_t octets = 0;
    std::size_t headerOctets = 0;
    std::size_t chunksBefore = 0;    ///< In the content. It starts no later than the next chunk.
    std::size_t requiredChunks = 0;  ///< The chunks that must be sent before it starts.
};

/// How much has been sent at the end of a segment.
struct SegmentBoundary {
    std::size_t chunk = 0;       ///< The first incomplete chunk.
    std::size_t character = 0;   ///< Of the whole text.
    std::size_t splittable = 0;  ///< The first incomplete splittable object.
    std::size_t octet = 0;       ///< Within that object.
    bool operator==(const SegmentBoundary&) const = default;
};

using SegmentBoundaries = std::vector<SegmentBoundary>;

}  // namespace ems
