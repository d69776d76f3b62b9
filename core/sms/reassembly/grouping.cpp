#include "core/sms/reassembly/grouping.h"

#include "core/base/bytes/prefetch.h"
#include "core/sms/reassembly/smart_step.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <unordered_map>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kFetchedAhead = 8;

/// Whether the user data of one is that of the other, or its start.
bool agreeAsFarAsBothGo(const DecodedPdu& one, const DecodedPdu& other) {
    const std::size_t size = std::min(one.layout.all.bits, other.layout.all.bits) / 8;
    const auto start = [size](const DecodedPdu& each) {
        return ByteSpan(each.octets).subspan(each.layout.all.firstOctet(), size);
    };
    return std::ranges::equal(start(one), start(other));
}

bool hasAllParts(const Gathered& message) {
    return message.parts.size() == message.parts.front().decoded.concatenation()->total;
}

/// Where the part with the number of `part` is, or belongs.
auto slotFor(auto& message, const DecodedPdu& part) {
    return std::ranges::lower_bound(message.parts, part.sequence(), {},
                                    [](const Arrival& each) { return each.decoded.sequence(); });
}

/// Whether a message only repeats the whole one before it. All parts sent anew, with other references or time
/// stamps, are a message of their own.
bool isEcho(const Gathered& message, const Gathered& before) {
    return hasAllParts(before) && std::ranges::all_of(message.parts, [&](const Arrival& part) {
               const Pdu& earlier = *slotFor(before, part.decoded)->decoded.pdu;
               return hasAllParts(message) ? earlier == *part.decoded.pdu
                                           : earlier.userData == part.decoded.pdu->userData;
           });
}

}  // namespace

Gathered startedBy(Arrival&& arrival) {
    Gathered message{.first = arrival.index};
    // A log can announce parts that never come, so room is kept only for a usual number.
    constexpr std::size_t kUsualParts = 3;
    const Concatenation* concatenation = arrival.decoded.concatenation();
    message.parts.reserve(concatenation ? std::min<std::size_t>(concatenation->total, kUsualParts) : 1);
    message.parts.push_back(std::move(arrival));
    return message;
}

class Grouper::State {
public:
    explicit State(Handlers handlers) : m_handlers(std::move(handlers)) {}

    void add(DecodedPdu&& decoded, const PduClues& clues) {
        const bool alone = isAlone(decoded);
        Arrival arrival{m_count, clues, std::move(decoded)};
        if (alone)
            m_handlers.message(startedBy(std::move(arrival)));
        else
            addPart(std::move(arrival));
        advanceTo(m_count + 1);
    }

    void addPart(Arrival&& arrival) {
        advanceTo(arrival.index);
        Open::value_type& entry = *m_open.try_emplace(keyOf(arrival.decoded)).first;
        Succession& open = entry.second;
        open.touched = arrival.index;
        m_touches.emplace_back(arrival.index, &entry);
        if (open.latest && offer(*open.latest, arrival))
            return;
        retireLatest(open);
        open.latest = startedBy(std::move(arrival));
    }

    void advanceTo(std::size_t count) {
        m_count = count;
        closeStale();
    }

    void finish() {
        m_touches.clear();
        for (auto& [key, open] : m_open)
            close(open);
        m_open.clear();
    }

private:
    struct MessageKey {
        Concatenation concatenation;  ///< With the part number of the first.
        PduType type;
        std::string address;
        bool operator==(const MessageKey&) const = default;
    };

    struct MessageKeyHash {
        std::size_t operator()(const MessageKey& key) const {
            return std::hash<std::string>()(key.address) + key.concatenation.reference * 256UZ +
                   key.concatenation.total;
        }
    };

    static MessageKey keyOf(const DecodedPdu& decoded) {
        MessageKey key{*decoded.concatenation(), decoded.type, toString(decoded.pdu->head.address)};
        key.concatenation.sequence = 1;
        if (const auto* page = std::get_if<Broadcast>(&decoded.pdu->head.kind))
            key.address = std::to_string(page->messageIdentifier);
        return key;
    }

