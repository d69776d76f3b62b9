#include "core/sms/reassembly/handset_behavior.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/outcomes.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

using MessageDisposition = HandsetBehavior::Disposition;

// 9.2.3.9.
constexpr std::uint8_t kTypeZero = 0x40;
constexpr std::uint8_t kLastReplaceType = 0x47;
constexpr std::uint8_t kDeviceTrigger = 0x48;
constexpr std::uint8_t kReturnCall = 0x5F;
constexpr std::uint8_t kAnsiData = 0x7C;
constexpr std::uint8_t kHandsetDownload = 0x7D;
constexpr std::uint8_t kDepersonalisation = 0x7E;
constexpr std::uint8_t kSimDownload = 0x7F;

Phrase reportOutcome(std::optional<std::uint8_t> cause) {
    return cause ? say("Reaction", "Refused: %1")(failureCauseName(*cause))
                 : say("Reaction", "Acknowledged")();
}

Phrase audienceOf(const Broadcast& page) {
    const Phrase purpose = messageIdentifierName(page.messageIdentifier);
    const Phrase scope = scopeName(SerialNumber::of(page.serialNumber).scope);
    return purpose.empty() ? say("Reaction", "Channel %1. %2")(page.messageIdentifier, scope)
                           : say("Reaction", "Channel %1: %2. %3")(page.messageIdentifier, purpose, scope);
}

Phrase outcomeOf(const PduHead::Kind& kind) {
    return std::visit(
        Overloaded{
            [](const StatusReport& report) {
                return say("Reaction", "Message %1. %2")(report.messageReference, statusName(report.status));
            },
            [](const SmsCommand& command) {
                return say("Reaction", "Message %1. %2")(command.messageNumber,
                                                         commandName(std::to_underlying(command.type)));
            },
            [](const SubmitReport& report) { return reportOutcome(report.failureCause); },
            [](const DeliverReport& report) { return reportOutcome(report.failureCause); },
            [](const Broadcast& page) { return audienceOf(page); }, [](const auto&) { return Phrase{}; }},
        kind);
}

/// Returns whether the message is to be stored, or nothing if no indicator is set. The header overrides the
/// coding scheme, and enhanced voice mail overrides both. The message is stored if any of them asks for that.
std::optional<bool> setIndicators(const MessageHandling& handling, std::span<const Element> header,
                                  std::vector<WaitingIndicator>& indicators) {
    std::optional<bool> store;
    const auto set = [&](const WaitingIndicator& indicator, bool stored) {
        std::erase_if(indicators, [&](const WaitingIndicator& earlier) {
            return earlier.kind == indicator.kind &&
                   (!earlier.count ||
                    (earlier.profile == indicator.profile && earlier.extendedKind == indicator.extendedKind));
        });
        indicators.push_back(indicator);
        store = stored || store.value_or(false);
    };
    if (const auto& waiting = handling.waiting)
        set({waiting->kind, waiting->active}, waiting->store);
    for (const Element& element : header)
        if (const auto waiting = elementAs<MessageWaiting>(element))
            set({waiting->kind, waiting->count > 0, waiting->count, waiting->profile, waiting->extendedKind},
                waiting->store);
    if (const auto mail = lastOf<VoiceMail>(header))
        set({WaitingKind::Voicemail, mail->unread > 0, mail->unread, mail->profile}, mail->store);
    return store;
}

MessageDisposition dispositionOf(std::uint8_t protocol, const MessageHandling& handling, bool discarded) {
    if (protocol == kTypeZero)
        return MessageDisposition::Silent;
    if ((protocol == kSimDownload || protocol == kAnsiData) && handling.messageClass == 2)
        return MessageDisposition::ForSim;
    if (protocol == kHandsetDownload || protocol == kDepersonalisation || protocol == kDeviceTrigger)
        return MessageDisposition::ForHandset;
    if (discarded)
        return MessageDisposition::Discarded;
    return handling.messageClass == 0 ? MessageDisposition::Flash : MessageDisposition::Stored;
}

std::optional<Email> emailOf(const DecodedMessage& decoded, std::span<const Element> elements) {
    const Pdu& first = *decoded.parts.front().pdu;
    const bool hasHeader = lastOf<EmailHeader>(elements).has_value();
    if (decoded.message.envelope.emailChain)
        return parseGatewayText(toUtf8(plainText(decoded.message.content)),
                                first.head.type() == PduType::Submit);
    if ((!hasHeader && first.head.protocol != kEmailProtocol) || decodeDcs(first.dcs).compressed)
        return std::nullopt;
    std::u16string header;
    std::u16string body;
    for (const DecodedPdu& part : decoded.parts) {
        const UserData& data = part.pdu->userData;
        const TextCodec codec = data.codec(part.pdu->alphabet());
        const std::size_t share = emailHeaderLengthIn(data.header);
        const std::size_t units =
            std::min(data.body.size(), codec.alphabet() == Alphabet::Ucs2 ? 2 * share : share);
        header += codec.decode(ByteSpan(data.body).first(units));
        body += codec.decode(ByteSpan(data.body).subspan(units));
    }
    if (hasHeader)
        return parseEmailHeader(toUtf8(header), toUtf8(body));
    // Without the first part the text does not start with the address.
    if (decoded.parts.front().sequence() > 1)
        return Email{.body = toUtf8(body)};
    return parseGatewayText(toUtf8(body), first.head.type() == PduType::Submit);
}

