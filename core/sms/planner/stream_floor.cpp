// A slice that starts outside its own object is made of triples of octets that came before. Allowing every
// such slice, and parsing each object alone, bounds all streams at once.
#include "core/sms/planner/stream_floor.h"

#include "core/sms/planner/arrangement.h"

#include <algorithm>
#include <bitset>
#include <utility>

namespace ems {

namespace {

/// What a token across each end of an object can save against a parse of the object alone.
constexpr std::size_t kSavedAtEnds = 4;
constexpr std::size_t kRecordHead = 1 + kExtendedHeadOctets;
/// How far into an object a slice from outside it can reach, and how much of its end a later one can use.
constexpr std::size_t kEdge = kMaxSliceOffset + kMaxSlice + kRecordHead;

bool startsRecord(std::uint8_t value) {
    return Iei{value} == Iei::ExtendedObject || Iei{value} == Iei::ReusedObject;
}

class FloorFinder {
public:
    explicit FloorFinder(std::size_t references) : m_references(references) {}

    /// `own` is the longest slices of the record's data alone.
    std::size_t floorOf(ByteSpan record, ByteSpan own) {
        const std::size_t edge = std::min(record.size() - 2, kEdge);
        Bytes longest(kRecordHead);
        append(longest, own);
        Bytes seen(edge);
        for (std::size_t at = 0; at < edge; ++at) {
            const std::size_t key = keyOf(record, at);
            const bool foreign =
                m_foreign[key] || startsRecord(record[at + 1]) || startsRecord(record[at + 2]);
            seen[at] = foreign ? kForeign : m_any[key] ? kOwn : 0;
            m_any[key] = true;
            m_foreign[key] = m_foreign[key] || at < kRecordHead;
        }
        for (std::size_t at = edge, triples = 0; at-- > 0;) {
            triples = seen[at] != 0 ? triples + 1 : 0;
            if (seen[at] == kForeign && at <= kMaxSliceOffset + kRecordHead)
                longest[at] = std::max(longest[at], octet(std::min(triples + 2, kMaxSlice)));
        }
        // The parse counts on the rest of a slice being a slice.
        for (std::size_t at = 1; at < std::min(longest.size(), kEdge + kMaxSlice); ++at)
            longest[at] = octet(std::max<int>(longest[at], longest[at - 1] - 1));
        const std::size_t size = compressedSize(longest);
        return size - std::min(size, kSavedAtEnds);
    }

    /// Lets later objects use the end of a record.
    void offer(ByteSpan record) {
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

std::vector<std::size_t> streamFloorsOf(const Manuscript& manuscript) {
    const std::vector<Subject>& subjects = manuscript.subjects;
    std::size_t references = 0;
    for (std::size_t index = 0; index < subjects.size(); ++index)
        references += subjects[index].packed && subjects[index].first == index ? 1 : 0;
    FloorFinder finder(references);
    std::vector<std::size_t> floors(subjects.size());
    Bytes record;
    for (std::size_t index = 0; index < subjects.size(); ++index) {
        const Subject& subject = subjects[index];
        if (!subject.packed)
            continue;
        record.assign(1, std::to_underlying(Iei::ExtendedObject));
        writeRecord(subject, {}, record);
        if (subject.first == index) {
            floors[index] = finder.floorOf(record, subject.packed->slices());
            finder.offer(record);
            continue;
        }
        // Of an object that comes again, only the position is new.
        finder.offer(ByteSpan(record).first(std::min(record.size(), kRecordHead + 2)));
        record.assign(1, std::to_underlying(Iei::ReusedObject));
        writeRecord(subject, {.reuse = true}, record);
        finder.offer(record);
    }
    return floors;
}

}  // namespace ems
