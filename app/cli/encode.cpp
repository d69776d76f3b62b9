#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/io/json/problem_json.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::cli {

namespace {

/// "json", followed by the names of the PDU export formats.
std::vector<std::string_view> formatNames() {
    std::vector<std::string_view> words{"json"};
    for (const PduExportFormat& format : pduExportFormats())
        words.push_back(format.name);
    return words;
}

void putPlan(JsonWriter& out, const Plan& plan, const ParsedDocument& document) {
    out.putObjects("segments", plan.segments, [&out](const Segment& segment) {
        out.put("pdu", toHex(segment.pdu));
        out.put("octets", segment.octets);
        out.put("endsBecause", toEnglish(segment.endReason));
    });
    out.put("alphabet", names::kAlphabet(plan.codec.alphabet()));
    out.put("charactersLeft", plan.charactersLeft);
    out.putObjects("objects", plan.choices, [&](const CodingChoice& choice) {
        out.put("item", document.listIndices[*itemAt(document.message.content, choice.position)]);
        out.put("coding", toEnglish(choice.description));
    });
    putProblems(out, "problems", plan.problems);
}

void writeInFormat(Invocation& invocation, const Plan& plan, const PduExportFormat& format,
                   const QString& path) {
    Problems problems;
    const auto contents = exportPdusAs(readBack(plan).parts, format, problems);
    invocation.report(problems, path);
    if (contents)
        invocation.write(*contents);
}

}  // namespace

ExitCode encode(Invocation& invocation, const QString& summary) {
    const std::vector<std::string_view> words = formatNames();
    addDocumentOptions(invocation);
    addForceOption(invocation);
    invocation.addOption("format",
                         Invocation::tr("One of: %1. The default is hex, one PDU a line.")
                             .arg(QString::fromStdString(joined(words))),
                         "FORMAT");
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const auto word = invocation.enumValue("format", names::EnumNames<std::size_t>{words});
    const PduExportFormat* format = word ? findPduExportFormat(words[*word]) : nullptr;
    if (format && format->binary && invocation.writesToTerminal())
        invocation.reportUsageError(Invocation::tr("This format is not text; name a file with -o."));
    const std::optional<ParsedDocument> document = loadDocument(invocation);
    if (!document)
        return ExitCode::UsageError;

    const QString path = invocation.operands().value(0);
    if (const auto plan = planConformingDocument(invocation, *document, path)) {
        if (format)
            writeInFormat(invocation, *plan, *format, path);
        else
            invocation.write(word
                                 ? jsonObject([&](JsonWriter& out) { putPlan(out, *plan, *document); }) + '\n'
                                 : writePduList(plan->segments));
    }
    return invocation.finish();
}

}  // namespace ems::cli
