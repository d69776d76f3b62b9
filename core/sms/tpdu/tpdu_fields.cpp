#include "core/sms/tpdu/tpdu_fields.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/broadcast_fields.h"
#include "core/sms/tpdu/email.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/outcomes.h"
#include "core/sms/tpdu/read_problems.h"
#include "core/sms/tpdu/scheme_fields.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr unsigned kReservedMti = 3;

constexpr std::array kValidityFormats{say("Field", "None"), say("Field", "Enhanced"),
                                      say("Field", "Relative"), say("Field", "Absolute")};
constexpr std::array kMoreMessages{say("Field", "More are waiting"), say("Field", "No more are waiting")};
constexpr std::array kReportSubjects{say("Field", "SMS-SUBMIT"), say("Field", "SMS-COMMAND")};

constexpr FieldSpec kFirstOctet{"first-octet", say("Field", "First octet"), "9.2.2", 8};
constexpr FieldSpec kRp{"TP-RP", say("Field", "Reply path"), "9.2.3.17", 1, yesOrNo};
constexpr FieldSpec kUdhi{"TP-UDHI", say("Field", "Has a header"), "9.2.3.23", 1, yesOrNo};
constexpr FieldSpec kSrr{"TP-SRR", say("Field", "Status report requested"), "9.2.3.5", 1, yesOrNo};
constexpr FieldSpec kSri{"TP-SRI", say("Field", "Status report will be sent"), "9.2.3.4", 1, yesOrNo};
constexpr FieldSpec kSrq{"TP-SRQ", say("Field", "Reports on"), "9.2.3.26", 1, nameFromList<kReportSubjects>};
constexpr FieldSpec kVpf{"TP-VPF", say("Field", "Validity format"), "9.2.3.3", 2,
                         nameFromList<kValidityFormats>};
