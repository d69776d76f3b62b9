#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/pdu_stream.h"
#include "core/analysis/conformance/conformance.h"
#include "core/analysis/handsets/handset_simulation.h"
#include "core/base/text/strings.h"
#include "core/document/advice/breakdown.h"
#include "core/document/advice/object_advice.h"
#include "core/io/json/problem_json.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"
#include "core/sms/message/cuts.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::cli {

namespace {

/// The result of checking one message.
struct CheckResult {
    std::optional<std::size_t> line;
    std::size_t segments = 0;
    Problems problems;
    std::vector<Advice> advice;
    std::vector<CostLine> cost;
};

CheckResult checkMessage(const DecodedMessage& decoded, const TargetProfile* profile) {
    CheckResult result{decoded.parts.front().line, decoded.totalParts, checkConformance(decoded)};
    if (profile)
        for (Problem& loss : simulateHandset(handsetOf(*profile), decoded).losses) {
            loss.place.line = result.line;
            result.problems.push_back(std::move(loss));
        }
    return result;
}

CheckResult checkMessage(ParsedDocument document, const TargetProfile* profile) {
    CheckResult result{.problems = document.problems};
    if (hasError(document.problems))
        return result;
    Message& message = document.message;
    message.options.profile = profile ? profile : message.options.profile;
    const Plan plan = planMessage(message);
    Problems found = plan.problems;
    if (!plan.segments.empty()) {
        // The planner enforces the limits of a generic profile. A handset model is sent content that it will
        // partly ignore, so its losses are checked here.
        const TargetProfile* model = message.options.profile->handset ? message.options.profile : nullptr;
        appendNewFindings(found, CutPositions(message.content)
                                     .toWritten(checkMessage(readBack(plan, Explain::Yes), model).problems));
        result.cost = costBreakdown(message, plan);
    }
    for (Problem& problem : found)
        result.problems.push_back(document.withJsonLocation(std::move(problem)));
    result.segments = plan.segments.size();
    message.options.adapt = false;
    AdaptCache cache;
    result.advice = adviceForMaster(message, cache);
    return result;
}

void putResult(JsonWriter& out, const CheckResult& result) {
    out.putIfSet("line", result.line);
    out.put("segments", result.segments);
    putProblems(out, "findings", result.problems);
    out.putObjects("advice", result.advice, [&out](const Advice& each) {
        out.put("id", each.id);
        out.put("message", toEnglish(each.text));
        out.put("saving", each.saving);
        const auto positions = out.key("positions").list();
        for (const AdvicePlace& place : each.places)
            out.value(place.range.begin);
    });
    out.putObjects("cost", result.cost, [&out](const CostLine& each) {
        out.put("id", each.id);
        out.put("title", toEnglish(each.label));
        out.put("octets", each.octets);
    });
}

/// Advice and costs name the file only where `prefix` does.
std::string formatResultAsText(const CheckResult& result, const QString& path, const QString& prefix,
                               bool withCost) {
    QString lines;
    for (const Problem& problem : result.problems)
        lines += translated(inFile(problem, path)) + u'\n';
    for (const Advice& each : result.advice) {
        lines += prefix + Invocation::tr("advice: %1").arg(translated(each.text)) + u'\n';
        for (const AdvicePlace& place : each.places)
            lines += Invocation::tr("  position %1: %2")
                         .arg(place.range.begin)
                         .arg(translated(place.description)) +
                     u'\n';
    }
    for (const CostLine& each : withCost ? std::span(result.cost) : std::span<const CostLine>())
        lines +=
            prefix + translated(sayN("Command", "cost: %1: %n octet(s)")(each.octets, each.label)) + u'\n';
    return lines.toStdString();
}

/// Checks the file that `stream` is at. The result counts only if that is the only file.
ExitCode checkFile(Invocation& invocation, PduStream& stream, const QString& path,
                   const TargetProfile* profile) {
    const bool several = invocation.operands().size() > 1;
    const QString prefix =
        several ? QString::fromStdString(withVisibleControls(path.toStdString()) + ": ") : QString();
    const auto formatResult = [&](const CheckResult& result) {
        invocation.markFailedBy(result.problems);
        if (!invocation.has("json"))
            return formatResultAsText(result, path, prefix, invocation.has("cost"));
        return jsonObject([&](JsonWriter& out) {
                   if (several)
                       out.put("file", path.toStdString());
                   putResult(out, result);
               }) +
               '\n';
    };
    if (const ParsedDocument* document = stream.document()) {
        invocation.write(formatResult(checkMessage(*document, profile)));
        return several ? ExitCode::Success : invocation.finish();
    }
    if (invocation.has("json"))
        stream.writeBadLinesAs(
            [&](const Problem& problem) { return formatResult({problem.place.line, 0, {problem}}); });
    return stream.runPerMessage(
        [&](const DecodedMessage& decoded) { return formatResult(checkMessage(decoded, profile)); },
        PduStream::ReadMode::ForCheck);
}

}  // namespace

ExitCode check(Invocation& invocation, const QString& summary) {
    invocation.addOption("profile", Invocation::tr("Also say what this target or handset would lose."),
                         "PROFILE");
    invocation.addOption("cost", Invocation::tr("Also list what each part of a document takes."));
    invocation.addOption("json", Invocation::tr("Write one line of JSON for each message."));
    invocation.addOption("strict", Invocation::tr("Fail on a warning too."));
    invocation.allowAnyNumberOfOperands();
    PduStream stream(invocation, PduStream::DocumentPolicy::Accepted);
    if (const auto exit = stream.parse(summary))
        return *exit;
    const auto index = invocation.enumValue("profile", names::profileIndex());
    const TargetProfile* profile = index ? &profiles()[*index] : nullptr;
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    if (invocation.has("strict"))
        invocation.failOnWarnings();
    const QStringList paths = invocation.operands();
    if (paths.size() <= 1)
        return checkFile(invocation, stream, paths.value(0), profile);
    for (const QString& path : paths) {
        stream.selectFile(path);
        checkFile(invocation, stream, path, profile);
    }
    return invocation.finish();
}

}  // namespace ems::cli
