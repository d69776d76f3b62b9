#pragma once

#include "core/base/problems/problem.h"

#include <deque>
#include <map>

class QTemporaryFile;

namespace ems {

/// Passes numbered texts to a sink in numerical order, whatever order they arrive in. Waiting texts spill to
/// a temporary file past a limit, so memory grows only with the number of missing texts.
class ReorderBuffer {
public:
    static constexpr std::size_t kMemoryBytes = std::size_t{4} << 20;

    /// Whether the sink may be given several whole texts as one, which is faster.
    enum class ChunkMode : bool { Separate, Joined };

    /// `sink` is not given empty texts.
    explicit ReorderBuffer(std::function<void(std::string_view)> sink, std::size_t memoryBytes = kMemoryBytes,
                           ChunkMode chunkMode = ChunkMode::Separate);
    ~ReorderBuffer();

    /// Each number from 0 up must be put once. After an error in the temporary file, every call fails.
    Result<void> put(std::size_t number, std::string text);

private:
    /// The file holds these records in order. Each is followed by its texts, unless they arrived late.
    struct SpillRecord {
        std::int64_t text = 0;
        std::int64_t size = 0;
        std::int64_t next = 0;
    };

    bool putRecent(std::size_t number, std::string text);
    bool putLate(std::size_t number, std::string_view text);
    std::optional<std::string> takeOldest();
    bool spill();
    bool drainFile();
    /// Into the start of m_block.
    bool readAt(std::int64_t position, std::int64_t size);
    bool writeAt(std::int64_t position, std::string_view bytes);

    std::function<void(std::string_view)> m_sink;
    std::size_t m_memoryBytes;
    ChunkMode m_chunkMode;
    std::deque<std::optional<std::string>> m_recent;  ///< From the number m_first on.
    std::size_t m_first = 0;
    std::size_t m_bufferedBytes = 0;
    std::unique_ptr<QTemporaryFile> m_file;
    std::string m_block;  ///< The buffer for file reads and writes.
    std::int64_t m_read = 0;
    std::int64_t m_end = 0;
    std::map<std::size_t, std::int64_t> m_holes;  ///< Record offsets of the missing texts before m_first.
    std::optional<Problem> m_failure;
};

}  // namespace ems