constexpr FieldSpec kRd{"TP-RD", say("Field", "Reject duplicates"), "9.2.3.25", 1, yesOrNo};
constexpr FieldSpec kLp{"TP-LP", say("Field", "Loop prevention"), "9.2.3.28", 1, yesOrNo};
constexpr FieldSpec kMms{"TP-MMS", say("Field", "More messages"), "9.2.3.2", 1, nameFromList<kMoreMessages>};
constexpr FieldSpec kMti{"TP-MTI", say("Field", "Message type"), "9.2.3.1", 2};
constexpr FieldSpec kMr{"TP-MR", say("Field", "Message reference"), "9.2.3.6", 8};
constexpr FieldSpec kDa{"TP-DA", say("Field", "Destination"), "9.2.3.8", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kOa{"TP-OA", say("Field", "Originator"), "9.2.3.7", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kRa{"TP-RA", say("Field", "Recipient"), "9.2.3.14", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kScts{"TP-SCTS", say("Field", "Time stamp"), "9.2.3.11", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kDt{"TP-DT", say("Field", "Discharge time"), "9.2.3.13", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kSt{"TP-ST", say("Field", "Status"), "9.2.3.15", 8, statusName};
constexpr FieldSpec kCt{"TP-CT", say("Field", "Command"), "9.2.3.19", 8, commandName};
constexpr FieldSpec kMn{"TP-MN", say("Field", "Reference of the message"), "9.2.3.18", 8};
constexpr FieldSpec kFcs{"TP-FCS", say("Field", "Failure cause"), "9.2.3.22", 8, failureCauseName};
constexpr FieldSpec kPi{"TP-PI", say("Field", "Parameter indicator"), "9.2.3.27"};
constexpr FieldSpec kPiReserved{"reserved", kReserved};
constexpr FieldSpec kPiUserData{"has-user-data", say("Field", "Has user data"), "", 1, yesOrNo};
constexpr FieldSpec kPiDcs{"has-dcs", say("Field", "Has a coding scheme"), "", 1, yesOrNo};
constexpr FieldSpec kPiProtocol{"has-pid", say("Field", "Has a protocol identifier"), "", 1, yesOrNo};
constexpr FieldSpec kAdditional{"additional", say("Field", "Additional information, discarded"), "9.2.3.27"};
constexpr FieldSpec kStoragePadding{
    "padding", say("Field", "Padding of a SIM record"), "9.2.3.16", 0, nullptr, FieldRole::Padding};

/// A report can quote the header of the message that it is about (9.2.3.24.6). Those elements say nothing
/// about the report itself, and are kept as bytes, as are any that would otherwise lose their place.
void keepQuotedElements(ByteSpan octets, std::vector<Element>& header, UserDataLayout& layout) {
    bool quoting = false;
    for (std::size_t index = 0; index < header.size(); ++index) {
        Element& element = header[index];
        if (const auto indicator = elementAs<SourceIndicator>(element))
            quoting = indicator->source == HeaderSource::Sender;
        layout.quoted.push_back(quoting);
        const BitRange& bits = layout.elements[index];
        if (quoting || std::holds_alternative<Concatenation>(element) ||
            (index > 0 && std::holds_alternative<Ports>(element)))
            element = elementOf(
                {ieiOf(element), toBytes(octets.first(bits.endOctet()).subspan(bits.firstOctet() + 2))});
    }
}

/// Names the addresses and the subject that the text of a message to or from an e-mail gateway starts with.
void explainGatewayText(DecodedPdu& decoded) {
    if (decoded.pdu->head.protocol != kEmailProtocol || !traitsOf(decoded.type).isMessage ||
        decoded.sequence() > 1)
        return;
    for (Field& outer : decoded.fields)
        for (Field& field : outer.children)
            if (field.spec->name == "text")
                field.meaning =
                    describe(parseGatewayText(toString(field.value), decoded.type == PduType::Submit));
}

class TpduReader {
public:
    TpduReader(FieldReader& in, const PduInterpretation& interpretation, Pdu& pdu, UserDataLayout& layout)
        : m_in(in), m_interpretation(interpretation), m_traits(traitsOf(interpretation.type)),
          m_layout(layout), m_pdu(pdu) {}

    /// False when the PDU ends within the fields that its type must have.
    bool run() && {
        m_pdu.head.kind = kindOf(m_interpretation.type);
        if (m_interpretation.hasSmsc)
            m_pdu.head.smsc = readSmsc(m_in);
        readFirstOctet();
        visitTpdu([this](auto& kind) { readRest(kind); });
        if (m_in.ok())
            readTrailingOctets();
        return m_in.ok() || m_hasMandatoryFields;
    }

private:
    void visitTpdu(const auto& read) {
        std::visit(Overloaded{read, [](Broadcast&) {}, [](Ussd&) {}}, m_pdu.head.kind);
    }

    void readFirstOctet() {
        unsigned mti = 0;
        const auto describe = [&](Field& field) {
            field.meaning = mti == m_traits.mti ? m_traits.name() : Phrase{};
        };
        const unsigned value = readCompound(m_in, kFirstOctet, [&](unsigned) {
            m_pdu.head.replyPath =
                m_in.read(m_traits.isMessage ? kRp : kSpareBits, 1) != 0 && m_traits.isMessage;
            m_hasHeader = m_in.readFlag(kUdhi);
            visitTpdu([this](auto& kind) { readFlags(kind); });
            mti = m_in.read(kMti);
            m_in.annotate(describe);
        });
        if (!m_in.ok())
            return;
        m_in.annotate(describe);
        if (mti == kReservedMti && m_interpretation.type == PduType::Deliver) {
            m_in.report(problem::kReservedType());
        } else if (mti != m_traits.mti) {
            m_in.report(problem::kOtherType(mti, m_traits.name));
            m_in.stop();
        } else if (m_interpretation.rpError && (value & m_traits.unusedBits) != 0) {
            m_in.report(problem::kUnusedBits(), {m_in.position() - 8, 8});
        }
    }

    void readFlags(Submit& submit) {
        m_pdu.head.statusReport = m_in.readFlag(kSrr);
        m_validityFormat = m_in.read(kVpf);
        submit.rejectDuplicates = m_in.readFlag(kRd);
    }

    void readFlags(Deliver& deliver) {
        m_pdu.head.statusReport = m_in.readFlag(kSri);
        readQueueFlags(deliver.loopPrevention, deliver.moreMessages);
    }

    void readFlags(StatusReport& report) {
        report.ofCommand = m_in.readFlag(kSrq);
        readQueueFlags(report.loopPrevention, report.moreMessages);
    }

    void readFlags(SmsCommand&) {
        m_pdu.head.statusReport = m_in.readFlag(kSrr);
        m_in.read(kSpareBits, 3);
    }

    void readFlags(SubmitReport&) { m_in.read(kSpareBits, 4); }
    void readFlags(DeliverReport&) { m_in.read(kSpareBits, 4); }

    void readQueueFlags(bool& loopPrevention, bool& moreMessages) {
        m_in.read(kSpareBits, 1);
        loopPrevention = m_in.readFlag(kLp);
        moreMessages = !m_in.readFlag(kMms);
    }

    void readRest(Submit& submit) {
        submit.messageReference = m_in.readOctet(kMr);
        m_pdu.head.address = readAddress(m_in, kDa);
        m_pdu.head.protocol = readPid(m_in);
        m_pdu.dcs = readDcs(m_in);
        submit.validity = readValidity(m_in, m_validityFormat);
        readData();
    }

    void readRest(Deliver& deliver) {
        m_pdu.head.address = readAddress(m_in, kOa);
        m_pdu.head.protocol = readPid(m_in);
        m_pdu.dcs = readDcs(m_in);
        deliver.timestamp = readTimestamp(m_in, kScts);
        readData();
    }

    void readRest(StatusReport& report) {
        report.messageReference = m_in.readOctet(kMr);
        m_pdu.head.address = readAddress(m_in, kRa);
        report.timestamp = readTimestamp(m_in, kScts);
        report.dischargeTime = readTimestamp(m_in, kDt);
        report.status = m_in.readOctet(kSt);
        m_hasMandatoryFields = m_in.ok();
        if (isPadding())
            return noteNoData();
        report.parameters = readIndicator();
        readOptional(*report.parameters);
    }

    void readRest(SmsCommand& command) {
        command.messageReference = m_in.readOctet(kMr);
        m_pdu.head.protocol = readPid(m_in);
        command.type = CommandType{m_in.readOctet(kCt)};
        command.messageNumber = m_in.readOctet(kMn);
        m_pdu.head.address = readAddress(m_in, kDa, AddressPresence::Optional);
        m_pdu.dcs = kCommandDcs;
        readData();
    }

    void readRest(SubmitReport& report) {
        report.failureCause = readCause();
        report.parameters = readIndicator();
        report.timestamp = readTimestamp(m_in, kScts);
        readOptional(report.parameters);
    }

    void readRest(DeliverReport& report) {
        report.failureCause = readCause();
        report.parameters = readIndicator();
        readOptional(report.parameters);
    }

    std::optional<std::uint8_t> readCause() {
        return m_interpretation.rpError ? std::optional(m_in.readOctet(kFcs)) : std::nullopt;
    }

    ParameterIndicator readIndicator() {
        if (m_in.octetsLeft() == 0)
            m_in.read(kPi, 8);
        const FieldReader::Group group(m_in, kPi);
        ParameterIndicator present;
        bool more = m_in.readFlag(kIndicatorFollows);
        present.reserved = octet(m_in.read(kPiReserved, 4));
        present.userData = m_in.readFlag(kPiUserData);
        present.dcs = m_in.readFlag(kPiDcs);
        present.protocol = m_in.readFlag(kPiProtocol);
        while (more) {
            more = m_in.readFlag(kIndicatorFollows);
            present.extension.push_back(octet(m_in.read(kPiReserved, 7)));
        }
        return present;
    }

    void readOptional(ParameterIndicator& present) {
        if (present.protocol)
            m_pdu.head.protocol = readPid(m_in);
        if (present.dcs)
            m_pdu.dcs = readDcs(m_in);
        if (present.userData)
            readData();
        else
            noteNoData();
        if (present.announcesMore())
            present.additional = toBytes(m_in.readOctets(kAdditional, m_in.octetsLeft()));
    }

    void noteNoData() {
        m_layout.room = userDataRoom(m_pdu.head, m_pdu.dcs);
        m_layout.all = m_layout.body = {m_in.position(), 0};
    }

    void readData() {
        noteNoData();
        const DataCoding coding = decodeDcs(m_pdu.dcs);
        m_pdu.userData = readUserData(m_in,
                                      {payloadAlphabetOf(coding), m_hasHeader, coding.compressed,
                                       m_interpretation.type == PduType::Command},
                                      m_layout);
    }

    /// Whether nothing is left, or only the padding of a SIM record.
    bool isPadding() const {
        return std::ranges::all_of(m_in.rest(), [](std::uint8_t each) { return each == 0xFF; });
    }

    void readTrailingOctets() {
        if (isPadding())
            m_in.readOctets(kStoragePadding, m_in.octetsLeft());
        else
            m_in.report(problem::kTrailingOctets(m_in.octetsLeft()), {m_in.position(), m_in.bitsLeft()});
    }

    FieldReader& m_in;
    PduInterpretation m_interpretation;
    const PduTraits& m_traits;
    UserDataLayout& m_layout;
    Pdu& m_pdu;
    bool m_hasHeader = false;
    bool m_hasMandatoryFields = false;  ///< Of a status report, which is usable whatever follows.
    unsigned m_validityFormat = 0;
};

}  // namespace

void readInterpretation(FieldReader& in, const PduInterpretation& interpretation, DecodedPdu& decoded) {
    decoded.type = interpretation.type;
    if (interpretation.type == PduType::Broadcast)
        decoded.pdu = readPage(in, decoded.layout);
    else if (interpretation.type == PduType::Ussd)
        decoded.pdu = readUssdString(in, interpretation.dcs, decoded.layout);
    else if (!TpduReader(in, interpretation, decoded.pdu.emplace(), decoded.layout).run())
        decoded.pdu.reset();
    in.skipRest();
}

void finishReading(ByteSpan octets, DecodedPdu& decoded, Explain explain) {
    if (!decoded.pdu)
        return;
    if (const auto* page = std::get_if<Broadcast>(&decoded.pdu->head.kind))
        decoded.paging = Concatenation{page->serialNumber, page->pages, page->page};
    if (!traitsOf(decoded.type).isMessage)
        keepQuotedElements(octets, decoded.pdu->userData.header, decoded.layout);
    if (explain == Explain::Yes)
        explainGatewayText(decoded);
}

DecodedPdu readFields(ByteSpan octets, const PduInterpretation& interpretation, Explain explain) {
    DecodedPdu decoded{.hasSmsc = interpretation.hasSmsc};
    FieldReader in(octets, decoded.problems, explain == Explain::Yes ? &decoded.fields : nullptr);
    readInterpretation(in, interpretation, decoded);
    finishReading(octets, decoded, explain);
    return decoded;
}

}  // namespace ems
