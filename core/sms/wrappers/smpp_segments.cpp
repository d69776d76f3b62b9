#include "core/sms/wrappers/smpp_segments.h"

#include "core/sms/wrappers/smpp_receipt.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

/// Below hex 10 SMPP has a list of its own, with which TP-DCS shares only these three.
std::uint8_t dataCodingOf(const Pdu& pdu) {
    return pdu.dcs < 0x10 ? octet(std::to_underlying(pdu.alphabet()) << 2) : pdu.dcs;
}

/// The segment's own octets, with the length octet. With `sar` they lack the concatenation element.
Bytes smppHeaderOctets(const DecodedPdu& segment, bool sar) {
    Bytes octets{0};
    const std::vector<Element>& elements = segment.pdu->userData.header;
    for (std::size_t index = 0; index < elements.size(); ++index)
        if (const BitRange& bits = segment.layout.elements[index];
            !sar || !std::holds_alternative<Concatenation>(elements[index]))
            append(octets, ByteSpan(segment.octets).subspan(bits.firstOctet(), bits.bits / 8));
    octets.front() = octet(octets.size() - 1);
    return octets.size() > 1 ? octets : Bytes{};
}

/// Seven spare bits hold a carriage return, as in USSD, since zeros would read as "@".
void appendPackedText(Bytes septets, Bytes& userData) {
    const std::size_t fill = (7 - userData.size() * 8 % 7) % 7;
    if (septets.empty())
        return;
    if ((fill + septets.size() * 7) % 8 == 1)
        septets.push_back('\r');
    packSeptets(septets, fill, userData);
}

std::vector<SmppOption> sarOptionsOf(const Concatenation& part) {
    return {{SmppTag::SarReference, {octet(part.reference >> 8), octet(part.reference)}},
            {SmppTag::SarTotal, {part.total}},
            {SmppTag::SarSequence, {part.sequence}}};
}

SmppMessage withAddresses(const PduHead& head, const Address& otherParty) {
    const bool submitted = head.type() == PduType::Submit;
    const SmppAddress own = toSmppAddress(head.address);
    const SmppAddress other = otherParty.value.empty() ? SmppAddress{} : toSmppAddress(otherParty);
    return {.command = submitted ? SmppCommand::SubmitSm : SmppCommand::DeliverSm,
            .source = submitted ? other : own,
            .destination = submitted ? own : other};
}

/// A receipt names the message by the number that TP-MR gives.
SmppMessage receiptFor(const StatusReport& report, const Address& recipient, const Address& sender) {
    return makeReceipt({.source = toSmppAddress(sender), .destination = toSmppAddress(recipient)},
                       {std::to_string(report.messageReference),
                        toSmppState(report.status),
                        {},
                        report.timestamp,
                        report.dischargeTime});
}

SmppMessage messageFor(const DecodedPdu& segment, const Address& otherParty, const SmppStyle& style) {
    const Pdu& pdu = *segment.pdu;
    SmppMessage message = withAddresses(pdu.head, otherParty);
    Bytes& userData = message.shortMessage = smppHeaderOctets(segment, style.sar);
    message.esmClass =
        octet((userData.empty() ? 0 : kEsmHasHeader) | (pdu.head.replyPath ? kEsmReplyPath : 0));
    if (style.packed && pdu.alphabet() == Alphabet::Gsm7)
        appendPackedText(pdu.userData.body, userData);
    else
        append(userData, pdu.userData.body);
    message.protocolId = pdu.head.protocol;
    message.registeredDelivery = pdu.head.statusReport ? 1 : 0;
    message.dataCoding = dataCodingOf(pdu);
    if (const auto* submit = std::get_if<Submit>(&pdu.head.kind))
        message.validityPeriod = toSmppTime(submit->validity);
    if (const auto* part = pdu.userData.find<Concatenation>(); part && style.sar)
        message.options = sarOptionsOf(*part);
    return message;
}

SmppMessage restyled(const DecodedPdu& segment, const Address& otherParty, const SmppStyle& style) {
    if (const auto plain = withoutWrapper(segment);
        plain && style != SmppStyle{} && traitsOf(segment.type).isMessage)
        return toSmppMessage(*plain, otherParty, style);
    SmppMessage message = readSmppMessage(segment.octets).value();
    if (otherParty != segment.wrapping->otherParty)
        (segment.type == PduType::Submit ? message.source : message.destination) = toSmppAddress(otherParty);
    return message;
}

}  // namespace

SmppMessage toSmppMessage(const DecodedPdu& segment, const Address& otherParty, const SmppStyle& style) {
    if (segment.wrapper() == Wrapper::Smpp)
        return restyled(segment, otherParty, style);
    const PduHead& head = segment.pdu->head;
    const auto* report = std::get_if<StatusReport>(&head.kind);
    SmppMessage message =
        report ? receiptFor(*report, head.address, otherParty) : messageFor(segment, otherParty, style);
    if (style.payload || style.dataSm)
        message.options.push_back({SmppTag::MessagePayload, std::exchange(message.shortMessage, {})});
    if (style.dataSm)
        message.command = SmppCommand::DataSm;
    return message;
}

}  // namespace ems
