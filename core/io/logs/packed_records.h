#pragma once

#include "core/base/bytes/bytes.h"

#include <deque>

namespace ems {

/// Seven bits an octet, so that a small number takes one.
void appendPackedNumber(Bytes& to, std::size_t number);
std::size_t takePackedNumber(ByteSpan& from);

/// The octets behind their count.
void appendPackedBytes(Bytes& to, ByteSpan bytes);
ByteSpan takePackedBytes(ByteSpan& from);

/// Numbered strings of octets, at under two octets of overhead each. They can be set in any order.
class PackedRecords {
public:
    static constexpr std::size_t kPerBlock = 64;

    /// Each number at most once. A record that is not set is empty.
    void set(std::size_t number, ByteSpan record);
    ByteSpan at(std::size_t number) const;
    bool contains(std::size_t number) const {
        return number / kPerBlock < m_blocks.size() && !at(number).empty();
    }

    /// Calls `visit` with each record from number 0 on, which is faster than at().
    void forEach(const auto& visit) const {
        for (ByteSpan block : m_blocks)
            while (!block.empty())
                visit(takePackedBytes(block));
    }

private:
    ByteSpan blockFrom(std::size_t number) const;

    std::deque<Bytes> m_blocks;
};

}  // namespace ems
