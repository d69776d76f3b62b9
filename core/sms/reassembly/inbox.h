#pragma once

#include "core/sms/reassembly/grouping.h"
#include "core/sms/reassembly/received.h"

namespace ems {

/// The octets of a PDU, and the line of the file that they stood on.
struct RawPdu {
    Bytes octets;
    std::optional<std::size_t> line;
    PduClues clues;
};

/// Adds the place of a PDU in its file: its line, or as the key its packet.
Problem locatedAt(Problem problem, std::optional<std::size_t> line, const PduClues& clues);

/// Reads a PDU by its clues, where the user's `hints` do not overrule them.
DecodedPdu readRawPdu(RawPdu raw, const ReadHints& hints = {}, Explain explain = Explain::No);

/// The same PDU on its own, with its field tree.
DecodedPdu explained(const Arrival& arrival, const ReadHints& hints);

/// Puts a message together, and says what was left aside. `hints` are those that its parts were read with.
Received assembleGathered(Gathered message, const ReadHints& hints = {}, Explain explain = Explain::No);

/// The PDUs of one message, as indices into the list that was grouped.
struct PartGroup {
    std::size_t first = 0;
    std::vector<std::size_t> parts;  ///< In the order of their part numbers, each number once.
    std::size_t duplicates = 0;
    std::vector<std::size_t> faulty;  ///< Those of the duplicates that have an error.
};

PartGroup indicesOf(const Gathered& message);

/// PDUs in any order, sorted into messages in order of first appearance. Only their octets are kept: a
/// message is put together when it is asked for.
class Inbox {
public:
    explicit Inbox(std::vector<RawPdu> pdus, const ReadHints& hints = {});

    /// For PDUs that are grouped already.
    Inbox(std::vector<RawPdu> pdus, const ReadHints& hints, std::vector<PartGroup> groups);

    std::span<const PartGroup> groups() const { return m_groups; }

    Received message(const PartGroup& group, Explain explain = Explain::No) const;

    /// The parts of a message and their faulty copies, as they came and in that order.
    std::vector<RawPdu> pdusOf(const PartGroup& group) const;

private:
    ReadHints m_hints;
    std::vector<RawPdu> m_pdus;
    std::vector<PartGroup> m_groups;
};

}  // namespace ems
