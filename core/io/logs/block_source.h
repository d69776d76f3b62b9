#pragma once

#include "core/base/bytes/limits.h"
#include "core/io/logs/log.h"

namespace ems {

namespace problem {
constexpr ProblemKind kCannotReadLog{"cannot-read", Severity::Error, "",
                                     say("Problem", "Cannot read the file: %1.")};
}

/// Reads a device block by block. It enforces the size limit, reports progress and checks for cancellation.
class BlockSource {
public:
    static constexpr std::size_t kBlockBytes = std::size_t{64} << 10;

    BlockSource(QIODevice& device, const ReadProgress& progress, std::size_t limit = limits::kLogBytes);

    /// What is left of this block, else the next; empty at the end and after a failure.
    std::string_view peek();

    /// Like peek(), and moves past it. It is valid until the next call.
    std::string_view take(std::size_t maximum = kBlockBytes);

    /// Whether reading has failed or is now cancelled, for a reader that waits between blocks.
    bool hasStopped();

    /// Why reading ended before the device did.
    const std::optional<Problem>& failure() const { return m_failure; }

private:
    void readBlock();

    QIODevice& m_device;
    const ReadProgress& m_progress;
    std::size_t m_limit;
    std::size_t m_total;
    std::size_t m_done = 0;
    bool m_ended = false;
    std::string m_block;
    std::string_view m_rest;
    std::optional<Problem> m_failure;
};

}  // namespace ems
