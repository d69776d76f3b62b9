#pragma once

#include "core/base/bytes/bytes.h"

namespace ems {

/// The `width` bits (at most 32) from `bit` on, high bit first. They must lie within `bytes`.
[[gnu::always_inline]] inline unsigned bitsAt(ByteSpan bytes, std::size_t bit, unsigned width) {
    if (width > 0 && bit % 8 + width <= 8)
        return bytes[bit / 8] >> (8 - bit % 8 - width) & ((1U << width) - 1);
    std::uint64_t window = 0;
    const std::size_t end = octetsFor(bit + width);
    for (std::size_t index = bit / 8; index < end; ++index)
        window = window << 8 | bytes[index];
    return static_cast<unsigned>(window >> (end * 8 - bit - width) & ((std::uint64_t{1} << width) - 1));
}

/// Writes values high bit first. The last octet is filled with zeros.
class BitWriter {
public:
    void write(unsigned value, unsigned width) {
        for (unsigned left = width; left-- > 0; ++m_size) {
            if (m_size % 8 == 0)
                m_bytes.push_back(0);
            m_bytes.back() |= octet((value >> left & 1) << (7 - m_size % 8));
        }
    }

    std::size_t size() const { return m_size; }
    const Bytes& bytes() const { return m_bytes; }

private:
    Bytes m_bytes;
    std::size_t m_size = 0;
};

}  // namespace ems
