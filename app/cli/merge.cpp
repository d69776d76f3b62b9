#include "core/io/merge/merge.h"

#include "app/cli/commands.h"
#include "app/cli/format_option.h"
#include "app/cli/inputs.h"
#include "app/cli/merge_sending.h"
#include "app/cli/plan_json.h"
#include "app/cli/sending.h"
#include "core/io/merge/batch_export.h"
#include "core/io/merge/placeholders.h"
#include "core/sms/planner/plan_cache.h"

namespace ems::cli {

namespace {

void addMergeOptions(Invocation& invocation) {
    invocation.addOption("data", Invocation::tr("The spreadsheet, saved as CSV, or - for standard input."),
                         "FILE");
    invocation.addOption("to-column", Invocation::tr("The column of the phone numbers; the default is “to”."),
                         "NAME");
}

MergeOptions parseMergeOptions(Invocation& invocation) {
    if (invocation.value("data").isEmpty())
        invocation.reportUsageError(Invocation::tr("--data must name a spreadsheet that was saved as CSV."));
    else if (invocation.value("data") == u"-" && invocation.operands().contains(u"-"))
        invocation.reportUsageError(Invocation::tr("Only one of the two files can be standard input."));
    MergeOptions options{.force = invocation.has("force")};
    if (invocation.has("to"))
        options.onlyAddress = parseAddress(invocation.value("to").toStdString());
    if (invocation.has("to-column"))
        options.addressColumn = invocation.value("to-column").toStdString();
    if (columnKeyOf(options.addressColumn).empty())
        invocation.reportInvalidValue("to-column", Invocation::tr("the name of a column"));
    return options;
}

void writeBatchAsJson(Invocation& invocation, const Batch& batch, ParsedDocument document) {
    PlanCache cache;
    for (const BatchRow& row : batch.rows) {
        document.message = batch.messageOf(row);
        Plan plan = planMessage(document.message, cache);
        plan.problems = batch.problems;
        for (const Problem& problem : row.problems)
            plan.problems.push_back(batch.inRow(problem, row));
        invocation.write(jsonObject([&](JsonWriter& out) {
                             out.put("row", row.number);
                             out.put("to", row.to);
                             putPlan(out, plan, document);
                         }) +
                         '\n');
    }
}

void writeBatch(Invocation& invocation, const Batch& batch, const PduExportFormat& format,
                const PduExportOptions& options) {
    Problems problems;
    const auto contents = exportBatch(batch, format, problems, options);
    addSenderHint(problems);
    invocation.report(problems, invocation.operands().value(0));
    if (contents)
        invocation.write(*contents);
}

}  // namespace

ExitCode mergeRows(Invocation& invocation, const QString& summary) {
    addMergeOptions(invocation);
    addDocumentOptions(invocation);
    addForceOption(invocation);
    addSenderOption(invocation);
    addFormatOption(invocation);
    addBatchSendingOptions(invocation);
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const MergeOptions options = parseMergeOptions(invocation);
    const auto [format, json] = parseFormatOption(invocation);
    PduExportOptions exportOptions{parseSenderOption(invocation), options.force};
    const std::optional<Connection> connection = parseBatchConnection(invocation, exportOptions.from);
    if (!hasConnectionOption(invocation))
        exportOptions.smppStyle = parseSmppStyleOption(invocation, format);
    const std::optional<ParsedDocument> document = loadDocument(invocation);
    if (!document)
        return ExitCode::UsageError;
    invocation.report(document->problems);
    if (invocation.failed())
        return invocation.finish();

    const Batch batch = mergeWithFile(document->message, invocation.value("data"), options);
    invocation.report(batch.allProblems(), invocation.operands().value(0));
    if (!batch.isSendable())
        return invocation.finish();
    if (connection)
        sendBatch(invocation, batch, *connection);
    else if (json)
        writeBatchAsJson(invocation, batch, *document);
    else
        writeBatch(invocation, batch, format ? *format : *findPduExportFormat("hex"), exportOptions);
    return invocation.finish();
}

}  // namespace ems::cli
