#pragma once

#include "core/sms/tpdu/text_style.h"

#include <limits>

namespace ems {

/// The identifier and the length before an element's data.
constexpr std::size_t kElementHeadOctets = 2;

/// Text, or a block of elements that stay together. Both stand where they are sent, so they go in their
/// order.
struct Piece {
    static constexpr std::size_t kNoSubject = std::numeric_limits<std::size_t>::max();

    /// Characters of the whole text; a block has none.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// Of the block, or of the text's format element.
    std::size_t octets = 0;
    TextStyle style;
    /// What it saves of those where it can lengthen an element in the same segment: the format of the text
    /// before, since objects do not break a run, or the strip that has the column before.
    std::size_t shared = 0;
    /// Block: the next is of the same object, and no other object's element may come between them.
    bool tied = false;
    std::size_t subject = kNoSubject;
    /// Among the groups of the subject's basic form, or among the envelope's elements.
    std::size_t group = 0;

    bool isText() const { return begin != end; }
};

/// An extended object, a reuse or the compressed stream. It names its own position, so it may be sent early,
/// and it may be cut anywhere after its first `head` octets.
struct Cargo {
    enum class Kind : std::uint8_t { Object, Reuse, Stream };

    Kind kind = Kind::Object;
    std::size_t subject = 0;  ///< Of a stream, the first.
    std::size_t octets = 0;
    std::size_t head = 0;
    std::size_t before = 0;  ///< The pieces before it in the content. It starts no later than the next one.
    std::size_t after = 0;   ///< The pieces that must be sent before it starts.
};

/// How much has been sent where a segment ends.
struct Cut {
    std::size_t piece = 0;      ///< The first that is not complete.
    std::size_t character = 0;  ///< Of the whole text.
    std::size_t cargo = 0;      ///< The first that is not complete.
    std::size_t octet = 0;      ///< Of that cargo.
};

using Cuts = std::vector<Cut>;

}  // namespace ems
