#pragma once

#include "core/sms/tpdu/wrapping.h"

#include <memory>

namespace ems {

/// Whether decoding also builds the field tree for the inspector.
enum class Explain : bool { No, Yes };

/// What is known about the PDUs in advance. Anything unset is detected for each PDU.
struct DecodeOptions {
    std::optional<bool> smsc;
    std::optional<PduType> type;
    std::optional<Direction> direction;  ///< With TP-MTI it gives the type.
    std::optional<bool> rpError;         ///< Whether a report is for RP-ERROR, and so has TP-FCS.
    std::optional<std::uint8_t> dcs;     ///< Of a USSD string, which does not hold its own.

    // These are for readWrapped(); readPdu() knows no wrappers.
    std::optional<Wrapper> wrapper;
    std::optional<SmppAlphabet> smppAlphabet;
};

struct DecodedPdu {
    Bytes octets;
    bool hasSmsc = true;
    std::optional<Pdu> pdu;  ///< None if it ends within its mandatory fields.
    UserDataLayout layout;
    FieldTree fields;  ///< With Explain::Yes; its leaves cover every bit.
    Problems problems;
    std::optional<std::size_t> line;  ///< In the file that it came from.
    PduType type = PduType::Submit;   ///< What it was read as, even if it ends too soon for `pdu`.

    std::optional<Concatenation>
        textConcatenation;                ///< From a Nokia text header, which a higher layer reads.
    std::optional<Concatenation> paging;  ///< Of a broadcast page, with the serial number as its reference.
    std::shared_ptr<const Wrapping> wrapping;  ///< Null unless `octets` are those of a wrapper.

    Wrapper wrapper() const { return wrapping ? wrapping->wrapper : Wrapper::None; }
    const Concatenation* concatenation() const {
        if (paging)
            return &*paging;
        if (textConcatenation)
            return &*textConcatenation;
        if (wrapping && wrapping->concatenation)
            return &*wrapping->concatenation;
        return pdu ? pdu->userData.find<Concatenation>() : nullptr;
    }
    std::size_t sequence() const { return concatenation() ? concatenation()->sequence : 1; }
};

/// Never fails: a faulty PDU gives the fields before the fault, and a problem at its bit.
DecodedPdu readPdu(Bytes octets, const DecodeOptions& decodeOptions = {}, Explain explain = Explain::No);

}  // namespace ems
