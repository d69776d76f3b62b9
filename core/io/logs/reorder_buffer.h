#pragma once

#include "core/base/problems/problem.h"

#include <deque>
#include <map>

class QTemporaryFile;

namespace ems {

/// What a command writes for one PDU.
struct OutputText {
    std::string errors;  ///< For standard error, ahead of `output`.
    std::string output;
};

/// Passes numbered texts to a sink in numerical order, whatever order they arrive in. Waiting texts spill to
/// a temporary file past a limit, so memory grows only with the number of missing texts.
class ReorderBuffer {
public:
    static constexpr std::size_t kMemoryBytes = std::size_t{4} << 20;

    /// Either text may be empty. `output` may go on with that of later numbers which have no errors.
    using Sink = std::function<void(std::string_view errors, std::string_view output)>;

    explicit ReorderBuffer(Sink sink, std::size_t memoryBytes = kMemoryBytes);
    ~ReorderBuffer();

    /// Each number from 0 up must be put once. After an error in the temporary file, every call fails.
    Result<void> put(std::size_t number, OutputText&& text);

private:
    /// The file holds these records in order. Each is followed by its texts, unless they arrived late.
    struct SpillRecord {
        std::int64_t text = 0;
        std::int64_t size = 0;
        std::int64_t next = 0;
        std::int64_t errorsSize = 0;  ///< The text starts with the errors.
    };

    bool putRecent(std::size_t number, OutputText&& text);
    bool putLate(std::size_t number, const OutputText& text);
    std::optional<OutputText> takeOldest();
    bool spill();
    bool drainFile();
    /// Into the start of m_block.
    bool readAt(std::int64_t position, std::int64_t size);
    bool writeAt(std::int64_t position, std::string_view bytes);

    Sink m_sink;
    std::size_t m_memoryBytes;
    std::deque<std::optional<OutputText>> m_recent;  ///< From the number m_first on.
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
