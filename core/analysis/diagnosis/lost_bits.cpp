#include "core/analysis/diagnosis/lost_bits.h"

#include "core/analysis/diagnosis/text_model.h"
#include "core/base/alphabet/gsm7.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace ems::diagnosis {

namespace {

/// One way to read the octets so far. Two ways that end in the same octet and septet have the same future.
struct Reading {
    std::size_t before = 0;  ///< The index of the reading that this one continues.
    std::uint8_t lastOctet = 0;
    std::uint8_t lastSeptet = ' ';
    float score = 0;
};

constexpr std::size_t kReadingsKept = 6;
/// Noise falls below this within a few octets, which ends the search.
constexpr float kHopelessScore = -20;

/// The octets that could have become `septet`, behind an octet whose top bit was `carry`.
std::span<const std::uint8_t> possibleOctets(std::uint8_t septet, bool carry,
                                             std::array<std::uint8_t, 4>& room) {
    if (carry && (septet & 1) == 0)
        return {};
    room = {septet, octet(septet | 0x80), octet(septet & 0x7E), octet((septet & 0x7E) | 0x80)};
    return std::span(room).first(carry ? 4 : 2);
}

/// Scores the septets that end in the octet `next`. `pending` bits of the octet before belong to the first.
Reading extended(Reading reading, std::uint8_t next, int pending, bool isLast) {
    // Fill bits are the rest of a septet that began in the header.
    unsigned bits = pending < 0 ? next >> -pending : next << pending | reading.lastOctet >> (8 - pending);
    for (int count = pending + 8; count >= 7; count -= 7, bits >>= 7) {
        const std::uint8_t septet = bits & 0x7F;
        const bool isSpare = isLast && count == 7 && septet == 0;
        if (!isSpare)
            reading.score += septetScore(std::exchange(reading.lastSeptet, septet), septet);
    }
    reading.lastOctet = next;
    return reading;
}

}  // namespace

GuessedText unpackGuessingTopBits(ByteSpan twice, std::size_t fillBits, TopBit topBit) {
    std::vector<Reading> readings(1);
    std::size_t first = 0;  // Of the readings for the last octet.
    int pending = -static_cast<int>(fillBits);
    for (std::size_t at = 0; at < twice.size(); ++at, pending = (pending + 8) % 7) {
        const std::size_t end = readings.size();
        for (std::size_t before = first; before < end; ++before) {
            std::array<std::uint8_t, 4> room{};
            const bool carry = topBit == TopBit::AddedToNext && readings[before].lastOctet >= 0x80;
            const auto octets = possibleOctets(twice[at], carry, room);
            for (const std::uint8_t next : octets) {
                Reading reading = extended(readings[before], next, pending, at + 1 == twice.size());
                reading.before = before;
                reading.score -= std::log2(static_cast<float>(octets.size()));
                readings.push_back(reading);
            }
        }
        if (readings.size() == end)
            return {};
        first = end;
        std::ranges::stable_sort(std::span(readings).subspan(first), std::greater(), &Reading::score);
        if (readings[first].score < kHopelessScore)
            return {};
        readings.resize(std::min(readings.size(), first + kReadingsKept));
    }
    Bytes packed(twice.size());
    for (std::size_t at = packed.size(), index = first; at-- > 0; index = readings[index].before)
        packed[at] = readings[index].lastOctet;
    const std::size_t bits = 8 * packed.size() - std::min(fillBits, 8 * packed.size());
    GuessedText text{unpackSeptets(packed, fillBits, bits / 7), readings[first].score};
    if (bits % 7 == 0 && !text.septets.empty() && text.septets.back() == 0)
        text.septets.pop_back();
    return text;
}

}  // namespace ems::diagnosis
