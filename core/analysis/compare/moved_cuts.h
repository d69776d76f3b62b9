#pragma once

#include "core/analysis/overview/overview.h"

namespace ems {

/// A message with its overview.
struct MessageSplit {
    const DecodedMessage& decoded;
    std::span<const SegmentOverview> overview;
};

/// How the end of one segment differs between two messages, A and B.
struct ComparedCut {
    std::size_t number = 1;                           ///< Of the segment.
    std::array<std::optional<std::size_t>, 2> parts;  ///< None on a side that lacks it.
    bool moved = false;
    /// By how many characters and objects B cuts later than A. None if B does not have what stands at A's
    /// cut.
    std::optional<std::ptrdiff_t> shift;
    Phrase description;
};

/// One for each segment number that either has. A cut is found again by the text before it, so an edit in an
/// earlier segment does not by itself count as a move.
std::vector<ComparedCut> compareCuts(const MessageSplit& first, const MessageSplit& second);

}  // namespace ems
