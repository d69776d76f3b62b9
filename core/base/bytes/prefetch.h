#pragma once

#include <atomic>
#include <span>

namespace ems {

/// Prefetches memory that will soon be changed or freed, and that is not in this core's cache.
template <typename Value>
void prefetch(std::span<Value> values) {
    constexpr std::size_t kCacheLine = 64;
    const std::span<const std::byte> bytes = std::as_bytes(values);
    for (std::size_t at = 0; at < bytes.size(); at += kCacheLine)
        __builtin_prefetch(&bytes[at], 1);
    // Without the fence, GCC treats a function that only prefetches as having no effect and drops the call.
    std::atomic_signal_fence(std::memory_order_seq_cst);
}

}  // namespace ems
