#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <chrono>

namespace ems {

/// What a log or a capture says about one PDU, other than its octets.
struct CaptureMetadata {
    std::optional<bool> smsc;  ///< Whether it starts with an SMSC prefix.
    std::optional<Direction> direction;
    bool broadcast = false;  ///< It is a Cell Broadcast page.
    bool packet = false;     ///< Its "line" is the number of a packet in a capture.
    std::optional<std::chrono::sys_seconds> captured;
    std::optional<std::uint8_t> ussdDcs;  ///< It is a USSD string, with this coding scheme.
    Wrapper wrapper = Wrapper::None;
    std::uint8_t page = 0;  ///< Which page of a UMTS broadcast it stands for, from 0.
    /// Of an SMPP receipt: the low octet of the sequence number of the message that it reports on.
    std::optional<std::uint8_t> answeredSequence;
    bool operator==(const CaptureMetadata&) const = default;
};

/// A PDU with its place in the order of arrival, from 0.
struct IndexedPdu {
    std::size_t index = 0;
    CaptureMetadata metadata;
    DecodedPdu decoded;
};

/// A log can repeat a part any number of times; at most this many copies are shown.
constexpr std::size_t kMaxCopiesShown = 255;

/// The PDUs of one message.
struct PduGroup {
    std::size_t first = 0;          ///< The index of the first PDU, in `parts` or `faultyCopies`.
    std::vector<IndexedPdu> parts;  ///< In the order of their part numbers, each number once.
    std::size_t duplicates = 0;
    std::vector<IndexedPdu> faultyCopies;  ///< The duplicates that have an error.
    std::vector<std::size_t> firstCopies;  ///< The indices of up to kMaxCopiesShown duplicates.
    bool closedEarly = false;              ///< By a limit of the PduGrouper.
};

/// Creates a group that holds only this PDU.
PduGroup makeGroup(IndexedPdu&& indexedPdu);

/// Sorts a stream of PDUs into messages. Parts belong together when their type, address, reference and count
/// agree (9.2.3.24.1). A part that differs from the one already stored starts a new message, since references
/// are reused. An unreadable PDU is a message of its own.
///
/// Each PDU is delivered once, in a message or as a duplicate. Messages are not delivered in order of
/// arrival: an incomplete one is held until finish() or a limit, and a complete one is held for a while to
/// collect duplicates.
class PduGrouper {
public:
    /// A complete message is delivered after this many PDUs without a copy of one of its parts.
    static constexpr std::size_t kDuplicateWindow = 4096;
    /// Past this, the messages that have waited longest are closed early. A PDU counts 1 kB and more.
    static constexpr std::size_t kMaxWaitingBytes = std::size_t{48} << 20;
    /// A message with this many faulty copies is closed early.
    static constexpr std::size_t kMaxFaultyCopies = 1024;

    struct Handlers {
        std::function<void(PduGroup)> message;
        std::function<void(IndexedPdu)> duplicate;  ///< One without an error. Optional.
    };

    /// What the parts are that come again after their message is complete. A live view cannot wait for
    /// duplicates, and so has each message delivered with its last part.
    enum class Repeats : bool { Duplicates, NewMessages };

    explicit PduGrouper(Handlers handlers, Repeats repeats = Repeats::Duplicates);
    ~PduGrouper();

    void add(DecodedPdu&& decoded, const CaptureMetadata& metadata = {});

    /// Whether a PDU is a complete message. Also detects a Nokia text header, which may make it a part. A
    /// caller that numbers the PDUs itself need not pass such a PDU in, and only skips its index.
    static bool isSinglePart(DecodedPdu& decoded);
    /// Adds a PDU for which isSinglePart() is false. Indices must increase.
    void addPart(IndexedPdu&& indexedPdu);
    /// Sets the total number of PDUs seen so far.
    void advanceTo(std::size_t count);

    /// Delivers all pending messages.
    void finish();

private:
    class State;
    std::unique_ptr<State> m_state;
};

}  // namespace ems
