// The fields of submit_sm, deliver_sm and data_sm, in wire order.
#include "core/sms/wrappers/smpp_fields.h"

#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/scheme_fields.h"
#include "core/sms/wrappers/smpp_options.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "core/sms/wrappers/smpp_translation.h"
#include "core/sms/wrappers/smpp_user_data.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kSmppLength{"wrapper-length", Severity::Error, "SMPP 3.4 5.1.1",
                                  say("Problem", "command_length is %1, but the PDU has %2 octets.")};
constexpr ProblemKind kSmppTooLong{"wrapper-length", Severity::Error, "",
                                   say("Problem", "The SMPP PDU has %1 octets; at most %2 are read.")};
constexpr ProblemKind kSmppUnknownCommand{"wrapper-type", Severity::Error, "SMPP 3.4 5.1.2",
                                          say("Problem", "SMPP has no command hex %1.")};
constexpr ProblemKind kSmppOpenString{
    "smpp-string", Severity::Error, "SMPP 3.4 3.1",
    say("Problem", "The PDU ends within %1, before its closing zero octet.")};
constexpr ProblemKind kSmppBadTime{
    "smpp-time", Severity::Warning, "SMPP 3.4 7.1",
    say("Problem", "%1 is not a time in the form YYMMDDhhmmsstnnp, and is ignored.")};
constexpr ProblemKind kSmppOptionLength{
    "smpp-option-length", Severity::Warning, "SMPP 3.4 5.3.2",
    sayN("Problem", "The option %1 should have %n octet(s), and has %2.")};
constexpr ProblemKind kSmppTwoMessages{
    "smpp-two-messages", Severity::Warning, "SMPP 3.4 3.2.3",
    say("Problem", "Both short_message and message_payload hold data; only message_payload is shown.")};

constexpr std::array kSmppModes{say("Field", "The service centre’s default"), say("Field", "Datagram"),
                                say("Field", "Forward"), say("Field", "Store and forward")};
constexpr std::array kSmppReceiptRequests{say("Field", "None"), say("Field", "On success or failure"),
                                          say("Field", "On failure"), say("Field", "On success")};

Phrase smppTypeName(unsigned type) {
    switch (type) {
    case 0: return say("Field", "An ordinary message")();
    case 1: return say("Field", "A delivery receipt")();
    case 2:
    case 4: return say("Field", "An acknowledgement from the recipient")();
    case 6: return say("Field", "The end of a conversation")();
    case 8: return say("Field", "An intermediate notification")();
    default: return kReserved();
    }
}

Phrase smppPlanName(unsigned plan) {
    switch (plan) {
    case 6: return verbatim("E.212");
    case 14: return verbatim("IP");
    case 18: return verbatim("WAP");
    default: return plan == 5 ? kReserved() : numberingPlanName(plan);
    }
}

constexpr FieldSpec kSmppHead{"smpp", say("Field", "SMPP header"), "SMPP 3.4 3.2"};
constexpr FieldSpec kSmppCommandLength{"command_length", say("Field", "Length"), "", 32, inOctets};
constexpr FieldSpec kSmppCommandId{"command_id", say("Field", "Command"), "", 32,
                                   [](unsigned id) { return verbatim(smppCommandName(SmppCommand{id})); }};
constexpr FieldSpec kSmppStatus{"command_status", say("Field", "Status"), "", 32, smppStatusName};
constexpr FieldSpec kSmppSequence{"sequence_number", say("Field", "Sequence number"), "", 32};
constexpr FieldSpec kSmppService{"service_type", say("Field", "Service type"), "SMPP 3.4 5.2.11"};
constexpr FieldSpec kSmppSource{"source_addr", say("Field", "Originator"), "SMPP 3.4 5.2.8", 0,
                                nullptr,       FieldRole::Address};
