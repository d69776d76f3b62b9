#include "core/sms/wrappers/relay.h"

#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/tpdu_fields.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr unsigned kReservedRelayType = 7;
constexpr std::uint8_t kRelayUserDataTag = 0x41;
constexpr std::size_t kMaxRelayUserData = 232;
constexpr std::size_t kMaxRelayAddress = 11;
constexpr std::uint8_t kMemoryExceededFcs = 0xD3;

constexpr unsigned kSmsDiscriminator = 9;
constexpr unsigned kCpData = 0x01;
constexpr unsigned kCpAck = 0x04;
constexpr unsigned kCpError = 0x10;

constexpr ProblemKind kNotRelay{"wrapper-type", Severity::Error, "TS 24.011 8.2.2",
                                say("Problem", "The relay message has the reserved type 7.")};
constexpr ProblemKind kNotCp{"wrapper-type", Severity::Error, "TS 24.011 8.1",
                             say("Problem", "This is not an SMS control message: CP-DATA starts with hex 09 "
                                            "01, or another digit in place of the first 0.")};
constexpr ProblemKind kRelayTooLong{
    "no-room", Severity::Error, "TS 24.011 8.2.5.3",
    say("Problem", "The TPDU has %1 octets; a relay message holds at most 232.")};

Phrase relayTypeMeaning(unsigned type) {
    if (type == kReservedRelayType)
        return kReserved();
    return (type % 2 == 0 ? say("Field", "%1, from the handset")
                          : say("Field", "%1, to the handset"))(nameOf(static_cast<RelayType>(type / 2)));
}

std::string_view cpTypeName(unsigned type) {
    return type == kCpData ? "CP-DATA" : type == kCpAck ? "CP-ACK" : type == kCpError ? "CP-ERROR" : "";
}

constexpr FieldSpec kRelayGroup{"relay", say("Field", "Relay layer"), "9.3.2"};
constexpr FieldSpec kRelayTypeField{"RP-MTI", say("Field", "Message type"), "TS 24.011 8.2.2", 3,
                                    relayTypeMeaning};
constexpr FieldSpec kRelayReference{"RP-MR", say("Field", "Message reference"), "TS 24.011 8.2.3", 8};
constexpr FieldSpec kRelayOriginator{"RP-OA",        say("Field", "Originator"), "9.3.2.2", 0, nullptr,
                                     FieldRole::Smsc};
constexpr FieldSpec kRelayDestination{"RP-DA",        say("Field", "Destination"), "9.3.2.1", 0, nullptr,
                                      FieldRole::Smsc};
constexpr FieldSpec kRelayCause{"RP-CS", say("Field", "Cause"), "9.3.2.4"};
constexpr FieldSpec kRelayCauseLength{"length", say("Field", "Length"), "", 8, inOctets};
constexpr FieldSpec kRelayCauseExtension{"extension", say("Field", "Extension bit"), "", 1};
constexpr FieldSpec kRelayCauseValue{"cause", say("Field", "Cause"), "TS 24.011 8.2.5.4", 7, relayCauseName};
constexpr FieldSpec kRelayDiagnostic{"diagnostic", say("Field", "Diagnostic")};
constexpr FieldSpec kRelayDataTag{"RP-UD-IEI", say("Field", "A TPDU follows"), "TS 24.011 8.2.5.3", 8};
constexpr FieldSpec kRelayDataLength{"RP-UDL", say("Field", "Length of the TPDU"), "TS 24.011 8.2.5.3", 8,
                                     inOctets};

constexpr std::array kTransactionOrigins{say("Field", "The sender of this message"),
                                         say("Field", "The receiver of this message")};
constexpr FieldSpec kCpGroup{"control", say("Field", "Control layer"), "TS 24.011 7.2"};
constexpr FieldSpec kCpOrigin{"TI-flag", say("Field", "Who began the transaction"), "", 1,
                              nameFromList<kTransactionOrigins>};
