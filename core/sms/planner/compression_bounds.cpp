// A slice that refers to data outside its own object consists of octet triples that occurred earlier.
// Allowing every such slice and parsing each object separately gives a lower bound for all possible streams.
#include "core/sms/planner/compression_bounds.h"

#include "core/sms/planner/arrangement.h"

#include <algorithm>
#include <bitset>
#include <utility>

namespace ems {

namespace {

/// The most that tokens crossing the two ends of an object can save, compared with parsing it separately.
constexpr std::size_t kSavedAtEnds = 4;
constexpr std::size_t kRecordHeaderOctets = 1 + kExtendedHeaderOctets;
/// How far into an object a slice from outside it can reach, and how much of its end a later one can use.
constexpr std::size_t kEdge = kMaxSliceOffset + kMaxSlice + kRecordHeaderOctets;

bool startsRecord(std::uint8_t value) {
    return Iei{value} == Iei::ExtendedObject || Iei{value} == Iei::ReusedObject;
}

class LowerBoundFinder {
public:
    explicit LowerBoundFinder(std::size_t references) : m_references(references) {}

    /// `own` is the longest slices of the record's data alone.
    std::size_t lowerBoundOf(ByteSpan record, ByteSpan own) {
        const std::size_t edge = std::min(record.size() - 2, kEdge);
        Bytes longest(kRecordHeaderOctets);
        append(longest, own);
        Bytes seen(edge);
        for (std::size_t at = 0; at < edge; ++at) {
            const std::size_t key = keyOf(record, at);
            const bool foreign =
                m_foreign[key] || startsRecord(record[at + 1]) || startsRecord(record[at + 2]);
            seen[at] = foreign ? kForeign : m_any[key] ? kOwn : 0;
            m_any[key] = true;
            m_foreign[key] = m_foreign[key] || at < kRecordHeaderOctets;
        }
        for (std::size_t at = edge, triples = 0; at-- > 0;) {
            triples = seen[at] != 0 ? triples + 1 : 0;
            if (seen[at] == kForeign && at <= kMaxSliceOffset + kRecordHeaderOctets)
                longest[at] = std::max(longest[at], octet(std::min(triples + 2, kMaxSlice)));
        }
        // The parser assumes that any suffix of a slice is also a slice.
        for (std::size_t at = 1; at < std::min(longest.size(), kEdge + kMaxSlice); ++at)
            longest[at] = octet(std::max<int>(longest[at], longest[at - 1] - 1));
        const std::size_t size = compressedSize(longest);
        return size - std::min(size, kSavedAtEnds);
    }

    /// Lets later objects use the end of a record.
    void addToHistory(ByteSpan record) {
        for (std::size_t at = record.size() - std::min(record.size(), kEdge); at + 2 < record.size(); ++at) {
            const std::size_t key = keyOf(record, at);
            m_foreign[key] = true;
            m_any[key] = true;
        }
    }

private:
    static constexpr std::uint8_t kOwn = 1;
    static constexpr std::uint8_t kForeign = 2;
    static constexpr unsigned kKeyBits = 16;

    /// References depend on which objects are extended, so all values that one could have count as equal.
    std::size_t keyOf(ByteSpan record, std::size_t at) const {
        std::uint32_t triple = 0;
        for (const std::uint8_t value : record.subspan(at, 3))
            triple = triple << 8 | (value < m_references ? 0 : value);
        return triple * 2654435761U >> (32 - kKeyBits);
    }

    std::size_t m_references;
    std::bitset<1U << kKeyBits> m_foreign;
    std::bitset<1U << kKeyBits> m_any;
};

}  // namespace

std::vector<std::size_t> compressedLowerBoundsOf(const FlattenedContent& flattened) {
    const std::vector<PlannedObject>& objects = flattened.objects;
    std::size_t references = 0;
    for (std::size_t index = 0; index < objects.size(); ++index)
        references += objects[index].packed && objects[index].firstIdentical == index ? 1 : 0;
    LowerBoundFinder finder(references);
    std::vector<std::size_t> lowerBounds(objects.size());
    Bytes record;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const PlannedObject& plannedObject = objects[index];
        if (!plannedObject.packed)
            continue;
        record.assign(1, std::to_underlying(Iei::ExtendedObject));
        writeRecord(plannedObject, {}, record);
        if (plannedObject.firstIdentical == index) {
            lowerBounds[index] = finder.lowerBoundOf(record, plannedObject.packed->slices());
            finder.addToHistory(record);
            continue;
        }
        // In a repeated object, only the position is new.
        finder.addToHistory(ByteSpan(record).first(std::min(record.size(), kRecordHeaderOctets + 2)));
        record.assign(1, std::to_underlying(Iei::ReusedObject));
        writeRecord(plannedObject, {.reuse = true}, record);
        finder.addToHistory(record);
    }
    return lowerBounds;
}

}  // namespace ems
