#pragma once

#include "core/base/alphabet/cbs_coding.h"
#include "core/sms/tpdu/address.h"
#include "core/sms/tpdu/user_data.h"
#include "core/sms/tpdu/validity.h"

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

/// TP-PI (9.2.3.27). A field that is not flagged here is still sent if it has a non-default value.
struct ParameterIndicator {
    bool protocol = false;
    bool dcs = false;
    bool userData = false;
    std::uint8_t reserved = 0;  ///< Bits 6 to 3, as a number.
    Bytes extension;            ///< The low seven bits of each further octet.
    Bytes additional;           ///< What follows TP-UD, as a reserved bit announces.

    bool announcesMore() const;
    bool operator==(const ParameterIndicator&) const = default;
};

/// The fields that only SMS-STATUS-REPORT has (9.2.2.3).
struct StatusReport {
    std::uint8_t messageReference = 0;
    std::uint8_t status = 0;
    Timestamp timestamp;  ///< When the service centre took the message.
    Timestamp dischargeTime;
    bool ofCommand = false;  ///< TP-SRQ.
    bool moreMessages = false;
    bool loopPrevention = false;
    std::optional<ParameterIndicator> parameters;  ///< None: sent only if a later field is.
    bool operator==(const StatusReport&) const = default;
};

/// The values of TP-CT (9.2.3.19) that have a name.
enum class CommandType : std::uint8_t { Enquiry, CancelStatusReport, Delete, EnableStatusReport };

/// The fields that only SMS-COMMAND has (9.2.2.4). Its TP-CD is the user data, in octets.
struct SmsCommand {
    std::uint8_t messageReference = 0;
    CommandType type = CommandType::Enquiry;
    std::uint8_t messageNumber = 0;  ///< The TP-MR of the message that it acts on.
    bool operator==(const SmsCommand&) const = default;
};

/// The fields that only SMS-SUBMIT-REPORT has (9.2.2.2a).
struct SubmitReport {
    std::optional<std::uint8_t> failureCause;  ///< With it the report is for RP-ERROR, without for RP-ACK.
    Timestamp timestamp;
    ParameterIndicator parameters;
    bool operator==(const SubmitReport&) const = default;
};

/// The fields that only SMS-DELIVER-REPORT has (9.2.2.1a).
struct DeliverReport {
    std::optional<std::uint8_t> failureCause;  ///< As in SubmitReport.
    ParameterIndicator parameters;
    bool operator==(const DeliverReport&) const = default;
};

/// The fields of a Cell Broadcast page (TS 23.041 9.4.1.2).
struct Broadcast {
    std::uint16_t serialNumber = 0;
    std::uint16_t messageIdentifier = 0;
    std::string language;   ///< ISO 639, sent in the coding scheme or before the text. Empty: none.
    std::uint8_t page = 1;  ///< The planner numbers the pages; an envelope has 1 of 1.
    std::uint8_t pages = 1;
    bool operator==(const Broadcast&) const = default;
};

/// A USSD string holds only text; its coding scheme is sent separately.
struct Ussd {
    std::string language;  ///< As in Broadcast.
    bool operator==(const Ussd&) const = default;
};

/// In the order of the alternatives of PduHead::kind.
enum class PduType : std::uint8_t {
    Submit,
    Deliver,
    StatusReport,
    Command,
    SubmitReport,
    DeliverReport,
    Broadcast,
    Ussd
};

/// False for pages and USSD strings, which have no SMSC prefix, TP-MTI or length, and coding groups of their
/// own.
constexpr bool isTpdu(PduType type) {
    return type < PduType::Broadcast;
}

inline DataCoding decodeDcs(PduType type, std::uint8_t dcs) {
    return isTpdu(type) ? decodeDcs(dcs) : decodeCbsDcs(dcs).coding;
}

enum class Direction : std::uint8_t { FromHandset, ToHandset };

/// The properties of a PDU type, other than its own fields.
struct PduTraits {
    SourceText name;
    std::string_view clause;
    std::uint8_t mti = 0;
    Direction direction = Direction::FromHandset;
    std::uint8_t unusedBits = 0;  ///< Of the first octet.
    bool hasAddress = false;
    bool hasStatusReportFlag = false;
    bool isMessage = false;  ///< Only these have a reply path, and can be concatenated.
};

const PduTraits& traitsOf(PduType type);
SourceText nameOf(PduType type);

/// The fields before the data coding scheme and the user data. Those that a type lacks are not written.
struct PduHead {
    using Kind =
        std::variant<Submit, Deliver, StatusReport, SmsCommand, SubmitReport, DeliverReport, Broadcast, Ussd>;

    Kind kind;
    std::optional<Address> smsc;
    Address address;            ///< TP-DA, TP-OA or TP-RA.
    bool statusReport = false;  ///< TP-SRR or TP-SRI.
    bool replyPath = false;
    std::uint8_t protocol = 0;

    PduType type() const { return static_cast<PduType>(kind.index()); }
    /// Null where there is no TP-PI.
    const ParameterIndicator* parameters() const;
    bool operator==(const PduHead&) const = default;
};

/// The fields of a type, each at its default.
PduHead::Kind kindOf(PduType type);

/// A command has no TP-DCS; its data is read as if it had this one.
constexpr std::uint8_t kCommandDcs = 0x04;

/// The address type of a command that refers to no particular message (9.2.2.4).
constexpr std::uint8_t kNoAddressType = 0x00;

struct Pdu {
    PduHead head;
    std::uint8_t dcs = 0;
    UserData userData;

    DataCoding coding() const { return decodeDcs(head.type(), dcs); }
    Alphabet alphabet() const {
        return head.type() == PduType::Command ? Alphabet::EightBit : payloadAlphabetOf(coding());
    }
    bool operator==(const Pdu&) const = default;
};

/// The octets of TP-UD or TP-CD that `head` leaves: 140 in a message, and 131 to 159 in the other TPDUs. A
/// status report has one more where `dcs` is known to be 0. A page has 82, and a USSD string 160.
std::size_t userDataRoom(const PduHead& head, std::optional<std::uint8_t> dcs = {});

/// The SMSC prefix and the TPDU, or a page or a string. Refuses a faulty address, and user data that does not
/// fit.
Result<Bytes> writePdu(const Pdu& pdu);

}  // namespace ems
