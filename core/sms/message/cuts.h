#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/content.h"

namespace ems {

inline bool isCut(const ContentItem& item) {
    return mediaIf<SegmentCut>(item) != nullptr;
}

Content withoutCuts(const Content& content);

/// A cut takes a position in the content that is written, and none in the content that is received.
class CutPositions {
public:
    CutPositions() = default;
    explicit CutPositions(const Content& written);

    std::span<const std::size_t> all() const { return m_positions; }

    ContentRange toReceived(ContentRange written) const;
    /// The result is behind any cut at that place.
    std::size_t toWritten(std::size_t received) const;
    ContentRange toWritten(ContentRange received) const;
    Problems toWritten(Problems found) const;

    bool operator==(const CutPositions&) const = default;

private:
    std::vector<std::size_t> m_positions;
};

}  // namespace ems
