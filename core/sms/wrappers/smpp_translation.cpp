#include "core/sms/wrappers/smpp_translation.h"

#include "core/sms/tpdu/read_problems.h"
#include "core/sms/wrappers/smpp_options.h"
#include "core/sms/wrappers/smpp_receipt.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kSarHeaderOctets = 5;

constexpr ProblemKind kSarIncomplete{
    "smpp-sar", Severity::Warning, "SMPP 3.4 5.3.2.22",
    say("Problem",
        "The options sar_msg_ref_num, sar_total_segments and sar_segment_seqnum count only together; "
        "one is missing, so the others are ignored.")};
constexpr ProblemKind kSarBesideHeader{
    "smpp-sar", Severity::Warning, "SMPP 3.4 5.3.2.22",
    say("Problem", "Both the header and the sar options number this part; the options are ignored.")};
constexpr ProblemKind kCenterMustSplit{
    "smpp-long-message", Severity::Note, "9.2.3.16",
    say("Problem",
        "As a TPDU the user data would take %1 octets, and 140 fit; the service centre has to split it.")};
constexpr ProblemKind kSegmentOverfull{
    "smpp-long-segment", Severity::Warning, "9.2.3.16",
    say("Problem",
        "As a TPDU the user data would take %1 octets, and 140 fit; a service centre that splits it "
        "again does not correct the part numbers or the positions in its header.")};

/// data_sm goes both ways, so only the link can tell.
bool isFromCenter(const SmppMessage& message, const DecodeOptions& decodeOptions) {
    if (message.command != SmppCommand::DataSm)
        return message.command == SmppCommand::DeliverSm;
    return decodeOptions.type ? decodeOptions.type == PduType::Deliver
                              : decodeOptions.direction == Direction::ToHandset;
}

PduHead::Kind smppKindOf(const SmppMessage& message, const DecodeOptions& decodeOptions) {
    if (const auto receipt = receiptIn(message))
        return StatusReport{.status = toStatus(receipt->state),
                            .timestamp = receipt->submitted.value_or(Timestamp{}),
                            .dischargeTime = receipt->done.value_or(Timestamp{})};
    if (isFromCenter(message, decodeOptions))
        return Deliver{};
    Validity validity = parseSmppTime(message.validityPeriod).value_or(Validity{});
    if (auto* period = std::get_if<RelativeValidity>(&validity))
        period->minutes = roundedValidityMinutes(period->minutes);
    return Submit{.validity = validity};
}

/// The options that a service centre turns into header elements.
class SmppOptionTranslator {
public:
    SmppOptionTranslator(const WrapperReader& reader, const SmppMessage& message,
                         std::span<const BitRange> bits)
        : m_reader(reader), m_message(message), m_bits(bits) {}

    void addPorts(UserData& data) const {
        const auto destination = smppNumber(m_message, SmppTag::DestinationPort);
        if (!destination || data.find<Ports>())
            return;
        data.header.emplace_back(
            Ports{static_cast<std::uint16_t>(*destination),
                  static_cast<std::uint16_t>(smppNumber(m_message, SmppTag::SourcePort).value_or(0))});
        m_reader.decoded.layout.elements.push_back(bitsOf({SmppTag::DestinationPort}));
    }

    std::optional<Concatenation> concatenation(const UserData& data) const {
        const auto reference = smppNumber(m_message, SmppTag::SarReference);
        const auto total = smppNumber(m_message, SmppTag::SarTotal);
        const auto sequence = smppNumber(m_message, SmppTag::SarSequence);
        if (!reference && !total && !sequence)
            return std::nullopt;
        const BitRange bits = bitsOf({SmppTag::SarReference, SmppTag::SarTotal, SmppTag::SarSequence});
        if (!reference || !total || !sequence)
            m_reader.in.report(kSarIncomplete(), bits);
        else if (*sequence == 0 || *sequence > *total || *total > 0xFF)
            m_reader.in.report(problem::kPartNumber(*sequence, *total), bits);
        else if (data.find<Concatenation>())
            m_reader.in.report(kSarBesideHeader(), bits);
        else
            return Concatenation{static_cast<std::uint16_t>(*reference), octet(*total), octet(*sequence),
                                 *reference > 0xFF};
        return std::nullopt;
    }

private:
    /// The first option with one of the tags, which must exist.
    BitRange bitsOf(std::initializer_list<SmppTag> tags) const {
        const auto found = std::ranges::find_first_of(m_message.options, tags, {}, &SmppOption::tag);
        return m_bits[found - m_message.options.begin()];
    }

    const WrapperReader& m_reader;
    const SmppMessage& m_message;
    std::span<const BitRange> m_bits;
};

void checkSizeAsTpdu(const WrapperReader& reader, const Pdu& pdu) {
    UserDataLayout& layout = reader.decoded.layout;
    UserDataUsage usage = usageOf(pdu.userData, pdu.alphabet());
    if (const auto& sar = reader.wrapping.concatenation)
        usage.elementOctets += kSarHeaderOctets + (sar->wide ? 1 : 0);
    // In SMPP's own octets, which is what the views count.
    const std::size_t freeBits = std::max(usage.freeUnits(), 0) * bitsPerUnit(pdu.alphabet(), layout.text);
    layout.room = std::max((layout.body.end() + freeBits + 7 - layout.all.bit) / 8, layout.all.bits / 8);
    // A port or another element without a position holds for all parts alike.
    const bool splittable =
        !reader.wrapping.concatenation && std::ranges::none_of(pdu.userData.header, [](const Element& each) {
            return std::holds_alternative<Concatenation>(each) || isEms(ieiOf(each));
        });
    if (usage.octets() > kUserDataOctets && traitsOf(pdu.head.type()).isMessage)
        reader.in.report((splittable ? kCenterMustSplit : kSegmentOverfull)(usage.octets()), layout.all);
}

}  // namespace

void translateSmppMessage(const WrapperReader& reader, const SmppMessage& message,
                          std::span<const BitRange> optionBits, Pdu pdu) {
    PduHead& head = pdu.head;
    head.kind = smppKindOf(message, reader.decodeOptions);
    const bool submitted = head.type() == PduType::Submit;
    head.address = toAddress(submitted ? message.destination : message.source);
    reader.wrapping.otherParty = toAddress(submitted ? message.source : message.destination);
    head.protocol = message.protocolId;
    if (traitsOf(head.type()).isMessage) {
        head.statusReport = (message.registeredDelivery & 3) != 0;
        head.replyPath = (message.esmClass & kEsmReplyPath) != 0;
        const SmppOptionTranslator options(reader, message, optionBits);
        options.addPorts(pdu.userData);
        reader.wrapping.concatenation = options.concatenation(pdu.userData);
    }
    checkSizeAsTpdu(reader, pdu);
    reader.decoded.type = head.type();
    reader.decoded.pdu = std::move(pdu);
}

}  // namespace ems