    /// The latest message of one key, and the one before it as long as the latest may only repeat it.
    struct Succession {
        std::optional<Gathered> before;
        std::optional<Gathered> latest;
        std::size_t touched = 0;
    };
    using Open = std::unordered_map<MessageKey, Succession, MessageKeyHash>;

    /// Takes a part for the message, or as a duplicate; false when it must belong to another message.
    bool offer(Gathered& message, Arrival& arrival) const {
        const DecodedPdu& part = arrival.decoded;
        const auto slot = slotFor(message, part);
        if (slot == message.parts.end() || slot->decoded.sequence() != part.sequence()) {
            message.parts.insert(slot, std::move(arrival));
            return true;
        }
        const DecodedPdu& held = slot->decoded;
        const bool heldFaulty = hasError(held.problems);
        const bool faulty = hasError(part.problems);
        const bool copy = heldFaulty || faulty
                              ? agreeAsFarAsBothGo(held, part)
                              : !hasAllParts(message) && held.pdu->userData == part.pdu->userData;
        if (!copy)
            return false;
        if (heldFaulty && (!faulty || part.layout.all.bits > held.layout.all.bits))
            std::swap(*slot, arrival);
        leaveAside(message, std::move(arrival));
        return true;
    }

    void leaveAside(Gathered& message, Arrival duplicate) const {
        ++message.duplicates;
        if (hasError(duplicate.decoded.problems))
            message.faulty.push_back(std::move(duplicate));
        else if (m_handlers.duplicate)
            m_handlers.duplicate(std::move(duplicate));
    }

    /// Makes the latest message the one before, or duplicates of the one before.
    void retireLatest(Succession& open) const {
        std::optional<Gathered> latest = std::exchange(open.latest, std::nullopt);
        if (latest && open.before && isEcho(*latest, *open.before)) {
            open.before->duplicates += latest->duplicates;
            for (Arrival& part : latest->parts)
                leaveAside(*open.before, std::move(part));
            std::ranges::move(latest->faulty, std::back_inserter(open.before->faulty));
        } else if (auto done = std::exchange(open.before, std::move(latest))) {
            m_handlers.message(std::move(*done));
        }
    }

    void close(Succession& open) const {
        retireLatest(open);
        m_handlers.message(std::move(*open.before));
    }

    void closeStale() {
        while (!m_touches.empty() && m_touches.front().first + kHorizon < m_count) {
            const auto [index, entry] = m_touches.front();
            m_touches.pop_front();
            if (m_touches.size() > kFetchedAhead)
                prefetch(std::span(m_touches[kFetchedAhead].second, 1));
            // By the key, since the parts have long left the cache.
            if (entry->second.touched == index &&
                entry->second.latest->parts.size() == entry->first.concatenation.total) {
                close(entry->second);
                m_open.erase(m_open.find(entry->first));
            }
        }
    }

    Handlers m_handlers;
    std::size_t m_count = 0;
    Open m_open;
    /// The parts within the horizon. An entry is closed only at its last touch, so none of these dangles.
    std::deque<std::pair<std::size_t, Open::value_type*>> m_touches;
};

Grouper::Grouper(Handlers handlers) : m_state(std::make_unique<State>(std::move(handlers))) {}

Grouper::~Grouper() = default;

void Grouper::add(DecodedPdu&& decoded, const PduClues& clues) {
    m_state->add(std::move(decoded), clues);
}

bool Grouper::isAlone(DecodedPdu& decoded) {
    noteTextHeader(decoded);
    const Concatenation* concatenation = decoded.concatenation();
    return !concatenation || concatenation->total <= 1;
}

void Grouper::addPart(Arrival&& arrival) {
    m_state->addPart(std::move(arrival));
}

void Grouper::advanceTo(std::size_t count) {
    m_state->advanceTo(count);
}

void Grouper::finish() {
    m_state->finish();
}

}  // namespace ems
