#include "core/analysis/journey/parties.h"

#include "core/sms/tpdu/outcomes.h"

#include <array>
#include <utility>

namespace ems::journey {

namespace {

constexpr std::uint8_t kTypeZeroProtocol = 0x40;  // 9.2.3.9

}  // namespace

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