constexpr FieldSpec kSmppDestination{
    "destination_addr", say("Field", "Destination"), "SMPP 3.4 5.2.9", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kSmppTon{"ton", say("Field", "Type of number"), "SMPP 3.4 5.2.5", 8,
                             [](unsigned ton) { return nameFromEnum<TypeOfNumber>(std::min(ton, 7U)); }};
constexpr FieldSpec kSmppNpi{"npi", say("Field", "Numbering plan"), "SMPP 3.4 5.2.6", 8, smppPlanName};
constexpr FieldSpec kSmppAddressText{"addr", say("Field", "Address")};
constexpr FieldSpec kSmppEsm{"esm_class", say("Field", "Kind of message"), "SMPP 3.4 5.2.12", 8};
constexpr FieldSpec kSmppReplyPath{"reply-path", say("Field", "Reply path"), "", 1, yesOrNo};
constexpr FieldSpec kSmppUdhi{"udhi", say("Field", "Has a header"), "", 1, yesOrNo};
constexpr FieldSpec kSmppType{"message-type", say("Field", "Message type"), "", 4, smppTypeName};
constexpr FieldSpec kSmppMode{"mode", say("Field", "Mode of delivery"), "", 2, nameFromList<kSmppModes>};
constexpr FieldSpec kSmppProtocol{"protocol_id", say("Field", "Protocol identifier"), "SMPP 3.4 5.2.13", 8,
                                  protocolName};
constexpr FieldSpec kSmppPriority{"priority_flag", say("Field", "Priority"), "SMPP 3.4 5.2.14", 8};
constexpr FieldSpec kSmppSchedule{
    "schedule_delivery_time", say("Field", "Time to deliver"), "SMPP 3.4 5.2.15", 0, nullptr,
    FieldRole::Time};
constexpr FieldSpec kSmppValidity{
    "validity_period", say("Field", "Validity period"), "SMPP 3.4 5.2.16", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kSmppRegistered{
    "registered_delivery", say("Field", "Receipt requested"), "SMPP 3.4 5.2.17", 8,
    [](unsigned value) { return nameFromList<kSmppReceiptRequests>(value & 3); }};
constexpr FieldSpec kSmppReplace{"replace_if_present_flag", say("Field", "Replace a waiting message"),
                                 "SMPP 3.4 5.2.18", 8, yesOrNo};
constexpr FieldSpec kSmppDataCoding{"data_coding", say("Field", "Coding"), "SMPP 3.4 5.2.19", 8,
                                    smppCodingName};
constexpr FieldSpec kSmppCanned{"sm_default_msg_id", say("Field", "Number of a stored text"),
                                "SMPP 3.4 5.2.20", 8};
constexpr FieldSpec kSmppSmLength{"sm_length", say("Field", "User data length"), "SMPP 3.4 5.2.21", 8,
                                  inOctets};
constexpr FieldSpec kSmppShortMessage{"short_message", say("Field", "User data"), "SMPP 3.4 5.2.22"};
constexpr FieldSpec kSmppPayload{"message_payload", say("Field", "User data"), "SMPP 3.4 5.3.2.32"};
constexpr FieldSpec kSmppOptionField{"option", say("Field", "Option"), "SMPP 3.4 5.3.2", 0,
                                     nullptr,  FieldRole::Header};
constexpr FieldSpec kSmppTagField{"tag", say("Field", "Tag"), "", 16};
constexpr FieldSpec kSmppOptionSize{"length", say("Field", "Length"), "", 16, inOctets};
constexpr FieldSpec kSmppValue{"value", say("Field", "Value")};

class SmppFieldReader {
public:
    explicit SmppFieldReader(const WrapperReader& reader) : m_reader(reader), m_in(reader.in) {}

    std::optional<SmppMessage> run() && {
        readHeader();
        m_message.serviceType = readString(kSmppService);
        m_message.source = readSmppAddress(kSmppSource);
        m_message.destination = readSmppAddress(kSmppDestination);
        readEsmClass();
        if (m_message.command == SmppCommand::DataSm)
            readDataSmFields();
        else
            readSubmitSmFields();
        if (!m_in.ok()) {
            m_in.skipRest();
            return std::nullopt;
        }
        readShortMessage();
        while (m_in.ok() && m_in.octetsLeft() > 0)
            readOption();
        m_whole = m_whole && m_in.ok();
        m_in.skipRest();
        translateSmppMessage(m_reader, m_message, m_optionBits, std::move(m_pdu));
        return m_whole ? std::optional(std::move(m_message)) : std::nullopt;
    }

private:
    void readHeader() {
        const std::size_t size = m_in.octetsLeft();
        {
            const FieldReader::Group group(m_in, kSmppHead);
            const std::size_t length = m_in.read(kSmppCommandLength);
            m_reader.wrapping.lengths.push_back({m_in.lastRange(), {0, size * 8}});
            m_whole = length == size;
            if (m_in.ok() && !m_whole)
                m_in.report(kSmppLength(length, size));
            m_message.command = SmppCommand{m_in.read(kSmppCommandId)};
            m_in.read(kSmppStatus);
            m_message.sequence = m_in.read(kSmppSequence);
        }
        const std::string name = smppCommandName(m_message.command);
        m_in.annotate([&name](Field& field) { field.value = name; });
        if (!m_in.ok() || (carriesMessage(m_message.command) && size <= kMaxSmppOctets))
            return;
        if (size > kMaxSmppOctets)
            m_in.report(kSmppTooLong(size, kMaxSmppOctets), BitRange::ofOctets(0, 4));
        else if (name.empty())
            m_in.report(kSmppUnknownCommand(toHex(ByteSpan(m_reader.decoded.octets).subspan(4, 4))),
                        BitRange::ofOctets(4, 4));
        else
            m_reader.reportNoMessage(name);
        m_in.stop();
    }

    std::string readString(const FieldSpec& spec) {
        const std::string_view rest = asText(m_in.rest());
        const std::size_t end = rest.find('\0');
        if (m_in.ok() && end == std::string_view::npos) {
            m_in.report(kSmppOpenString(spec.name), {m_in.position(), m_in.bitsLeft()});
            m_in.stop();
        }
        if (!m_in.ok())
            return {};
        m_in.readOctets(spec, end + 1);
        m_in.annotate([&](Field& field) { field.value = latin1ToUtf8(rest.substr(0, end)); });
        return std::string(rest.substr(0, end));
    }

    SmppAddress readSmppAddress(const FieldSpec& spec) {
        SmppAddress address;
        {
            const FieldReader::Group group(m_in, spec);
            address = {m_in.readOctet(kSmppTon), m_in.readOctet(kSmppNpi), readString(kSmppAddressText)};
        }
        m_in.annotate([&address](Field& field) { field.value = toString(toAddress(address)); });
        return address;
    }

    void readEsmClass() {
        m_message.esmClass = octet(readCompound(m_in, kSmppEsm, [this](unsigned) {
            for (const FieldSpec* spec : {&kSmppReplyPath, &kSmppUdhi, &kSmppType, &kSmppMode})
                m_in.read(*spec);
        }));
        m_in.annotate([this](Field& field) { field.meaning = smppTypeName(m_message.esmClass >> 2 & 0xF); });
    }

    std::string readTime(const FieldSpec& spec) {
        std::string text = readString(spec);
        if (text.empty())
            return text;
        const auto time = parseSmppTime(text);
        if (!time) {
            m_in.report(kSmppBadTime(spec.name));
            return text;
        }
        m_in.annotate([&time](Field& field) {
            if (const auto* period = std::get_if<RelativeValidity>(&*time))
                field.meaning = periodName(period->minutes);
            else
                field.meaning = verbatim(toString(std::get<Timestamp>(*time)));
        });
        return text;
    }

    void readSubmitSmFields() {
        m_message.protocolId = m_in.readOctet(kSmppProtocol);
        m_message.priority = m_in.readOctet(kSmppPriority);
        m_message.scheduleDeliveryTime = readTime(kSmppSchedule);
        m_message.validityPeriod = readTime(kSmppValidity);
        m_message.registeredDelivery = m_in.readOctet(kSmppRegistered);
        m_message.replaceIfPresent = m_in.readOctet(kSmppReplace);
        m_message.dataCoding = m_in.readOctet(kSmppDataCoding);
        m_message.defaultMessageId = m_in.readOctet(kSmppCanned);
    }

    void readDataSmFields() {
        m_message.registeredDelivery = m_in.readOctet(kSmppRegistered);
        m_message.dataCoding = m_in.readOctet(kSmppDataCoding);
    }

    /// Returns the octets that the length counts, as far as they are there.
    ByteSpan readCounted(const FieldSpec& length) {
        const std::size_t problemsBefore = m_reader.decoded.problems.size();
        const std::size_t size = m_reader.readLength(length, length.width);
        m_lastCutShort = m_reader.decoded.problems.size() > problemsBefore;
        m_whole = m_whole && !m_lastCutShort;
        return m_in.rest().first(size);
    }

    void readUserDataField(const FieldSpec& spec, std::size_t octets) {
        const FieldReader::Group group(m_in, spec);
        const FieldReader::Window window(m_in, octets);
        readSmppUserData(m_reader, m_message, m_pdu);
        m_reader.decoded.layout.truncated = m_lastCutShort;
    }

    /// Even no user data has a coding scheme and a place.
    void readShortMessage() {
        if (m_message.command != SmppCommand::DataSm)
            m_message.shortMessage = toBytes(readCounted(kSmppSmLength));
        readUserDataField(kSmppShortMessage, m_message.shortMessage.size());
    }

    void readOption() {
        const std::size_t start = m_in.position();
        SmppOption option;
        {
            const FieldReader::Group group(m_in, kSmppOptionField);
            option.tag = SmppTag{static_cast<std::uint16_t>(m_in.read(kSmppTagField))};
            option.value = toBytes(readCounted(kSmppOptionSize));
            if (option.tag != SmppTag::MessagePayload && m_in.ok())
                readOptionValue(option);
        }
        if (!m_in.ok())
            return;
        m_in.annotate([&option](Field& field) { describeOption(option, field); });
        if (option.tag == SmppTag::MessagePayload && !option.value.empty()) {
            if (!m_message.userData().empty())
                m_in.report(kSmppTwoMessages(), {start, m_in.position() - start});
            readUserDataField(kSmppPayload, option.value.size());
        }
        m_optionBits.push_back({start, m_in.position() - start});
        m_message.options.push_back(std::move(option));
    }

    void readOptionValue(const SmppOption& option) {
        const SmppOptionKind* kind = findSmppOption(option.tag);
        const std::size_t size = option.value.size();
        const bool isNumber = kind && kind->value == SmppValueKind::Number;
        if (isNumber && size == kind->octets) {
            m_in.read(kSmppValue, static_cast<unsigned>(8 * size));
            return;
        }
        if (isNumber)
            m_in.report(kSmppOptionLength(kind->octets, kind->name, size));
        m_in.readOctets(kSmppValue, size);
        if (const std::string_view text = asText(option.value);
            kind && kind->value == SmppValueKind::Text && size > 0)
            m_in.annotate(
                [text](Field& field) { field.value = latin1ToUtf8(text.substr(0, text.find('\0'))); });
    }

    static void describeOption(const SmppOption& option, Field& field) {
        const SmppOptionKind* kind = findSmppOption(option.tag);
        const std::string name = kind ? std::string(kind->name) : std::string();
        field.children.front().meaning = kind ? verbatim(name) : say("Field", "Unknown")();
        if (field.children.back().spec != &kSmppValue) {
            field.value = name;
            return;
        }
        Field& value = field.children.back();
        if (option.tag == SmppTag::MessageState && option.value.size() == 1)
            field.meaning = value.meaning = smppStateName(SmppState{option.value[0]});
        field.value = (kind ? name + " = " : name) + toString(value.value);
    }

    const WrapperReader& m_reader;
    FieldReader& m_in;
    SmppMessage m_message;
    std::vector<BitRange> m_optionBits;
    Pdu m_pdu;  ///< Its coding scheme and its user data.
    bool m_whole = true;
    bool m_lastCutShort = false;
};

}  // namespace

WrapperShape smppShapeOf(ByteSpan octets) {
    WrapperShape shape = WrapperShape::Other;
    while (!octets.empty()) {
        const auto header = smppHeaderOf(octets);
        if (!header || header->length < kSmppHeaderOctets || header->length > octets.size() ||
            smppCommandName(header->command).empty())
            return WrapperShape::Other;
        shape = std::max(shape, carriesMessage(header->command) ? WrapperShape::WithMessage
                                                                : WrapperShape::WithoutMessage);
        octets = octets.subspan(header->length);
    }
    return shape;
}

std::optional<SmppMessage> readSmppFields(const WrapperReader& reader) {
    return SmppFieldReader(reader).run();
}

Result<SmppMessage> readSmppMessage(ByteSpan octets) {
    DecodedPdu decoded{.octets = toBytes(octets)};
    FieldReader in(decoded.octets, decoded.problems);
    Wrapping wrapping;
    if (auto message = readSmppFields({in, {}, decoded, wrapping}))
        return std::move(*message);
    return fail(*std::ranges::find(decoded.problems, Severity::Error, &Problem::severity));
}

}  // namespace ems
