#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/io/json/problem_json.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/sms/reassembly/read_back.h"

#include <boost/json/serialize.hpp>

namespace ems::cli {

namespace {

/// "json", followed by the names of the PDU export formats.
std::vector<std::string_view> formatNames() {
    std::vector<std::string_view> words{"json"};
    for (const PduExportFormat& format : pduExportFormats())
        words.push_back(format.name);
    return words;
}

std::string planToJson(const Plan& plan, const ParsedDocument& document) {
    json::array segments;
    for (const Segment& segment : plan.segments)
        segments.push_back(json::object{{"pdu", toHex(segment.pdu)},
                                        {"octets", segment.octets},
                                        {"endsBecause", toEnglish(segment.endReason)}});
    json::array objects;
    for (const CodingChoice& choice : plan.choices)
        objects.push_back(
            json::object{{"item", document.listIndices[*itemAt(document.message.content, choice.position)]},
                         {"coding", toEnglish(choice.description)}});
    return json::serialize(json::object{{"segments", std::move(segments)},
                                        {"alphabet", names::kAlphabet(plan.codec.alphabet())},
                                        {"charactersLeft", plan.charactersLeft},
                                        {"objects", std::move(objects)},
                                        {"problems", toJson(plan.problems)}}) +
           '\n';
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
    invocation.addOption("format",
                         Invocation::tr("One of: %1. The default is hex, one PDU a line.")
                             .arg(QString::fromStdString(names::joinWords(words))),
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
    if (const auto plan = planDocument(invocation, *document, path)) {
        if (format)
            writeInFormat(invocation, *plan, *format, path);
        else
            invocation.write(word ? planToJson(*plan, *document) : writePduList(plan->segments));
    }
    return invocation.finish();
}

}  // namespace ems::cli
