#pragma once

#include <QSemaphore>
#include <QThreadPool>

#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace ems::cli {

/// Passes items to a second thread, which takes them in their order. They go in batches, since waking a
/// thread costs more than an item does; and only a few batches wait, so memory stays bounded.
template <typename Item>
class Relay {
public:
    explicit Relay(std::function<void(Item&)> take) : m_take(std::move(take)) { m_pool.setMaxThreadCount(1); }

    void add(Item&& item) {
        m_batch.reserve(kBatchItems);
        m_batch.push_back(std::move(item));
        if (m_batch.size() == kBatchItems)
            flush();
    }

    /// Returns when every item has been taken.
    void finish() {
        flush();
        m_pool.waitForDone();
    }

private:
    static constexpr std::size_t kBatchItems = 128;
    static constexpr int kWaitingBatches = 8;

    void flush() {
        m_room.acquire();
        m_pool.start([this, batch = std::make_shared<std::vector<Item>>(std::exchange(m_batch, {}))] {
            for (Item& item : *batch)
                m_take(item);
            m_room.release();
        });
    }

    std::function<void(Item&)> m_take;
    std::vector<Item> m_batch;
    QSemaphore m_room{kWaitingBatches};
    QThreadPool m_pool;  ///< Last, since its end waits for work that uses the others.
};

}  // namespace ems::cli
