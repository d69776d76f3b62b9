#pragma once

#include "core/sms/reassembly/inbox.h"

/// PDUs as they arrive, to be changed by hand (docs/bench.md).
namespace ems {

struct WirePdu {
    RawPdu raw;
    ReadHints hints;
    std::vector<bool> touched;  ///< For each octet, whether it was changed by hand. Empty: none was.

    DecodedPdu read(Explain explain = Explain::No) const { return readRawPdu(raw, hints, explain); }

    /// Holds on to the prefix and type of `decoded`, so that a broken length shows as such, and does not tip
    /// the guess to another reading.
    void pin(const DecodedPdu& decoded);

    /// Puts `with` in place of `count` octets from `first` on. A new TP-MTI frees the type.
    void splice(std::size_t first, std::size_t count, ByteSpan with);

    /// The same for all octets; only those that differ count as touched.
    void replace(ByteSpan octets);
};

/// In the order of arrival.
using Wire = std::vector<WirePdu>;

Wire wireOf(std::vector<RawPdu> pdus, const ReadHints& hints = {});

/// A log can hold one part any number of times; so many copies are enough to look at.
constexpr std::size_t kMostCopiesShown = 255;

/// The PDUs of one message as they came, with the first of its duplicates. `hints` are the inbox's own.
Wire wireOf(const Inbox& inbox, const PartGroup& message, const ReadHints& hints);

/// Each PDU on its own, without its field tree.
std::vector<DecodedPdu> readEach(const Wire& wire);

/// One way to read a PDU.
struct PossibleReading {
    ReadHints hints;
    Problems problems;
};

/// With and without a prefix, as each TPDU; those with the fewest errors and then warnings first. Then as a
/// page, and as a USSD string in each alphabet.
std::vector<PossibleReading> possibleReadings(const Bytes& octets);

/// Such as "SMS-SUBMIT with an SMSC prefix". Both hints must be set.
Phrase describe(const ReadHints& hints);

}  // namespace ems
