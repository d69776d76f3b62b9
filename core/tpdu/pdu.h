#pragma once

#include "core/alphabet/data_coding.h"
#include "core/tpdu/address.h"
#include "core/tpdu/user_data.h"
#include "core/tpdu/validity.h"

namespace ems {

/// The fields that only SMS-SUBMIT has (9.2.2.2).
struct Submit {
    std::uint8_t messageReference = 0;
    bool rejectDuplicates = false;
    Validity validity;
    bool operator==(const Submit&) const = default;
};

/// The fields that only SMS-DELIVER has (9.2.2.1).
struct Deliver {
    Timestamp timestamp;
    bool moreMessages = false;
    bool loopPrevention = false;
    bool operator==(const Deliver&) const = default;
};

/// In the order of the alternatives of PduHead::kind.
enum class PduType : std::uint8_t { Submit, Deliver };

Wording nameOf(PduType type);

/// The fields before the data coding scheme and the user data.
struct PduHead {
    std::variant<Submit, Deliver> kind;
    std::optional<Address> smsc;
    Address address;            ///< TP-DA or TP-OA.
    bool statusReport = false;  ///< TP-SRR or TP-SRI.
    bool replyPath = false;
    std::uint8_t protocol = 0;

    PduType type() const { return static_cast<PduType>(kind.index()); }
    bool operator==(const PduHead&) const = default;
};

struct Pdu {
    PduHead head;
    std::uint8_t dcs = 0;
    UserData userData;

    Alphabet alphabet() const { return payloadOf(decodeDcs(dcs)); }
    bool operator==(const Pdu&) const = default;
};

/// The SMSC prefix and the TPDU. The user data must fit; an address can be at fault.
Result<Bytes> writePdu(const Pdu& pdu);

}  // namespace ems
