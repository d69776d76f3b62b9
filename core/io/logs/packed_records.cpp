#include "core/io/logs/packed_records.h"

namespace ems {

void appendPackedNumber(Bytes& to, std::size_t number) {
    for (; number >= 0x80; number >>= 7)
        to.push_back(octet(number | 0x80));
    to.push_back(octet(number));
}

std::size_t takePackedNumber(ByteSpan& from) {
    const std::size_t low = from.front();
    from = from.subspan(1);
    return low < 0x80 ? low : (low & 0x7F) | takePackedNumber(from) << 7;
}

void appendPackedBytes(Bytes& to, ByteSpan bytes) {
    appendPackedNumber(to, bytes.size());
    append(to, bytes);
}

ByteSpan takePackedBytes(ByteSpan& from) {
    const std::size_t size = takePackedNumber(from);
    const ByteSpan bytes = from.first(size);
    from = from.subspan(size);
    return bytes;
}

void PackedRecords::set(std::size_t number, ByteSpan record) {
    while (m_blocks.size() <= number / kPerBlock)
        m_blocks.emplace_back(kPerBlock);  // Each 0 is the size of an empty record.
    Bytes& block = m_blocks[number / kPerBlock];
    const ByteSpan rest = blockFrom(number);
    // A new vector, since one that grows would keep up to as much again in reserve.
    Bytes grown;
    grown.reserve(block.size() + record.size() + sizeof(std::uint32_t));
    append(grown, ByteSpan(block).first(block.size() - rest.size()));
    appendPackedBytes(grown, record);
    append(grown, rest.subspan(1));
    block = std::move(grown);
}

ByteSpan PackedRecords::at(std::size_t number) const {
    ByteSpan rest = blockFrom(number);
    return takePackedBytes(rest);
}

ByteSpan PackedRecords::blockFrom(std::size_t number) const {
    ByteSpan rest = m_blocks[number / kPerBlock];
    for (std::size_t skipped = 0; skipped < number % kPerBlock; ++skipped)
        takePackedBytes(rest);
    return rest;
}

}  // namespace ems