void describeVoiceMail(const VoiceMail& mail, std::vector<Phrase>& lines) {
    constexpr std::size_t kListed = 3;
    if (mail.full || mail.almostFull)
        lines.push_back(mail.full ? say("Reaction", "The mailbox is full")()
                                  : say("Reaction", "The mailbox is almost full")());
    if (mail.deleted) {
        lines.push_back(sayN("Reaction", "%n voice message(s) deleted")(mail.messages.size()));
        return;
    }
    for (const VoiceMessage& message :
         std::span(mail.messages).first(std::min(mail.messages.size(), kListed))) {
        const Phrase caller = message.caller.value.empty() ? say("Reaction", "an unknown caller")()
                                                           : verbatim(toString(message.caller));
        lines.push_back((message.urgent ? say("Reaction", "Urgent voice message from %1")
                                        : say("Reaction", "Voice message from %1"))(caller));
    }
    if (mail.messages.size() > kListed)
        lines.push_back(sayN("Reaction", "And %n more voice message(s)")(mail.messages.size() - kListed));
}

}  // namespace

HandsetBehavior handsetBehaviorFor(const DecodedMessage& decoded) {
    HandsetBehavior behavior;
    if (!decoded.readable())
        return behavior;
    const Pdu& first = *decoded.parts.front().pdu;
    std::vector<Element> elements;
    elements.reserve(decoded.message.envelope.elements.size());
    for (const ExtraElement& extra : decoded.message.envelope.elements)
        elements.emplace_back(extra.element);
    if (const auto reply = lastOf<ReplyAddress>(elements))
        behavior.replyAddress = reply->address;
    behavior.directoryNumbers = directoryNumbersOf(decoded.message.content);
    if (!isTpdu(first.head.type())) {
        behavior.disposition = dispositionOf(0, first.coding().handling, false);
        behavior.outcome = outcomeOf(first.head.kind);
        return behavior;
    }
    if (!traitsOf(first.head.type()).isMessage) {
        behavior = {.disposition = MessageDisposition::NotAMessage, .outcome = outcomeOf(first.head.kind)};
        if (const auto* report = std::get_if<StatusReport>(&first.head.kind))
            behavior.status = report->status;
        return behavior;
    }

    const MessageHandling handling = decodeDcs(first.dcs).handling;
    const std::uint8_t protocol = first.head.protocol;
    behavior.answersDataRequest = lastOf<DataRequest>(elements).has_value();
    const bool stored =
        setIndicators(handling, elements, behavior.indicators).value_or(!behavior.answersDataRequest);
    behavior.disposition = dispositionOf(protocol, handling, !stored);
    if (behavior.disposition == MessageDisposition::Silent)
        return {.disposition = MessageDisposition::Silent};
    behavior.deletedAfterReading = handling.autoDelete;
    behavior.returnCall = protocol == kReturnCall;
    behavior.replaces = behavior.returnCall || (protocol > kTypeZero && protocol <= kLastReplaceType);
    behavior.email = emailOf(decoded, elements);
    behavior.voiceMail = lastOf<VoiceMail>(elements);
    if (behavior.disposition == MessageDisposition::Stored)
        behavior.messageClass = handling.messageClass;
    return behavior;
}

Phrase describe(const WaitingIndicator& indicator) {
    Phrase name = waitingName(indicator.kind, indicator.extendedKind)();
    if (indicator.profile != 1)
        name = say("Reaction", "%1, profile %2")(name, indicator.profile);
    if (!indicator.active)
        return say("Reaction", "%1: none waiting")(name);
    if (!indicator.count)
        return say("Reaction", "%1: waiting")(name);
    return indicator.count == 255 ? say("Reaction", "%1: 255 or more waiting")(name)
                                  : say("Reaction", "%1: %2 waiting")(name, *indicator.count);
}

std::vector<Phrase> describe(const HandsetBehavior& behavior) {
    static constexpr std::array kDispositions{
        SourceText{},
        say("Reaction", "Flash message: shown at once, and not stored"),
        say("Reaction", "The text may be discarded"),
        say("Reaction", "Silent: acknowledged, but neither shown nor stored"),
        say("Reaction", "Passed to the SIM, and not shown"),
        say("Reaction", "Data for the handset, and not shown"),
        SourceText{}};
    std::vector<Phrase> lines{kDispositions[std::to_underlying(behavior.disposition)](), behavior.outcome};
    for (const WaitingIndicator& indicator : behavior.indicators)
        lines.push_back(describe(indicator));
    if (behavior.voiceMail)
        describeVoiceMail(*behavior.voiceMail, lines);
    if (behavior.messageClass)
        lines.push_back(messageClassName(*behavior.messageClass));
    if (const auto& numbers = behavior.directoryNumbers; !numbers.empty())
        lines.push_back(numbers.size() == 1
                            ? say("Reaction", "Offers to call %1")(numbers.front().number)
                            : sayN("Reaction", "Offers to call one of %n number(s)")(numbers.size()));
    if (behavior.email)
        lines.push_back(describe(*behavior.email));
    if (behavior.replyAddress)
        lines.push_back(say("Reaction", "A reply goes to %1")(toString(*behavior.replyAddress)));
    for (const auto& [applies, line] :
         {std::pair(behavior.returnCall, say("Reaction", "Offers to call the sender")),
          std::pair(behavior.replaces, say("Reaction", "Replaces the sender's earlier message of this type")),
          std::pair(behavior.deletedAfterReading, say("Reaction", "Deleted after reading")),
          std::pair(behavior.answersDataRequest,
                    say("Reaction", "Answered with the formats that the handset supports"))})
        if (applies)
            lines.push_back(line());
    std::erase_if(lines, [](const Phrase& line) { return line.empty(); });
    return lines;
}

}  // namespace ems
