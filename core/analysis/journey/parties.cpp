#include "core/analysis/journey/parties.h"

#include "core/sms/tpdu/outcomes.h"

#include <array>
#include <utility>

namespace ems::journey {

namespace {

constexpr std::uint8_t kTypeZeroProtocol = 0x40;  // 9.2.3.9

// Bits of the first octet (9.2.2.2).
constexpr std::uint8_t kRejectDuplicatesBit = 0x04;
constexpr std::uint8_t kHeaderIndicatorBit = 0x40;

std::size_t firstOctetIn(const Bytes& withPrefix) {
    return withPrefix.front() + 1;
}

}  // namespace

bool isAcceptable(const DecodedPdu& submit) {
    if (!submit.pdu || submit.layout.truncated || submit.layout.all.bits > 8 * kUserDataOctets)
        return false;
    const auto* until = std::get_if<Timestamp>(&std::get<Submit>(submit.pdu->head.kind).validity);
    return (!until || until->isValid()) && writePdu({.head = submit.pdu->head});
}

DecodedPdu repeatOf(DecodedPdu submit) {
    submit.octets[firstOctetIn(submit.octets)] |= kRejectDuplicatesBit;
    return submit;
}

DecodedPdu withUserDataOf(const DecodedPdu& submit, Pdu delivery) {
    delivery.userData = {};
    Bytes octets = writePdu(delivery).value();
    if ((submit.octets[firstOctetIn(submit.octets)] & kHeaderIndicatorBit) != 0)
        octets[firstOctetIn(octets)] |= kHeaderIndicatorBit;
    octets.pop_back();
    append(
        octets,
        ByteSpan(submit.octets).subspan(submit.layout.all.firstOctet() - 1, submit.layout.all.bits / 8 + 1));
    return readPdu(std::move(octets), {.smsc = true, .type = PduType::Deliver});
}

bool wantsReport(const Pdu& submit, std::uint8_t status) {
    const auto control = lastOf<SmscControl>(submit.userData.header);
    const StatusClass outcome = classOfStatus(status);
    if (!submit.head.statusReport || !control)
        return submit.head.statusReport && outcome != StatusClass::StillTrying;
    const std::array wanted{control->completed, control->stillTrying, control->permanentError,
                            control->givenUp};
    return wanted[std::to_underlying(outcome)];
}

Phrase handlingWithoutMemory(const Pdu& submit) {
    const MessageHandling handling = submit.coding().handling;
    if (submit.head.protocol == kTypeZeroProtocol)
        return say("Journey",
                   "The receiver acknowledges a message of type 0 and discards it, so it needs no room.")();
    if (handling.messageClass == 0)
        return say(
            "Journey",
            "The receiver shows a message of class 0 at once and acknowledges it, with or without room.")();
    if (handling.waiting && !handling.waiting->store)
        return say("Journey",
                   "The receiver sets its indicator and discards the text, so it needs no room.")();
    return {};
}

Address originOf(const PduHead& submit) {
    Address origin = parseAddress(kSenderNumber);
    Address subaddressed = origin;
    subaddressed.value += subaddressOf(submit.address);
    Bytes scratch;
    return writeAddress(subaddressed, scratch) ? subaddressed : origin;
}

void quoteHeader(std::span<const Element> header, Pdu& statusReport) {
    std::vector<Element>& quoted = statusReport.userData.header;
    quoted.emplace_back(SourceIndicator{HeaderSource::Sender});
    quoted.insert(quoted.end(), header.begin(), header.end());
    while (!quoted.empty() && !writePdu(statusReport))
        quoted.pop_back();
}

Pdu deliveryOf(Pdu submit, const Address& origin, const Timestamp& acceptedAt, bool more) {
    submit.head.kind = Deliver{acceptedAt, more};
    submit.head.address = origin;
    return submit;
}

}  // namespace ems::journey
