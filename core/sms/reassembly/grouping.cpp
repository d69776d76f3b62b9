#include "core/sms/reassembly/grouping.h"

#include "core/base/bytes/prefetch.h"
#include "core/sms/reassembly/email_chain.h"
#include "core/sms/reassembly/nokia_step.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <limits>
#include <map>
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

/// About the memory that a waiting PDU takes. It does not use sizeof, so that every build groups alike.
std::size_t waitingBytesOf(const DecodedPdu& pdu) {
    return 1024 + 2 * pdu.octets.size() + 128 * pdu.layout.elements.size() + 512 * pdu.problems.size();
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
    State(Handlers handlers, Repeats repeats) : m_handlers(std::move(handlers)), m_repeats(repeats) {}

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
        if (!indexedPdu.decoded.concatenation())
            return m_emailChains.add(std::move(indexedPdu), m_handlers.message);
        const auto [entry, isNew] = m_open.try_emplace(keyOf(indexedPdu.decoded));
        OpenMessages& open = entry->second;
        if (!isNew) {
            m_overdue.erase(open.touched);
            if (hasTooManyFaultyCopies(open.latest) || hasTooManyFaultyCopies(open.previous))
                close(open, Closing::Early);
        }
        open.touched = indexedPdu.index;
        m_touches.emplace_back(indexedPdu.index, &*entry);
        const std::size_t bytes = waitingBytesOf(indexedPdu.decoded);
        m_waitingBytes += bytes;
        if (!open.latest || !tryAddPart(*open.latest, indexedPdu)) {
            retireLatest(open);
            open.latest = {makeGroup(std::move(indexedPdu))};
        }
        open.latest->bytes += bytes;
        if (m_repeats == Repeats::NewMessages && hasAllParts(*open.latest))
            close(open, Closing::Normal);
        // Only here, so that the result does not depend on how often the caller calls advanceTo().
        while (m_waitingBytes > kMaxWaitingBytes)
            if (Entry* oldest =
                    m_overdue.empty() ? popTouch() : m_overdue.extract(m_overdue.begin()).mapped())
                closeAndErase(*oldest, Closing::Early);
    }

    void advanceTo(std::size_t count) {
        m_count = count;
        m_emailChains.closeBefore(count - std::min(count, kDuplicateWindow), m_handlers.message);
        while (!m_touches.empty() && m_touches.front().first + kDuplicateWindow < m_count)
            if (Entry* entry = popTouch())
                leaveWindow(*entry);
    }

    void finish() {
        m_emailChains.closeBefore(std::numeric_limits<std::size_t>::max(), m_handlers.message);
        m_touches.clear();
        m_overdue.clear();
        for (auto& [key, open] : m_open)
            close(open, Closing::Normal);
        m_open.clear();
    }

