#include "core/analysis/journey/journey.h"

#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/platform/translation/language.h"

#include <boost/json/serialize.hpp>

namespace ems::cli {

namespace {

constexpr auto kObstacleWords = names::wordList("ready", "absent", "full");
constexpr auto kSequelWords = names::wordList("alert", "expire", "delete");
constexpr auto kReplyWords = names::wordList("none", "plain", "path", "address");
constexpr auto kPartyWords = names::wordList("sender", "centre", "receiver", "reply-address");
constexpr names::Vocabulary<journey::Party> kParty{kPartyWords};

journey::Scenario scenarioOf(Invocation& call) {
    using namespace journey;
    Scenario scenario{
        call.word("receiver", names::Vocabulary<Obstacle>{kObstacleWords}).value_or(Obstacle::None),
        call.word("then", names::Vocabulary<Sequel>{kSequelWords}).value_or(Sequel::Alert),
        call.has("duplicate"),
        call.word("reply", names::Vocabulary<Reply>{kReplyWords}).value_or(Reply::None),
        call.has("data-request"),
        !call.has("no-status-report")};
    if (const auto start = parseTimestamp(call.value("start").toStdString()); start && start->isPossible())
        scenario.start = *start;
    else if (call.has("start"))
        call.wrongValue("start", Invocation::tr("a time such as 2026-03-14T15:09:26+01:00"));
    return scenario;
}

std::string lineOfStep(const journey::Step& step) {
    return toString(step.time) + '\t' + std::string(kParty(step.from)) + (step.lost ? " -x " : " -> ") +
           std::string(kParty(step.to)) + '\t' + translated(step.caption()).toStdString() + '\t' +
           (step.pdu.empty() ? "-" : toHex(step.pdu)) + '\t' + translated(step.explanation).toStdString() +
           '\n';
}

std::string jsonOfStep(const journey::Step& step) {
    boost::json::object out{{"time", toString(step.time)},
                            {"from", kParty(step.from)},
                            {"to", kParty(step.to)},
                            {"lost", step.lost}};
    if (step.hints.type) {
        out["type"] = names::kPduType(*step.hints.type);
        out["pdu"] = toHex(step.pdu);
    }
    out["title"] = english(step.caption());
    out["explanation"] = english(step.explanation);
    out["clause"] = step.clause;
    return boost::json::serialize(out) + '\n';
}

}  // namespace

Exit simulateJourney(Invocation& call, const QString& summary) {
    addDocumentOptions(call);
    call.addOption("receiver", Invocation::tr("At the first attempt the receiver is: ready, absent or full."),
                   "STATE");
    call.addOption("then", Invocation::tr("What ends the wait: alert (and a retry), expire or delete."),
                   "EVENT");
    call.addOption("duplicate",
                   Invocation::tr("The first acknowledgement is lost, and the SUBMIT is repeated."));
    call.addOption("reply", Invocation::tr("How the receiver replies: none, plain, path or address."), "WAY");
    call.addOption("data-request", Invocation::tr("Ask the receiver for its formats of extended object."));
    call.addOption("no-status-report", Invocation::tr("Do not ask for a status report."));
    call.addOption("start", Invocation::tr("When the journey starts."), "TIME");
    call.addOption("json", Invocation::tr("One JSON object a step."));
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 0))
        return *exit;
    const journey::Scenario scenario = scenarioOf(call);
    const auto document = call.misused() ? std::nullopt : documentOf(call);
    if (call.misused())
        return Exit::Usage;

    const QString path = call.operands().value(0);
    if (!document || !planDocument(call, *document, path))
        return call.finish();
    const auto steps = journey::journeyOf(document->message, scenario);
    if (!steps)
        call.report(steps.error(), path);
    for (const journey::Step& step : steps.value_or(std::vector<journey::Step>{}))
        call.write(call.has("json") ? jsonOfStep(step) : lineOfStep(step));
    return call.finish();
}

}  // namespace ems::cli
