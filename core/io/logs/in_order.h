#pragma once

#include "core/base/problems/problem.h"

#include <deque>
#include <map>

class QTemporaryFile;

namespace ems {

/// Hands on numbered texts in the order of their numbers, however they come. What must wait for an earlier
/// text goes to a temporary file once it passes a limit, so memory grows only with the texts still to come.
class InOrder {
public:
    static constexpr std::size_t kMemoryBytes = std::size_t{4} << 20;

    /// Whether the sink may be given several whole texts as one, which is faster.
    enum class Handing : bool { Apart, Joined };

    /// `sink` is not given empty texts.
    explicit InOrder(std::function<void(std::string_view)> sink, std::size_t memoryBytes = kMemoryBytes,
                     Handing handing = Handing::Apart);
    ~InOrder();

    /// Each number from 0 up must be put once. Fails, for good, when the temporary file does.
    Result<void> put(std::size_t number, std::string text);

private:
    /// In the file, links stand in order, each with its texts behind it unless they came late.
    struct Link {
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
    Handing m_handing;
    std::deque<std::optional<std::string>> m_recent;  ///< From the number m_first on.
    std::size_t m_first = 0;
    std::size_t m_heldBytes = 0;
    std::unique_ptr<QTemporaryFile> m_file;
    std::string m_block;  ///< On its way to or from the file.
    std::int64_t m_read = 0;
    std::int64_t m_end = 0;
    std::map<std::size_t, std::int64_t> m_holes;  ///< The links of the texts before m_first that are to come.
    std::optional<Problem> m_failure;
};

}  // namespace ems