private:
    enum class Closing : bool { Normal, Early };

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
        // A gateway's link carries the messages of many senders, each with references of its own.
        if (decoded.wrapping && decoded.wrapping->otherParty)
            key.address += '\0' + toString(*decoded.wrapping->otherParty);
        return key;
    }

    struct WaitingGroup : PduGroup {
        std::size_t bytes = 0;  ///< Its share of m_waitingBytes.
    };

    /// The latest message with one key, and the previous one while the latest might still be a
    /// retransmission.
    struct OpenMessages {
        std::optional<WaitingGroup> previous;
        std::optional<WaitingGroup> latest;
        std::size_t touched = 0;
    };
    using OpenMessageMap = std::unordered_map<MessageKey, OpenMessages, MessageKeyHash>;
    using Entry = OpenMessageMap::value_type;

    static bool hasTooManyFaultyCopies(const std::optional<WaitingGroup>& message) {
        return message && message->faultyCopies.size() >= kMaxFaultyCopies;
    }

    /// Adds a part to the message, or counts it as a duplicate. Returns false if it belongs to another
    /// message.
    bool tryAddPart(WaitingGroup& message, IndexedPdu& indexedPdu) {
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

    void addDuplicate(WaitingGroup& message, IndexedPdu duplicate) {
        ++message.duplicates;
        if (message.firstCopies.size() < kMaxCopiesShown)
            message.firstCopies.push_back(duplicate.index);
        if (hasError(duplicate.decoded.problems)) {
            message.faultyCopies.push_back(std::move(duplicate));
            return;
        }
        message.bytes -= waitingBytesOf(duplicate.decoded);
        m_waitingBytes -= waitingBytesOf(duplicate.decoded);
        if (m_handlers.duplicate)
            m_handlers.duplicate(std::move(duplicate));
    }

    /// Makes the latest message the previous one or, if it is a retransmission, counts its parts as
    /// duplicates.
    void retireLatest(OpenMessages& open) {
        std::optional<WaitingGroup> latest = std::exchange(open.latest, std::nullopt);
        if (latest && open.previous && isRetransmission(*latest, *open.previous)) {
            WaitingGroup& previous = *open.previous;
            previous.duplicates += latest->duplicates;
            previous.bytes += latest->bytes;
            for (IndexedPdu& part : latest->parts)
                addDuplicate(previous, std::move(part));
            std::ranges::move(latest->faultyCopies, std::back_inserter(previous.faultyCopies));
            std::ranges::copy(latest->firstCopies, std::back_inserter(previous.firstCopies));
            previous.firstCopies.resize(std::min(previous.firstCopies.size(), kMaxCopiesShown));
        } else if (auto done = std::exchange(open.previous, std::move(latest))) {
            m_waitingBytes -= done->bytes;
            m_handlers.message(std::move(*done));
        }
    }

    void close(OpenMessages& open, Closing closing) {
        if (!open.latest)
            return;
        retireLatest(open);
        open.previous->closedEarly = closing == Closing::Early;
        m_waitingBytes -= open.previous->bytes;
        m_handlers.message(std::move(*open.previous));
        open.previous.reset();
    }

    void closeAndErase(Entry& entry, Closing closing) {
        close(entry.second, closing);
        m_open.erase(m_open.find(entry.first));
    }

    /// Removes the oldest touch. Returns its entry, unless that was touched again since.
    Entry* popTouch() {
        const auto [index, entry] = m_touches.front();
        m_touches.pop_front();
        if (m_touches.size() > kPrefetchDistance)
            prefetch(std::span(m_touches[kPrefetchDistance].second, 1));
        return entry->second.touched == index ? entry : nullptr;
    }

    void leaveWindow(Entry& entry) {
        OpenMessages& open = entry.second;
        // The total is taken from the key, because the parts are no longer in the CPU cache.
        if (!open.latest || open.latest->parts.size() == entry.first.concatenation.total)
            return closeAndErase(entry, Closing::Normal);
        m_overdue.emplace(open.touched, &entry);
        open.latest->parts.shrink_to_fit();
        if (open.previous)
            open.previous->parts.shrink_to_fit();
    }

    Handlers m_handlers;
    Repeats m_repeats;
    std::size_t m_count = 0;
    std::size_t m_waitingBytes = 0;
    OpenMessageMap m_open;
    EmailChainGrouper m_emailChains;
    /// The parts within the duplicate window. An entry is erased only at its last touch, so no pointer
    /// dangles.
    std::deque<std::pair<std::size_t, Entry*>> m_touches;
    std::map<std::size_t, Entry*> m_overdue;  ///< The incomplete entries before the window, by last touch.
};

PduGrouper::PduGrouper(Handlers handlers, Repeats repeats)
    : m_state(std::make_unique<State>(std::move(handlers), repeats)) {}

PduGrouper::~PduGrouper() = default;

void PduGrouper::add(DecodedPdu&& decoded, const CaptureMetadata& metadata) {
    m_state->add(std::move(decoded), metadata);
}

bool PduGrouper::isSinglePart(DecodedPdu& decoded) {
    detectTextHeader(decoded);
    const Concatenation* concatenation = decoded.concatenation();
    return concatenation ? concatenation->total <= 1 : !decoded.pdu || !chainMarksOf(*decoded.pdu).any();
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