constexpr FieldSpec kCpTransaction{"TI", say("Field", "Transaction identifier"), "", 3};
constexpr FieldSpec kCpDiscriminator{"PD", say("Field", "Protocol discriminator"), "", 4, [](unsigned value) {
                                         return value == kSmsDiscriminator ? verbatim("SMS") : Phrase{};
                                     }};
constexpr FieldSpec kCpType{"CP-MTI", say("Field", "Message type"), "TS 24.011 8.1.3", 8,
                            [](unsigned type) { return verbatim(std::string(cpTypeName(type))); }};
constexpr FieldSpec kCpCause{"CP-Cause", say("Field", "Cause"), "TS 24.011 8.1.4.2", 8};
constexpr FieldSpec kCpLength{"CP-UDL", say("Field", "Length of the relay message"), "TS 24.011 8.1.4.1", 8,
                              inOctets};

/// Moves past a length and its value. False if the value is over `maximum` or not all there.
bool skipCounted(ByteSpan& octets, std::size_t maximum) {
    if (octets.empty() || octets[0] > maximum || octets[0] >= octets.size())
        return false;
    octets = octets.subspan(octets[0] + 1);
    return true;
}

/// Those of RP-DATA: the originator, then the destination.
bool skipAddresses(ByteSpan& octets) {
    if (!skipCounted(octets, kMaxRelayAddress))
        return false;
    return skipCounted(octets, kMaxRelayAddress);
}

/// The relay message settles the direction of its TPDU, and whether a report has a failure cause.
PduType carriedType(const RelayMessage& message, ByteSpan tpdu) {
    const bool fromHandset = message.direction == Direction::FromHandset;
    if (message.type != RelayType::Data)
        return fromHandset ? PduType::DeliverReport : PduType::SubmitReport;
    if (!tpdu.empty() && (tpdu[0] & 3) == traitsOf(PduType::Command).mti)
        return fromHandset ? PduType::Command : PduType::StatusReport;
    return fromHandset ? PduType::Submit : PduType::Deliver;
}

std::uint8_t readRelayCause(const WrapperReader& reader) {
    FieldReader& in = reader.in;
    std::uint8_t cause = 0;
    {
        const FieldReader::Group group(in, kRelayCause);
        const FieldReader::Window window(in, reader.readLength(kRelayCauseLength));
        in.read(kRelayCauseExtension);
        cause = in.readOctet(kRelayCauseValue);
        in.readOctets(kRelayDiagnostic, in.octetsLeft());
    }
    in.annotate([cause](Field& field) {
        field.value = std::int64_t{cause};
        field.meaning = relayCauseName(cause);
    });
    return cause;
}

/// Reads the fields before the TPDU into `message`. Returns the TPDU's length, if there is one.
std::optional<std::size_t> readRelayHead(const WrapperReader& reader, RelayMessage& message) {
    FieldReader& in = reader.in;
    const FieldReader::Group group(in, kRelayGroup);
    in.read(kSpareBits, 5);
    const unsigned type = in.read(kRelayTypeField);
    if (type == kReservedRelayType) {
        in.report(kNotRelay());
        in.stop();
    }
    message.type = static_cast<RelayType>(type / 2);
    message.direction = type % 2 == 0 ? Direction::FromHandset : Direction::ToHandset;
    message.reference = in.readOctet(kRelayReference);
    if (message.type == RelayType::Data) {
        constexpr SourceText kNone = say("Field", "None");
        auto originator = readOctetAddress(in, kRelayOriginator, kNone);
        auto destination = readOctetAddress(in, kRelayDestination, kNone);
        message.center = std::move(message.direction == Direction::FromHandset ? destination : originator);
        return reader.readLength(kRelayDataLength);
    }
    if (message.type == RelayType::Error)
        message.cause = readRelayCause(reader);
    if (message.type == RelayType::MemoryAvailable || in.octetsLeft() == 0 ||
        in.rest()[0] != kRelayUserDataTag)
        return std::nullopt;
    in.read(kRelayDataTag);
    return reader.readLength(kRelayDataLength);
}

