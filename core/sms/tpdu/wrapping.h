#pragma once

#include "core/sms/tpdu/pdu.h"

/// What the model knows of the protocols around a message. Their readers are in core/sms/wrappers.
namespace ems {

enum class Wrapper : std::uint8_t {
    None,
    Relay,          ///< RP-DATA, RP-ACK or RP-ERROR (9.3; TS 24.011 7.3).
    CpData,         ///< CP-DATA around a relay message (TS 24.011 7.2.1).
    Smpp,           ///< submit_sm, deliver_sm or data_sm.
    UmtsBroadcast,  ///< All pages of a broadcast in one message (TS 23.041 9.4.2.2).
    EtwsWarning,    ///< The primary notification of an earthquake or tsunami (TS 23.041 9.4.1.3).
};

/// What an SMPP peer means by the "default alphabet", which SMPP leaves to the service centre.
enum class SmppAlphabet : std::uint8_t { Septets, PackedSeptets, Latin1 };

/// A field of a wrapper that counts octets.
struct LengthField {
    BitRange field;
    BitRange counted;
};

/// What a wrapper adds to the message in it.
struct Wrapping {
    Wrapper wrapper = Wrapper::None;
    std::uint8_t page = 0;  ///< Which page of a UMTS broadcast was read, from 0.
    BitRange carried;       ///< The TPDU, or the content of that page. SMPP has neither.
    std::vector<LengthField> lengths;

    // Only SMPP has these.
    std::optional<Address> otherParty;           ///< The sender of a SUBMIT, or the recipient of a DELIVER.
    std::optional<Concatenation> concatenation;  ///< From the sar_* options.
};

}  // namespace ems
