#include "core/ems/read/grouping.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <tuple>
#include <utility>

namespace ems {

namespace {

using MessageKey = std::tuple<PduType, std::string, std::uint16_t, std::uint8_t, bool>;

MessageKey keyOf(const DecodedPdu& decoded) {
    const Concatenation& concatenation = *decoded.concatenation();
    const PduHead& head = decoded.pdu->head;
    return {head.type(), toString(head.address), concatenation.reference, concatenation.total,
            concatenation.wide};
}

/// Whether the user data of one is that of the other, or its start.
bool agreeAsFarAsBothGo(const DecodedPdu& one, const DecodedPdu& other) {
    const std::size_t size = std::min(one.layout.all.bits, other.layout.all.bits) / 8;
    const auto start = [size](const DecodedPdu& each) {
        return ByteSpan(each.octets).subspan(each.layout.all.firstOctet(), size);
    };
    return std::ranges::equal(start(one), start(other));
}

class Grouper {
public:
    explicit Grouper(std::span<const DecodedPdu> pdus) : m_pdus(pdus) {}

    std::vector<PartGroup> run() && {
        for (std::size_t index = 0; index < m_pdus.size(); ++index) {
            const Concatenation* concatenation = m_pdus[index].concatenation();
            if (concatenation && concatenation->total > 1)
                addPart(index);
            else
                m_groups.push_back({.slots = {{1, index}}});
        }
        for (Collecting& group : m_groups) {
            if (!isEcho(group))
                continue;
            for (const auto& [sequence, index] : std::exchange(group.slots, {}))
                group.duplicates.push_back(index);
            std::ranges::copy(group.duplicates, std::back_inserter(m_groups[*group.previous].duplicates));
        }
        std::vector<PartGroup> groups;
        for (const Collecting& group : m_groups) {
            if (group.slots.empty())
                continue;
            groups.push_back({.duplicates = group.duplicates.size()});
            std::ranges::copy_if(group.duplicates, std::back_inserter(groups.back().faulty),
                                 [this](std::size_t index) { return hasError(m_pdus[index].problems); });
            for (const auto& [sequence, index] : group.slots)
                groups.back().parts.push_back(index);
        }
        return groups;
    }

private:
    struct Collecting {
        std::map<std::size_t, std::size_t> slots;  ///< By part number.
        std::size_t total = 1;
        std::vector<std::size_t> duplicates;
        std::optional<std::size_t> previous;  ///< The message that had this key before.

        bool whole() const { return slots.size() == total; }
    };

    const DecodedPdu* partOf(const Collecting& group, std::size_t sequence) const {
        const auto slot = group.slots.find(sequence);
        return slot == group.slots.end() ? nullptr : &m_pdus[slot->second];
    }

    /// Puts a part in the group, or counts it as a duplicate; false when it must belong to another message.
    bool offer(Collecting& group, std::size_t index) {
        const DecodedPdu& part = m_pdus[index];
        const DecodedPdu* held = partOf(group, part.sequence());
        if (!held) {
            group.slots[part.sequence()] = index;
            return true;
        }
        const bool heldFaulty = hasError(held->problems);
        const bool faulty = hasError(part.problems);
        const bool copy = heldFaulty || faulty ? agreeAsFarAsBothGo(*held, part)
                                               : !group.whole() && held->pdu->userData == part.pdu->userData;
        if (!copy)
            return false;
        const bool better = heldFaulty && (!faulty || part.layout.all.bits > held->layout.all.bits);
        group.duplicates.push_back(better ? std::exchange(group.slots[part.sequence()], index) : index);
        return true;
    }

    void addPart(std::size_t index) {
        const auto [latest, fresh] = m_latest.try_emplace(keyOf(m_pdus[index]), m_groups.size());
        if (!fresh && offer(m_groups[latest->second], index))
            return;
        std::optional<std::size_t> previous;
        if (!fresh)
            previous = isEcho(m_groups[latest->second]) ? m_groups[latest->second].previous : latest->second;
        latest->second = m_groups.size();
        m_groups.push_back(
            {{{m_pdus[index].sequence(), index}}, m_pdus[index].concatenation()->total, {}, previous});
    }

    /// Whether a group only repeats the message before it. All parts sent anew, with other references or time
    /// stamps, are a message of their own.
    bool isEcho(const Collecting& group) const {
        return group.previous && std::ranges::all_of(group.slots, [&](const auto& slot) {
                   const DecodedPdu& part = m_pdus[slot.second];
                   const DecodedPdu* earlier = partOf(m_groups[*group.previous], slot.first);
                   return earlier && (group.whole() ? earlier->pdu == part.pdu
                                                    : earlier->pdu->userData == part.pdu->userData);
               });
    }

    std::span<const DecodedPdu> m_pdus;
    std::vector<Collecting> m_groups;
    std::map<MessageKey, std::size_t> m_latest;
};

}  // namespace

std::vector<PartGroup> groupParts(std::span<const DecodedPdu> pdus) {
    return Grouper(pdus).run();
}

}  // namespace ems
