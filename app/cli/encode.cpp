#include "app/cli/commands.h"
#include "app/cli/format_option.h"
#include "app/cli/inputs.h"
#include "app/cli/plan_json.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kUcs2Hint{
    "use-ucs2", Severity::Note, "",
    sayN("Problem", "To avoid this, add --alphabet ucs2; the message then takes %n segment(s).")};

/// `message` is null for PDUs from a file, which cannot be encoded again.
void writeInFormat(Invocation& invocation, std::span<const DecodedPdu> pdus, const Message* message,
                   const PduExportFormat& format, const PduExportOptions& options) {
    Problems problems;
    const auto contents = exportPdusAs(pdus, format, problems, options);
    addSenderHint(problems);
    if (const auto segments = !contents && message ? segmentsIfUcs2Passes(*message, format) : std::nullopt)
        problems.push_back(kUcs2Hint(*segments));
    invocation.report(problems, invocation.operands().value(0));
    if (contents)
        invocation.write(*contents);
}

}  // namespace

ExitCode encode(Invocation& invocation, const QString& summary) {
    addDocumentOptions(invocation);
    addForceOption(invocation);
    addSenderOption(invocation);
    addFormatOption(invocation);
    addSmppStyleOption(invocation);
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const auto [format, json] = parseFormatOption(invocation);
    const PduExportOptions options{parseSenderOption(invocation), invocation.has("force"),
                                   parseSmppStyleOption(invocation, format)};
    const std::optional<ParsedDocument> document = loadDocument(invocation);
    if (!document)
        return ExitCode::UsageError;

    const QString path = invocation.operands().value(0);
    if (const auto plan = planConformingDocument(invocation, *document, path)) {
        if (format)
            writeInFormat(invocation, readBack(*plan).parts, &document->message, *format, options);
        else
            invocation.write(json
                                 ? jsonObject([&](JsonWriter& out) { putPlan(out, *plan, *document); }) + '\n'
                                 : writePduList(plan->segments));
    }
    return invocation.finish();
}

}  // namespace ems::cli
