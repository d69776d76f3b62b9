#pragma once

#include <atomic>
#include <span>

namespace ems {

/// Asks for memory that will soon be changed or freed, and that has left the cache or lies in another core's.
template <typename Thing>
void prefetch(std::span<Thing> things) {
    constexpr std::size_t kCacheLine = 64;
    const std::span<const std::byte> bytes = std::as_bytes(things);
    for (std::size_t at = 0; at < bytes.size(); at += kCacheLine)
        __builtin_prefetch(&bytes[at], 1);
    // Else GCC takes a function that only prefetches for one without effect, and drops the call.
    std::atomic_signal_fence(std::memory_order_seq_cst);
}

}  // namespace ems
