#include "core/media/adapt/adapt.h"

#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/base/bytes/limits.h"
#include "core/sms/planner/plan.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kHandsetTakesFewer{
    "handset-segments", Severity::Note, "",
    sayN("Problem", "The target takes at most %n segment(s) of this message, so that is the budget.")};

}  // namespace

ExitCode adapt(Invocation& invocation, const QString& summary) {
    invocation.addOperand("DOC", Invocation::tr("A document, or - for standard input."));
    invocation.addOption("profile",
                         Invocation::tr("What the handset understands; “emsc profiles” lists the names."),
                         "PROFILE");
    invocation.addOption("segments", Invocation::tr("The most segments for the whole message."), "NUMBER");
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 1))
        return *exit;
    const auto profile = invocation.enumValue("profile", names::profileIndex());
    const auto segments = invocation.intValue("segments", 1, limits::kSegments);
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    const QString path = invocation.operands().front();
    ParsedDocument document = openDocument(path);
    invocation.report(document.problems);
    if (hasError(document.problems))
        return invocation.finish();
    EncodingOptions& options = document.message.options;
    options.profile = profile ? &profiles()[*profile] : options.profile;
    options.budget = segments ? segments : options.budget;

    const Adaptation adapted = adaptMessage(document.message);
    Problems told = adapted.changes();
    if (const int budget = segmentBudgetOf(document.message); options.budget > budget)
        told.insert(told.begin(), kHandsetTakesFewer(budget));
    if (adapted.failure)
        told.push_back(*adapted.failure);
    else
        std::ranges::copy_if(planMessage(adapted.message).problems, std::back_inserter(told),
                             [](const Problem& each) { return each.severity == Severity::Error; });
    for (const Problem& problem : told)
        invocation.report(document.withJsonLocation(problem), path);
    if (!invocation.failed())
        invocation.write(writeDocument(adapted.message));
    return invocation.finish();
}

}  // namespace ems::cli
