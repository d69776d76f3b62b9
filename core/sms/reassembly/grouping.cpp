#include "core/sms/reassembly/grouping.h"

#include "core/base/bytes/prefetch.h"
#include "core/sms/reassembly/nokia_step.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <unordered_map>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kPrefetchDistance = 8;

/// Whether the user data of one PDU equals that of the other, or is a prefix of it.
bool haveSameUserDataPrefix(const DecodedPdu& one, const DecodedPdu& other) {
    const std::size_t size = std::min(one.layout.all.bits, other.layout.all.bits) / 8;
    const auto start = [size](const DecodedPdu& each) {
        return ByteSpan(each.octets).subspan(each.layout.all.firstOctet(), size);
    };
    return std::ranges::equal(start(one), start(other));
}

bool hasAllParts(const PduGroup& message) {
    return message.parts.size() == message.parts.front().decoded.concatenation()->total;
}

/// Where the part with the number of `part` is, or belongs.
auto slotFor(auto& message, const DecodedPdu& part) {
    return std::ranges::lower_bound(message.parts, part.sequence(), {},
                                    [](const IndexedPdu& each) { return each.decoded.sequence(); });
}

/// Whether a message only repeats the complete one before it. If all parts were sent again with different
/// references or time stamps, they are a new message.
bool isRetransmission(const PduGroup& message, const PduGroup& before) {
    return hasAllParts(before) && std::ranges::all_of(message.parts, [&](const IndexedPdu& part) {
               const Pdu& earlier = *slotFor(before, part.decoded)->decoded.pdu;
               return hasAllParts(message) ? earlier == *part.decoded.pdu
                                           : earlier.userData == part.decoded.pdu->userData;
           });
}

}  // namespace

PduGroup makeGroup(IndexedPdu&& indexedPdu) {
    PduGroup message{.first = indexedPdu.index};
    // A log can announce parts that never arrive, so only a typical number is reserved.
    constexpr std::size_t kDefaultParts = 3;
    const Concatenation* concatenation = indexedPdu.decoded.concatenation();
    message.parts.reserve(concatenation ? std::min<std::size_t>(concatenation->total, kDefaultParts) : 1);
    message.parts.push_back(std::move(indexedPdu));
    return message;
}

class PduGrouper::State {
public:
    explicit State(Handlers handlers) : m_handlers(std::move(handlers)) {}

    void add(DecodedPdu&& decoded, const CaptureMetadata& metadata) {
        const bool alone = isSinglePart(decoded);
        IndexedPdu indexedPdu{m_count, metadata, std::move(decoded)};
        if (alone)
            m_handlers.message(makeGroup(std::move(indexedPdu)));
        else
            addPart(std::move(indexedPdu));
        advanceTo(m_count + 1);
    }

    void addPart(IndexedPdu&& indexedPdu) {
        advanceTo(indexedPdu.index);
        OpenMessageMap::value_type& entry = *m_open.try_emplace(keyOf(indexedPdu.decoded)).first;
        OpenMessages& open = entry.second;
        open.touched = indexedPdu.index;
        m_touches.emplace_back(indexedPdu.index, &entry);
        if (open.latest && tryAddPart(*open.latest, indexedPdu))
            return;
        retireLatest(open);
        open.latest = makeGroup(std::move(indexedPdu));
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

    /// The latest message with one key, and the previous one while the latest might still be a
    /// retransmission.
    struct OpenMessages {
        std::optional<PduGroup> previous;
        std::optional<PduGroup> latest;
        std::size_t touched = 0;
    };
    using OpenMessageMap = std::unordered_map<MessageKey, OpenMessages, MessageKeyHash>;

    /// Adds a part to the message, or counts it as a duplicate. Returns false if it belongs to another
    /// message.
    bool tryAddPart(PduGroup& message, IndexedPdu& indexedPdu) const {
        const DecodedPdu& part = indexedPdu.decoded;
        const auto slot = slotFor(message, part);
        if (slot == message.parts.end() || slot->decoded.sequence() != part.sequence()) {
            message.parts.insert(slot, std::move(indexedPdu));
            return true;
        }
        const DecodedPdu& held = slot->decoded;
        const bool heldFaulty = hasError(held.problems);
        const bool partFaulty = hasError(part.problems);
        const bool copy = heldFaulty || partFaulty
                              ? haveSameUserDataPrefix(held, part)
                              : !hasAllParts(message) && held.pdu->userData == part.pdu->userData;
        if (!copy)
            return false;
        if (heldFaulty && (!partFaulty || part.layout.all.bits > held.layout.all.bits))
            std::swap(*slot, indexedPdu);
        addDuplicate(message, std::move(indexedPdu));
        return true;
    }

    void addDuplicate(PduGroup& message, IndexedPdu duplicate) const {
        ++message.duplicates;
        if (hasError(duplicate.decoded.problems))
            message.faultyCopies.push_back(std::move(duplicate));
        else if (m_handlers.duplicate)
            m_handlers.duplicate(std::move(duplicate));
    }

    /// Makes the latest message the previous one or, if it is a retransmission, counts its parts as
    /// duplicates.
    void retireLatest(OpenMessages& open) const {
        std::optional<PduGroup> latest = std::exchange(open.latest, std::nullopt);
        if (latest && open.previous && isRetransmission(*latest, *open.previous)) {
            open.previous->duplicates += latest->duplicates;
            for (IndexedPdu& part : latest->parts)
                addDuplicate(*open.previous, std::move(part));
            std::ranges::move(latest->faultyCopies, std::back_inserter(open.previous->faultyCopies));
        } else if (auto done = std::exchange(open.previous, std::move(latest))) {
            m_handlers.message(std::move(*done));
        }
    }

    void close(OpenMessages& open) const {
        retireLatest(open);
        m_handlers.message(std::move(*open.previous));
    }

    void closeStale() {
        while (!m_touches.empty() && m_touches.front().first + kDuplicateWindow < m_count) {
            const auto [index, entry] = m_touches.front();
            m_touches.pop_front();
            if (m_touches.size() > kPrefetchDistance)
                prefetch(std::span(m_touches[kPrefetchDistance].second, 1));
            // The total is taken from the key, because the parts are no longer in the CPU cache.
            if (entry->second.touched == index &&
                entry->second.latest->parts.size() == entry->first.concatenation.total) {
                close(entry->second);
                m_open.erase(m_open.find(entry->first));
            }
        }
    }

    Handlers m_handlers;
    std::size_t m_count = 0;
    OpenMessageMap m_open;
    /// The parts within the duplicate window. An entry is erased only at its last touch, so no pointer
    /// dangles.
    std::deque<std::pair<std::size_t, OpenMessageMap::value_type*>> m_touches;
};

PduGrouper::PduGrouper(Handlers handlers) : m_state(std::make_unique<State>(std::move(handlers))) {}

PduGrouper::~PduGrouper() = default;

void PduGrouper::add(DecodedPdu&& decoded, const CaptureMetadata& metadata) {
    m_state->add(std::move(decoded), metadata);
}

bool PduGrouper::isSinglePart(DecodedPdu& decoded) {
    detectTextHeader(decoded);
    const Concatenation* concatenation = decoded.concatenation();
    return !concatenation || concatenation->total <= 1;
}

void PduGrouper::addPart(IndexedPdu&& indexedPdu) {
    m_state->addPart(std::move(indexedPdu));
}

void PduGrouper::advanceTo(std::size_t count) {
    m_state->advanceTo(count);
}

void PduGrouper::finish() {
    m_state->finish();
}

}  // namespace ems
