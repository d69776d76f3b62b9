// Rules about the elements within one user data header (9.2.3.24).
#include "core/analysis/conformance/rules.h"
#include "core/sms/tpdu/element_kinds.h"

#include <algorithm>
#include <set>
#include <utility>

namespace ems::conformance {

namespace {

constexpr unsigned kFirstFree8BitPort = 240;
constexpr unsigned kFirstReserved16BitPort = 49153;

constexpr auto kReservedElement =
    should("reserved-element", "9.2.3.24",
           say("Check", "The element identifier, hex %1, is reserved; a handset skips the element."));
constexpr auto kRepeatedElement = shall(
    "repeated-element", "9.2.3.24",
    say("Check", "“%1” is not repeatable, but another of its kind follows; a handset uses only the last."));
constexpr auto kReserved8BitPort =
    should("reserved-port", "9.2.3.24.3",
           say("Check", "The 8-bit port %1 is reserved; those from 240 on are free."));
constexpr auto kReserved16BitPort =
    should("reserved-port", "9.2.3.24.4", say("Check", "Port %1 is reserved for 3GPP."));
constexpr auto kReservedWaiting =
    should("reserved-waiting-kind", "9.2.3.24.2",
           say("Check", "The extended kind of waiting message, %1, is reserved."));
constexpr auto kControlWithoutRequest =
    should("control-without-request", "9.2.3.24.5",
           say("Check", "The element selects status reports, but has no effect without TP-SRR."));
constexpr auto kSourceOutsideReport =
    should("source-outside-report", "9.2.3.24.6",
           say("Check", "Only a status report can mark elements as the original sender's or receiver's."));
constexpr auto kTableWithoutSeptets =
    should("table-without-gsm7", "9.2.3.24.15",
           say("Check", "A national table is named, but the text is not in 7 bits; a handset ignores it."));
constexpr auto kSoundTooLong =
    shall("sound-too-long", "9.2.3.24.10.3.1",
          say("Check", "A user-defined sound has %1 octets; it shall have at most 128."));
constexpr auto kPromptMisplaced =
    shall("prompt-misplaced", "9.2.3.24.10.1.10",
          say("Check", "A user prompt shall stand right before its objects, but “%1” follows it."));
constexpr auto kDistributionLate =
    shall("distribution-after-prompt", "9.2.3.24.10.1.16",
          say("Check", "A distribution indicator shall precede the user prompt of its objects."));
constexpr auto kVoiceMailExtended =
    shall("voice-mail-extension", "9.2.3.24.13",
          say("Check", "The voice mail element has an extension, which this release does not define."));

constexpr auto kTooManyVoiceMessages =
    shall("voice-mail-count", "9.2.3.24.13.1",
          say("Check", "The notification lists %1 voice messages; it shall list at most 15."));
constexpr ProblemKind kEarlyRequest{
    "early-release-5", Severity::Note, "9.2.3.24.10.1.18",
    say("Check", "This may be a data request: early versions of Release 5 gave it the identifier hex 18.")};

std::optional<Problem> checkPorts(const Ports& ports) {
    for (const unsigned port : {ports.destination, ports.source}) {
        if (!ports.wide && port < kFirstFree8BitPort)
            return kReserved8BitPort(port);
        if (port >= kFirstReserved16BitPort)
            return kReserved16BitPort(port);
    }
    return std::nullopt;
}

std::optional<Problem> checkControlElement(const Pdu& pdu, const Element& element) {
    if (const auto waiting = elementAs<MessageWaiting>(element);
        waiting && waiting->extendedKind > (waiting->kind == WaitingKind::Other ? MessageWaiting::kVideo : 0))
        return kReservedWaiting(waiting->extendedKind);
    if (elementAs<SmscControl>(element) && pdu.head.type() == PduType::Submit && !pdu.head.statusReport)
        return kControlWithoutRequest();
    if (const auto indicator = elementAs<SourceIndicator>(element);
        indicator && pdu.head.type() != PduType::StatusReport &&
        (indicator->source == HeaderSource::Sender || indicator->source == HeaderSource::Receiver))
        return kSourceOutsideReport();
    const auto isExtended = [](const auto& each) { return each.extension.has_value(); };
    if (const auto mail = elementAs<VoiceMail>(element);
        mail && (isExtended(*mail) || std::ranges::any_of(mail->messages, isExtended)))
        return kVoiceMailExtended();
    if (const auto mail = elementAs<VoiceMail>(element);
        mail && !mail->deleted && std::ssize(mail->messages) > VoiceMail::kMaxNotifications)
        return kTooManyVoiceMessages(mail->messages.size());
    return std::nullopt;
}

std::optional<Problem> checkElement(const Pdu& pdu, const Element& element) {
    const Iei iei = ieiOf(element);
    if (isReserved(iei))
        return kReservedElement(toHex(std::to_underlying(iei)));
    if (const auto* ports = std::get_if<Ports>(&element))
        return checkPorts(*ports);
    if (std::holds_alternative<NationalShift>(element) && pdu.coding().alphabet != Alphabet::Gsm7)
        return kTableWithoutSeptets();
    if (const auto* sound = std::get_if<BasicObject>(&element);
        sound && iei == Iei::UserSound && sound->data.size() > kMaxUserSoundOctets)
        return kSoundTooLong(sound->data.size());
    return checkControlElement(pdu, element);
}

std::optional<Problem> checkElementAfterPrompt(const Element& nextElement) {
    if (std::holds_alternative<Distribution>(nextElement))
        return kDistributionLate();
    const Iei iei = ieiOf(nextElement);
    const bool isObject = isEms(iei) && iei != Iei::TextFormat && iei != Iei::UserPrompt;
    return isObject ? std::nullopt : std::optional(kPromptMisplaced(nameOf(iei)));
}

/// The reader drops an empty drawing, so it is found by the error at its length octet.
void checkForEarlyRequest(const CheckedPdu& part) {
    const Bytes& octets = part.decoded().octets;
    for (const Problem& fault : part.decoded().problems) {
        const std::size_t at = fault.place.bits.value_or(BitRange{}).bit / 8;
        if (fault.id == "element-length" && at > 0 && at < octets.size() && octets[at] == 0 &&
            Iei{octets[at - 1]} == Iei::StandardWvg)
            part.report(kEarlyRequest(), BitRange::ofOctets(at - 1, 2));
    }
}

}  // namespace

void checkHeader(const CheckedPdu& part) {
    checkForEarlyRequest(part);
    const std::vector<Element>& header = part.header();
    std::set<std::string_view> seen;
    for (std::size_t index = header.size(); index-- > 0;) {
        const Iei iei = ieiOf(header[index]);
        const auto report = [&](std::optional<Problem> fault) {
            if (fault)
                part.report(std::move(*fault), part.bitsOfElement(index));
        };
        report(checkElement(part.pdu(), header[index]));
        if (const ElementKind& kind = elementKindOf(iei);
            kind.repeatable == ElementKind::Repeatable::No && !seen.insert(kind.spec.name).second)
            report(kRepeatedElement(nameOf(iei)));
        if (iei == Iei::UserPrompt && index + 1 < header.size())
            report(checkElementAfterPrompt(header[index + 1]));
    }
}

}  // namespace ems::conformance
