#include "core/analysis/journey/journey.h"

#include "app/cli/commands.h"
#include "app/cli/outgoing_input.h"
#include "core/base/text/json_writer.h"
#include "core/platform/translation/language.h"

namespace ems::cli {

namespace {

constexpr auto kReceiverStateWords = names::wordList("ready", "absent", "full");
constexpr auto kThenOptionWords = names::wordList("alert", "expire", "delete", "enquire", "cancel", "enable");
constexpr auto kReplyWords = names::wordList("none", "plain", "path", "address");
constexpr auto kPartyWords = names::wordList("sender", "centre", "receiver", "reply-address", "network");
constexpr names::EnumNames<journey::JourneyParty> kParty{kPartyWords};

constexpr ProblemKind kOtherTypesLeftOut{
    "not-a-submit", Severity::Note, "",
    sayN("Journey", "Left out %n PDU(s) of other types than SMS-SUBMIT.")};
constexpr ProblemKind kReportRequested{
    "not-in-pdus", Severity::Error, "",
    say("Journey", "The PDUs go as they are, and they ask for a status report.")};

journey::JourneyScenario parseScenario(Invocation& invocation) {
    using namespace journey;
    JourneyScenario scenario{
        invocation.enumValue("receiver", names::EnumNames<DeliveryObstacle>{kReceiverStateWords})
            .value_or(DeliveryObstacle::None),
        invocation.enumValue("then", names::EnumNames<WaitOutcome>{kThenOptionWords})
            .value_or(WaitOutcome::Alert),
        invocation.has("duplicate"),
        invocation.enumValue("reply", names::EnumNames<ReplyMode>{kReplyWords}).value_or(ReplyMode::None),
        invocation.has("data-request"),
        !invocation.has("no-status-report")};
    scenario.relay = invocation.has("relay");
    if (const auto start = parseTimestamp(invocation.value("start").toStdString()); start && start->isValid())
        scenario.start = *start;
    else if (invocation.has("start"))
        invocation.reportInvalidValue("start", Invocation::tr("a time such as 2026-03-14T15:09:26+01:00"));
    return scenario;
}

std::string formatStepAsText(const journey::JourneyStep& step) {
    const Bytes& octets = step.relay.empty() ? step.pdu : step.relay;
    return toString(step.time) + '\t' + std::string(kParty(step.from)) + (step.lost ? " -x " : " -> ") +
           std::string(kParty(step.to)) + '\t' + translated(step.caption()).toStdString() + '\t' +
           (octets.empty() ? "-" : toHex(octets)) + '\t' + translated(step.explanation).toStdString() + '\n';
}

void putStep(JsonWriter& out, const journey::JourneyStep& step) {
    out.put("time", toString(step.time));
    out.put("from", kParty(step.from));
    out.put("to", kParty(step.to));
    out.put("lost", step.lost);
    if (step.decodeOptions.type) {
        out.put("type", names::kPduType(*step.decodeOptions.type));
        out.put("pdu", toHex(step.pdu));
    }
    out.putUnlessDefault("relay", toHex(step.relay));
    out.put("title", toEnglish(step.caption()));
    out.put("explanation", toEnglish(step.explanation));
    out.put("clause", step.clause);
}

/// Reports why there is none.
std::optional<journey::JourneyInput> journeyInputOf(Invocation& invocation, OutgoingInput input) {
    const QString path = invocation.operands().value(0);
    if (auto* document = std::get_if<ParsedDocument>(&input)) {
        if (!planDocument(invocation, *document, path))
            return std::nullopt;
        return std::move(document->message);
    }
    auto& pdus = std::get<GivenPdus>(input);
    if (invocation.has("no-status-report") && std::ranges::any_of(pdus, [](const DecodedPdu& each) {
            return each.type == PduType::Submit && each.pdu && each.pdu->head.statusReport;
        })) {
        invocation.report(kReportRequested(), path);
        return std::nullopt;
    }
    const auto submits =
        static_cast<std::size_t>(std::ranges::count(pdus, PduType::Submit, &DecodedPdu::type));
    if (submits > 0 && submits < pdus.size())
        invocation.report(kOtherTypesLeftOut(pdus.size() - submits), path);
    return std::move(pdus);
}

}  // namespace

ExitCode simulateJourney(Invocation& invocation, const QString& summary) {
    addOutgoingOptions(invocation);
    invocation.addOption(
        "receiver", Invocation::tr("At the first attempt the receiver is: ready, absent or full."), "STATE");
    invocation.addOption("then",
                         Invocation::tr("What happens while it waits: alert (and a retry), expire, or a "
                                        "command: delete, enquire, or cancel or enable the status report."),
                         "EVENT");
    invocation.addOption("duplicate",
                         Invocation::tr("The first acknowledgement is lost, and the SUBMIT is repeated."));
    invocation.addOption("reply", Invocation::tr("How the receiver replies: none, plain, path or address."),
                         "WAY");
    invocation.addOption("data-request",
                         Invocation::tr("Ask the receiver for its formats of extended object."));
    invocation.addOption("no-status-report", Invocation::tr("Do not ask for a status report."));
    invocation.addOption("relay", Invocation::tr("Show each TPDU within its message of the relay layer."));
    invocation.addOption("start", Invocation::tr("When the journey starts."), "TIME");
    invocation.addOption("json", Invocation::tr("Write one line of JSON for each step."));
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const journey::JourneyScenario scenario = parseScenario(invocation);
    auto input = invocation.hasUsageError() ? std::nullopt : loadOutgoing(invocation);
    const auto sent = input ? journeyInputOf(invocation, std::move(*input)) : std::nullopt;
    if (!sent)
        return finishWithoutInput(invocation);

    const QString path = invocation.operands().value(0);
    const auto steps = journey::simulateJourneyOf(*sent, scenario);
    if (!steps)
        invocation.report(steps.error(), path);
    for (const journey::JourneyStep& step : steps.value_or(std::vector<journey::JourneyStep>{}))
        invocation.write(invocation.has("json")
                             ? jsonObject([&step](JsonWriter& out) { putStep(out, step); }) + '\n'
                             : formatStepAsText(step));
    return invocation.finish();
}

}  // namespace ems::cli
