#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/pdu_stream.h"
#include "core/analysis/conformance/conformance.h"
#include "core/analysis/handsets/arrival.h"
#include "core/document/advice/advice.h"
#include "core/document/advice/breakdown.h"
#include "core/io/json/problem_json.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/read_back.h"

#include <boost/json/serialize.hpp>

namespace ems::cli {

namespace {

/// All that is said of one message.
struct Verdict {
    std::optional<std::size_t> line;
    std::size_t segments = 0;
    Problems findings;
    std::vector<Advice> advice;
    std::vector<CostLine> cost;
};

Verdict verdictOn(const Received& received, const Profile* profile) {
    Verdict verdict{received.parts.front().line, received.announced, checkConformance(received)};
    if (profile)
        for (Problem& loss : arrivalOn(handsetOf(*profile), received).losses) {
            loss.place.line = verdict.line;
            verdict.findings.push_back(std::move(loss));
        }
    return verdict;
}

Verdict verdictOn(Document document, const Profile* profile) {
    Verdict verdict{.findings = document.problems};
    if (hasError(document.problems))
        return verdict;
    Message& message = document.message;
    message.options.profile = profile ? profile : message.options.profile;
    const Plan plan = planMessage(message);
    Problems found = plan.problems;
    if (!plan.segments.empty()) {
        // The planner has kept to any other profile, but sends a model what it will partly ignore.
        const Profile* model = message.options.profile->handset ? message.options.profile : nullptr;
        appendNews(found, verdictOn(readBack(plan, Explain::Yes), model).findings);
        verdict.cost = costBreakdown(message, plan);
    }
    for (Problem& problem : found)
        verdict.findings.push_back(document.located(std::move(problem)));
    verdict.segments = plan.segments.size();
    verdict.advice = adviceFor(message);
    return verdict;
}

std::string jsonOfVerdict(const Verdict& verdict) {
    json::object out;
    if (verdict.line)
        out["line"] = *verdict.line;
    out["segments"] = verdict.segments;
    out["findings"] = toJson(verdict.findings);
    json::array advice;
    for (const Advice& each : verdict.advice) {
        json::array positions;
        for (const AdvicePlace& place : each.places)
            positions.emplace_back(place.range.begin);
        advice.emplace_back(json::object{{"id", each.id},
                                         {"message", english(each.text)},
                                         {"saving", each.saving},
                                         {"positions", std::move(positions)}});
    }
    out["advice"] = std::move(advice);
    json::array cost;
    for (const CostLine& each : verdict.cost)
        cost.emplace_back(
            json::object{{"id", each.id}, {"title", english(each.what)}, {"octets", each.octets}});
    out["cost"] = std::move(cost);
    return json::serialize(out) + '\n';
}

std::string linesOfVerdict(const Verdict& verdict, const QString& path, bool withCost) {
    QString lines;
    for (const Problem& finding : verdict.findings)
        lines += translated(inFile(finding, path)) + u'\n';
    for (const Advice& each : verdict.advice) {
        lines += Invocation::tr("advice: %1").arg(translated(each.text)) + u'\n';
        for (const AdvicePlace& place : each.places)
            lines += Invocation::tr("  position %1: %2").arg(place.range.begin).arg(translated(place.what)) +
                     u'\n';
    }
    for (const CostLine& each : withCost ? std::span(verdict.cost) : std::span<const CostLine>())
        lines += translated(sayN("Command", "cost: %1: %n octet(s)")(each.octets, each.what)) + u'\n';
    return lines.toStdString();
}

}  // namespace

Exit check(Invocation& call, const QString& summary) {
    call.addOption("profile", Invocation::tr("Also say what this target or handset would lose."), "PROFILE");
    call.addOption("cost", Invocation::tr("Also list what each part of a document takes."));
    call.addOption("json", Invocation::tr("Write one line of JSON for each message."));
    PduStream stream(call, PduStream::Documents::Accepted);
    if (const auto exit = stream.parse(summary))
        return *exit;
    const auto index = call.word("profile", names::profileIndex());
    const Profile* profile = index ? &profiles()[*index] : nullptr;
    if (call.misused())
        return Exit::Usage;

    const auto wordsFor = [&call](const Verdict& verdict) {
        if (hasError(verdict.findings))
            call.markFailed();
        return call.has("json") ? jsonOfVerdict(verdict)
                                : linesOfVerdict(verdict, call.operands().value(0), call.has("cost"));
    };
    if (const Document* document = stream.document()) {
        call.write(wordsFor(verdictOn(*document, profile)));
        return call.finish();
    }
    return stream.runByMessage(
        [&](const Received& received) { return wordsFor(verdictOn(received, profile)); },
        PduStream::Reading::ForCheck);
}

}  // namespace ems::cli
