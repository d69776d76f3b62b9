#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Undoes the mistakes that senders make in one PDU. Each repair is tried only on a PDU that looks wrong.
namespace ems::diagnosis {

enum class Mistake : std::uint8_t {
    HeaderFlagClear,
    FillBitsMissing,
    FillBitsWrong,
    NotPacked,
    PackedTwice,
    PackedAsHex,
    ByteOrder,
};

struct Repair {
    Mistake mistake;
    UserData userData;  ///< As it was probably meant.
    /// False: it reads better, but that counts only if another part of the message shows the same mistake.
    bool convincing = true;
    std::size_t fillBits = 0;  ///< For FillBitsWrong, those that the sender left.
};

/// The octets from the start of TP-UD on, even beyond what TP-UDL announces.
inline ByteSpan userDataOctetsOf(const DecodedPdu& part) {
    return ByteSpan(part.octets).subspan(std::min(part.layout.all.firstOctet(), part.octets.size()));
}

// For all of these, `part.pdu` must be set.

/// For user data that starts with a header although TP-UDHI is clear.
std::optional<Repair> repairHeaderFlag(const DecodedPdu& part);

/// For 7-bit text: the best of the other ways to read its bits.
std::optional<Repair> repairPacking(const DecodedPdu& part);

std::optional<Repair> repairByteOrder(const DecodedPdu& part);

}  // namespace ems::diagnosis
