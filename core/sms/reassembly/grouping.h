#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <chrono>

namespace ems {

/// What a log tells about one PDU besides its octets.
struct PduClues {
    std::optional<bool> smsc;  ///< Whether it starts with an SMSC prefix.
    std::optional<Direction> direction;
    bool broadcast = false;  ///< It is a Cell Broadcast page.
    bool packet = false;     ///< Its "line" is the number of a packet in a capture.
    std::optional<std::chrono::sys_seconds> captured;
    std::optional<std::uint8_t> ussdDcs;  ///< It is a USSD string, with this coding scheme.
};

/// A PDU with its place in the order of arrival, from 0.
struct Arrival {
    std::size_t index = 0;
    PduClues clues;
    DecodedPdu decoded;
};

/// The PDUs of one message.
struct Gathered {
    std::size_t first = 0;       ///< The index of the PDU that came first; it is among `parts` or `faulty`.
    std::vector<Arrival> parts;  ///< In the order of their part numbers, each number once.
    std::size_t duplicates = 0;
    std::vector<Arrival> faulty;  ///< Those of the duplicates that have an error.
};

/// A message of which only this PDU has come.
Gathered startedBy(Arrival&& arrival);

/// Sorts a stream of PDUs into messages. Parts belong together when their type, address, reference and count
/// agree (9.2.3.24.1). A part that differs from the one already there starts a new message, since references
/// come round again. An unreadable PDU is a message of its own.
///
/// Each PDU is handed out once, in a message or as a duplicate, and messages not in the order of arrival: one
/// that lacks a part waits to the end, and a whole one waits for duplicates.
class Grouper {
public:
    /// A whole message is let go when this many PDUs have passed without a copy of one of its parts.
    static constexpr std::size_t kHorizon = 4096;

    struct Handlers {
        std::function<void(Gathered)> message;
        std::function<void(Arrival)> duplicate;  ///< One without an error. Optional.
    };

    explicit Grouper(Handlers handlers);
    ~Grouper();

    void add(DecodedPdu&& decoded, const PduClues& clues = {});

    /// Whether a PDU is a whole message; notes the Nokia text header that may say otherwise. A caller that
    /// numbers the PDUs itself may keep such a one, and tell of it only by the numbers that it gives below.
    static bool isAlone(DecodedPdu& decoded);
    /// For a PDU that is not alone. Indices must rise.
    void addPart(Arrival&& arrival);
    /// So many PDUs have come in all.
    void advanceTo(std::size_t count);

    /// Hands out all that still waits.
    void finish();

private:
    class State;
    std::unique_ptr<State> m_state;
};

}  // namespace ems
