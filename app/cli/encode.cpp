#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/io/json/problem_json.h"
#include "core/io/pdu_export/hand_over.h"
#include "core/sms/reassembly/read_back.h"

#include <boost/json/serialize.hpp>

namespace ems::cli {

namespace {

/// "json", then the formats that PDUs are handed on in.
std::vector<std::string_view> formatWords() {
    std::vector<std::string_view> words{"json"};
    for (const HandOverFormat& format : handOverFormats())
        words.push_back(format.name);
    return words;
}

std::string planToJson(const Plan& plan, const Document& document) {
    json::array segments;
    for (const Segment& segment : plan.segments)
        segments.push_back(json::object{{"pdu", toHex(segment.pdu)},
                                        {"octets", segment.octets},
                                        {"endsBecause", english(segment.endsBecause)}});
    json::array objects;
    for (const CodingChoice& choice : plan.choices)
        objects.push_back(
            json::object{{"item", document.listIndices[*itemAt(document.message.content, choice.position)]},
                         {"coding", english(choice.how)}});
    return json::serialize(json::object{{"segments", std::move(segments)},
                                        {"alphabet", names::kAlphabet(plan.codec.alphabet())},
                                        {"charactersLeft", plan.charactersLeft},
                                        {"objects", std::move(objects)},
                                        {"problems", toJson(plan.problems)}}) +
           '\n';
}

void handOn(Invocation& call, const Plan& plan, const HandOverFormat& format, const QString& path) {
    Problems problems;
    const auto contents = handOver(readBack(plan).parts, format, problems);
    call.report(problems, path);
    if (contents)
        call.write(*contents);
}

}  // namespace

Exit encode(Invocation& call, const QString& summary) {
    const std::vector<std::string_view> words = formatWords();
    addDocumentOptions(call);
    call.addOption("format",
                   Invocation::tr("One of: %1. The default is hex, one PDU a line.")
                       .arg(QString::fromStdString(names::listOf(words))),
                   "FORMAT");
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 0))
        return *exit;
    const auto word = call.word("format", names::Vocabulary<std::size_t>{words});
    const HandOverFormat* format = word ? findHandOverFormat(words[*word]) : nullptr;
    if (format && format->binary && call.writesToTerminal())
        call.misuse(Invocation::tr("This format is not text; name a file with -o."));
    const std::optional<Document> document = documentOf(call);
    if (!document)
        return Exit::Usage;

    const QString path = call.operands().value(0);
    if (const auto plan = planDocument(call, *document, path)) {
        if (format)
            handOn(call, *plan, *format, path);
        else
            call.write(word ? planToJson(*plan, *document) : writePduList(plan->segments));
    }
    return call.finish();
}

}  // namespace ems::cli