void readCarriedTpdu(const WrapperReader& reader, const RelayMessage& message, std::size_t length) {
    FieldReader& in = reader.in;
    const FieldReader::Window window(in, length);
    reader.wrapping.carried = {in.position(), in.bitsLeft()};
    const std::optional<PduType> given = reader.decodeOptions.type;
    const PduType type = given && isTpdu(*given) ? *given : carriedType(message, in.rest());
    readInterpretation(in, {false, type, message.type == RelayType::Error}, reader.decoded);
    if (reader.decoded.pdu)
        reader.decoded.pdu->head.smsc = message.center;
}

/// Returns the length of the relay message, if there is one.
std::optional<std::size_t> readCpHead(const WrapperReader& reader) {
    FieldReader& in = reader.in;
    const FieldReader::Group group(in, kCpGroup);
    in.read(kCpOrigin);
    in.read(kCpTransaction);
    const unsigned discriminator = in.read(kCpDiscriminator);
    const unsigned type = in.read(kCpType);
    if (in.ok() && (discriminator != kSmsDiscriminator || cpTypeName(type).empty())) {
        in.report(kNotCp(), {0, in.position()});
        in.stop();
    }
    if (type == kCpData)
        return reader.readLength(kCpLength);
    if (type == kCpError)
        in.read(kCpCause);
    reader.reportNoMessage(cpTypeName(type));
    return std::nullopt;
}

}  // namespace

std::string_view nameOf(RelayType type) {
    constexpr auto kNames = std::to_array<std::string_view>({"RP-DATA", "RP-ACK", "RP-ERROR", "RP-SMMA"});
    return kNames[std::to_underlying(type)];
}

Phrase relayCauseName(unsigned cause) {
    using Cause = std::pair<unsigned, SourceText>;
    static constexpr auto kCauses = std::to_array<Cause>({
        {1, say("Field", "Unassigned number")},
        {8, say("Field", "Barred by the operator")},
        {10, say("Field", "Call barred")},
        {kRelayTransferRejected, say("Field", "Transfer rejected")},
        {kRelayMemoryExceeded, say("Field", "Memory capacity exceeded")},
        {27, say("Field", "Destination out of order")},
        {28, say("Field", "Unidentified subscriber")},
        {29, say("Field", "Facility rejected")},
        {30, say("Field", "Unknown subscriber")},
        {38, say("Field", "Network out of order")},
        {41, say("Field", "Temporary failure")},
        {42, say("Field", "Congestion")},
        {47, say("Field", "Resources unavailable")},
        {50, say("Field", "Facility not subscribed to")},
        {69, say("Field", "Facility not implemented")},
        {81, say("Field", "Invalid message reference")},
        {95, say("Field", "Semantically incorrect message")},
        {96, say("Field", "Invalid mandatory information")},
        {97, say("Field", "Unknown message type")},
        {98, say("Field", "Message not expected in this state")},
        {99, say("Field", "Unknown information element")},
        {kRelayProtocolError, say("Field", "Protocol error, unspecified")},
        {127, say("Field", "Interworking, unspecified")},
    });
    const auto found = std::ranges::find(kCauses, cause, &Cause::first);
    return found == kCauses.end() ? kReserved() : found->second();
}

RelayMessage relayMessageFor(const DecodedPdu& decoded, std::uint8_t reference) {
    RelayMessage message{.direction = traitsOf(decoded.type).direction,
                         .reference = reference,
                         .tpdu = toBytes(tpduOf(decoded))};
    if (!traitsOf(decoded.type).hasAddress)
        message.type = RelayType::Ack;
    if (!decoded.pdu)
        return message;
    message.center = decoded.pdu->head.smsc;
    const auto noteFailure = [&message](const auto& kind) {
        if constexpr (requires { kind.failureCause; }) {
            if (!kind.failureCause)
                return;
            message.type = RelayType::Error;
            message.cause = message.direction == Direction::ToHandset ? kRelayTransferRejected
                            : kind.failureCause == kMemoryExceededFcs ? kRelayMemoryExceeded
                                                                      : kRelayProtocolError;
        }
    };
    std::visit(noteFailure, decoded.pdu->head.kind);
    return message;
}

