#include "core/exchange/document/document.h"

#include "core/bits/limits.h"
#include "core/bits/unicode.h"
#include "core/exchange/document/content_json.h"
#include "core/exchange/document/envelope_json.h"
#include "core/exchange/document/problem_json.h"
#include "core/exchange/document/smart_json.h"

#include <boost/json/parse.hpp>
#include <boost/json/parser.hpp>
#include <boost/json/serialize.hpp>

#include <algorithm>
#include <limits>

namespace ems {

namespace {

constexpr ProblemKind kNotJson{"not-json", Severity::Error, "",
                               say("Problem", "This is not valid JSON: %1.")};
constexpr ProblemKind kAfterDocument{
    "not-json", Severity::Error, "",
    say("Problem", "More follows the end of the document; a file holds only one.")};
constexpr ProblemKind kNestedTooDeep{
    "nested-too-deep", Severity::Error, "",
    say("Problem", "The JSON is nested deeper than the limit of %1 levels.")};
constexpr ProblemKind kNewerFormat{
    "newer-format", Severity::Error, "",
    say("Problem", "The document has format %1, from a newer EMS Composer; this one reads format %2.")};

Place placeInText(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::size_t lineStart = before.find_last_of("\r\n") + 1;
    const auto breaks = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r'));
    return {.line = breaks + 1, .column = fromUtf8(before.substr(lineStart)).size() + 1};
}

Result<json::value> parseJson(std::string_view text) {
    json::parse_options options;
    options.max_depth = limits::kNesting;
    json::parser parser({}, options);
    json::error_code error;
    const std::size_t used = parser.write_some(text, error);
    if (error == json::error::too_deep)
        return fail(kNestedTooDeep(limits::kNesting).at(placeInText(text, used)));
    if (error)
        return fail(kNotJson(error.message()).at(placeInText(text, used)));
    if (used < text.size())
        return fail(kAfterDocument().at(placeInText(text, used)));
    return parser.release();
}

void readMessage(JsonKeys& keys, const NamedFiles& files, Document& document) {
    const int format = keys.number("format", 1, std::numeric_limits<int>::max()).value_or(kDocumentFormat);
    if (format > kDocumentFormat) {
        keys.report(kNewerFormat(format, kDocumentFormat), "format");
        keys.ignoreRest();
        return;
    }
    if (auto envelope = keys.object("envelope"))
        document.message.envelope = readEnvelope(*envelope);
    if (auto options = keys.object("options"))
        document.message.options = readOptions(*options);
    if (auto smart = keys.object("smart"))
        document.message.envelope.smart = readSmart(*smart);
    readContent(keys, files, document);
    keys.find("received");
}

void putMessage(JsonWriter& out, const Message& message) {
    out.put("format", kDocumentFormat);
    writeJson(out.key("envelope"), message.envelope);
    if (message.options != Options{})
        writeJson(out.key("options"), message.options);
    if (message.envelope.smart)
        writeJson(out.key("smart"), *message.envelope.smart);
    writeJson(out.key("content"), message.content);
}

void putReception(JsonWriter& out, const Received& received) {
    const auto reception = out.key("received").object();
    out.put("segments", received.announced);
    {
        const auto missing = out.key("missing").list();
        for (const std::size_t number : received.missing())
            out.value(number);
    }
    out.put("alphabet", names::kAlphabet(received.alphabet));
    out.key("problems")
        .verbatim(received.problems.empty() ? "[]" : json::serialize(toJson(received.problems)));
}

/// An object of plain values takes one line; all else, rows of pixels too, takes a line for each entry.
void layOut(const json::value& value, const std::string& indent, std::string& out) {
    const json::object* object = value.if_object();
    const json::array* list = value.if_array();
    const std::size_t size = object ? object->size() : list ? list->size() : 0;
    if (size == 0) {
        out += json::serialize(value);
        return;
    }
    const bool flat = object && std::ranges::none_of(
                                    *object, [](const auto& entry) { return entry.value().is_structured(); });
    const std::string inner = indent + "  ";
    out += object ? '{' : '[';
    for (std::size_t index = 0; index < size; ++index) {
        if (index > 0)
            out += flat ? ", " : ",";
        if (!flat)
            out += '\n' + inner;
        if (object)
            out += json::serialize(object->begin()[index].key()) + ": ";
        layOut(object ? object->begin()[index].value() : (*list)[index], inner, out);
    }
    if (!flat)
        out += '\n' + indent;
    out += object ? '}' : ']';
}

}  // namespace

Problem Document::located(Problem problem) const {
    if (!problem.place.position)
        return problem;
    const auto item = itemAt(message.content, *problem.place.position);
    if (item && *item < listIndices.size()) {
        problem.place.key = "content[" + std::to_string(listIndices[*item]) + ']';
        problem.place.position.reset();
    }
    return problem;
}

Document readDocument(std::string_view utf8, const std::optional<QString>& folder, const FileGuard& guard) {
    Document document;
    if (const auto root = parseJson(utf8)) {
        JsonKeys keys(*root, {}, document.problems);
        readMessage(keys, {folder, guard}, document);
    } else {
        document.problems.push_back(root.error());
    }
    return document;
}

std::string writeDocument(const Message& message) {
    JsonWriter out;
    {
        const auto whole = out.object();
        putMessage(out, message);
    }
    json::parse_options options;
    options.allow_invalid_utf8 = true;
    std::string text;
    layOut(json::parse(std::move(out).take(), {}, options), {}, text);
    return text + '\n';
}

std::string writeDocumentLine(const Received& received) {
    JsonWriter out;
    {
        const auto whole = out.object();
        putMessage(out, received.message);
        putReception(out, received);
    }
    return std::move(out).take();
}

}  // namespace ems
