#include "core/sms/reassembly/reaction.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/control_reader.h"
#include "core/sms/tpdu/outcomes.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

using Fate = Reaction::Fate;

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

/// Gives whether the message is to be stored, if anything that sets an indicator says so or not. The header
/// overrides the coding scheme, and enhanced voice mail both; any of them can have the message stored.
std::optional<bool> setIndicators(const Handling& handling, std::span<const Element> header,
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
        if (const auto waiting = udh::as<udh::MessageWaiting>(element))
            set({waiting->kind, waiting->count > 0, waiting->count, waiting->profile, waiting->extendedKind},
                waiting->store);
    if (const auto mail = udh::lastOf<udh::VoiceMail>(header))
        set({WaitingKind::Voicemail, mail->unread > 0, mail->unread, mail->profile}, mail->store);
    return store;
}

Fate fateOf(std::uint8_t protocol, const Handling& handling, bool discarded) {
    if (protocol == kTypeZero)
        return Fate::Silent;
    if ((protocol == kSimDownload || protocol == kAnsiData) && handling.messageClass == 2)
        return Fate::ForSim;
    if (protocol == kHandsetDownload || protocol == kDepersonalisation || protocol == kDeviceTrigger)
        return Fate::ForHandset;
    if (discarded)
        return Fate::Discarded;
    return handling.messageClass == 0 ? Fate::Flash : Fate::Stored;
}

std::optional<Email> emailOf(const Received& received, std::span<const Element> elements) {
    const Pdu& first = *received.parts.front().pdu;
    const bool hasHeader = udh::lastOf<udh::EmailHeader>(elements).has_value();
    if ((!hasHeader && first.head.protocol != kEmailProtocol) || decodeDcs(first.dcs).compressed)
        return std::nullopt;
    std::u16string header;
    std::u16string body;
    for (const DecodedPdu& part : received.parts) {
        const UserData& data = part.pdu->userData;
        const TextCodec codec = data.codec(part.pdu->alphabet());
        const std::size_t share =
            udh::lastOf<udh::EmailHeader>(data.header).value_or(udh::EmailHeader{}).length;
        const std::size_t units =
            std::min(data.body.size(), codec.alphabet() == Alphabet::Ucs2 ? 2 * share : share);
        header += codec.decode(ByteSpan(data.body).first(units));
        body += codec.decode(ByteSpan(data.body).subspan(units));
    }
    if (hasHeader)
        return parseEmailHeader(toUtf8(header), toUtf8(body));
    // Without the first part the text does not start with the address.
    if (received.parts.front().sequence() > 1)
        return Email{.body = toUtf8(body)};
    return parseGatewayText(toUtf8(body), first.head.type() == PduType::Submit);
}

}  // namespace

Reaction reactionTo(const Received& received) {
    Reaction reaction;
    if (!received.readable())
        return reaction;
    const Pdu& first = *received.parts.front().pdu;
    if (!isTpdu(first.head.type()))
        return {.fate = fateOf(0, first.coding().handling, false), .outcome = outcomeOf(first.head.kind)};
    if (!traitsOf(first.head.type()).isMessage) {
        reaction = {.fate = Fate::NotAMessage, .outcome = outcomeOf(first.head.kind)};
        if (const auto* report = std::get_if<StatusReport>(&first.head.kind))
            reaction.status = report->status;
        return reaction;
    }
    std::vector<Element> elements;
    elements.reserve(received.message.envelope.elements.size());
    for (const ExtraElement& extra : received.message.envelope.elements)
        elements.emplace_back(extra.element);
    const Handling handling = decodeDcs(first.dcs).handling;
    const std::uint8_t protocol = first.head.protocol;
    reaction.answersDataRequest = udh::lastOf<udh::DataRequest>(elements).has_value();
    const bool stored =
        setIndicators(handling, elements, reaction.indicators).value_or(!reaction.answersDataRequest);
    reaction.fate = fateOf(protocol, handling, !stored);
    if (reaction.fate == Fate::Silent)
        return {.fate = Fate::Silent};
    reaction.deletedAfterReading = handling.autoDelete;
    reaction.returnCall = protocol == kReturnCall;
    reaction.replaces = reaction.returnCall || (protocol > kTypeZero && protocol <= kLastReplaceType);
    reaction.email = emailOf(received, elements);
    if (const auto reply = udh::lastOf<udh::ReplyAddress>(elements))
        reaction.replyAddress = reply->address;
    return reaction;
}

Phrase describe(const WaitingIndicator& indicator) {
    Phrase name = udh::waitingName(indicator.kind, indicator.extendedKind)();
    if (indicator.profile != 1)
        name = say("Reaction", "%1, profile %2")(name, indicator.profile);
    if (!indicator.active)
        return say("Reaction", "%1: none waiting")(name);
    if (!indicator.count)
        return say("Reaction", "%1: waiting")(name);
    return indicator.count == 255 ? say("Reaction", "%1: 255 or more waiting")(name)
                                  : say("Reaction", "%1: %2 waiting")(name, *indicator.count);
}

std::vector<Phrase> describe(const Reaction& reaction) {
    static constexpr std::array kFates{Wording{},
                                       say("Reaction", "Flash message: shown at once, and not stored"),
                                       say("Reaction", "The text may be discarded"),
                                       say("Reaction", "Silent: acknowledged, but neither shown nor stored"),
                                       say("Reaction", "Passed to the SIM, and not shown"),
                                       say("Reaction", "Data for the handset, and not shown"),
                                       Wording{}};
    std::vector<Phrase> lines{kFates[std::to_underlying(reaction.fate)](), reaction.outcome};
    for (const WaitingIndicator& indicator : reaction.indicators)
        lines.push_back(describe(indicator));
    if (reaction.email)
        lines.push_back(describe(*reaction.email));
    if (reaction.replyAddress)
        lines.push_back(say("Reaction", "A reply goes to %1")(toString(*reaction.replyAddress)));
    for (const auto& [applies, line] :
         {std::pair(reaction.returnCall, say("Reaction", "Offers to call the sender")),
          std::pair(reaction.replaces, say("Reaction", "Replaces the sender's earlier message of this type")),
          std::pair(reaction.deletedAfterReading, say("Reaction", "Deleted after reading")),
          std::pair(reaction.answersDataRequest,
                    say("Reaction", "Answered with the formats that the handset supports"))})
        if (applies)
            lines.push_back(line());
    std::erase_if(lines, [](const Phrase& line) { return line.empty(); });
    return lines;
}

}  // namespace ems
