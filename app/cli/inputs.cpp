#include "app/cli/inputs.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kNotPdus{
    "not-pdus", Severity::Error, "",
    say("Problem", "This is a document, not a list of PDUs; “emsc encode” gives its PDUs.")};

constexpr auto kNoOrYes = names::wordList("no", "yes");

}  // namespace

void addHintOptions(Invocation& call) {
    call.addOption("smsc",
                   Invocation::tr("Whether the PDUs start with an SMSC prefix; else it is found out."),
                   "yes|no");
    call.addOption("pdu-type", Invocation::tr("What the PDUs are; else it is found out."), "submit|deliver");
}

ReadHints hintsOf(Invocation& call) {
    return {call.word("smsc", names::Vocabulary<bool>{kNoOrYes}), call.word("pdu-type", names::kPduType)};
}

std::optional<Inbox> openPdus(Invocation& call, const QString& path, const ReadHints& hints) {
    auto input = openInput(path);
    auto* list = input ? std::get_if<PduList>(&*input) : nullptr;
    if (!list) {
        call.report(input ? kNotPdus() : input.error(), path);
        return std::nullopt;
    }
    call.report(list->problems);
    return Inbox(std::move(list->pdus), hints);
}

std::optional<Plan> planDocument(Invocation& call, const Document& document, const QString& path) {
    call.report(document.problems);
    if (hasError(document.problems))
        return std::nullopt;
    Plan plan = planMessage(document.message);
    for (Problem& problem : plan.problems)
        problem = document.located(std::move(problem));
    call.report(plan.problems, path);
    return plan.segments.empty() ? std::nullopt : std::optional(std::move(plan));
}

}  // namespace ems::cli