Result<Bytes> writeRelayMessage(const RelayMessage& message) {
    if (message.tpdu.size() > kMaxRelayUserData)
        return fail(kRelayTooLong(message.tpdu.size()));
    const bool toHandset = message.direction == Direction::ToHandset;
    Bytes out{octet(std::to_underlying(message.type) * 2 + (toHandset ? 1 : 0)), message.reference};
    if (message.type == RelayType::Data) {
        for (const bool isCenter : {toHandset, !toHandset})
            if (const auto written = writeSmsc(isCenter ? message.center : std::nullopt, out); !written)
                return fail(written.error());
    } else {
        if (message.type == RelayType::Error)
            out.insert(out.end(), {1, message.cause});
        if (message.tpdu.empty())
            return out;
        out.push_back(kRelayUserDataTag);
    }
    out.push_back(octet(message.tpdu.size()));
    append(out, message.tpdu);
    return out;
}

std::optional<std::uint8_t> causeOfBareRelayError(ByteSpan octets) {
    if (relayShapeOf(octets) != WrapperShape::WithoutMessage ||
        octets[0] / 2 != std::to_underlying(RelayType::Error))
        return std::nullopt;
    return octet(octets[3] & 0x7F);
}

WrapperShape relayShapeOf(ByteSpan octets) {
    if (octets.size() < 2 || octets[0] >= kReservedRelayType)
        return WrapperShape::Other;
    const auto type = static_cast<RelayType>(octets[0] / 2);
    ByteSpan rest = octets.subspan(2);
    if (type == RelayType::Data) {
        if (!skipAddresses(rest))
            return WrapperShape::Other;
    } else {
        if (type == RelayType::Error && (rest.empty() || rest[0] == 0 || !skipCounted(rest, 2)))
            return WrapperShape::Other;
        if (rest.empty())
            return WrapperShape::WithoutMessage;
        if (type == RelayType::MemoryAvailable || rest[0] != kRelayUserDataTag)
            return WrapperShape::Other;
        rest = rest.subspan(1);
    }
    return rest.size() > 2 && rest[0] == rest.size() - 1 ? WrapperShape::WithMessage : WrapperShape::Other;
}

WrapperShape cpShapeOf(ByteSpan octets) {
    if (octets.size() < 2 || (octets[0] & 0xF) != kSmsDiscriminator)
        return WrapperShape::Other;
    if (octets[1] == kCpData && octets.size() > 3 && octets[2] == octets.size() - 3)
        return relayShapeOf(octets.subspan(3));
    const bool bare =
        (octets[1] == kCpAck && octets.size() == 2) || (octets[1] == kCpError && octets.size() == 3);
    return bare ? WrapperShape::WithoutMessage : WrapperShape::Other;
}

void readRelayMessage(const WrapperReader& reader) {
    RelayMessage message;
    const auto length = readRelayHead(reader, message);
    reader.in.annotate([&message](Field& field) { field.value = std::string(nameOf(message.type)); });
    if (!length)
        reader.reportNoMessage(nameOf(message.type));
    else if (reader.in.ok())
        readCarriedTpdu(reader, message, *length);
    reader.reportRest();
}

void readCpMessage(const WrapperReader& reader) {
    if (const auto length = readCpHead(reader); length && reader.in.ok()) {
        reader.in.annotate([](Field& field) { field.value = std::string(cpTypeName(kCpData)); });
        const FieldReader::Window window(reader.in, *length);
        readRelayMessage(reader);
    }
    reader.reportRest();
}

}  // namespace ems
