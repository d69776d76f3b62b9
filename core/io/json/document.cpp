#include "core/io/json/document.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/io/json/document_parts.h"
#include "core/io/json/problem_json.h"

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

constexpr ProblemKind kTooManyJsonValues{"too-many-values", Severity::Error, "",
                                         say("Problem", "The JSON has more values than the limit of %1.")};
constexpr ProblemKind kProblemsUnlisted{"more-problems", Severity::Note, "",
                                        say("Problem", "Problems after the first %1 are not listed.")};

/// The parser takes some 70 bytes for a value that may be two characters long. A saved document indents
/// each, and so reaches its limit in bytes first.
constexpr std::size_t kMaxJsonValues = 8'000'000;

bool hasTooManyValues(std::string_view text) {
    if (text.size() <= kMaxJsonValues)
        return false;
    std::size_t values = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size() && values <= kMaxJsonValues; ++at) {
        const char each = text[at];
        if (each == '"')
            quoted = !quoted;
        else if (quoted)
            at += each == '\\' ? 1 : 0;
        else if (each == ',' || each == '[' || each == '{')
            ++values;
    }
    return values > kMaxJsonValues;
}

Place placeInText(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::size_t lineStart = before.find_last_of("\r\n") + 1;
    const auto breaks = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r'));
    return {.line = breaks + 1, .column = fromUtf8(before.substr(lineStart)).size() + 1};
}

/// Recognises common JSON mistakes, for which the parser says only "syntax error".
std::optional<SourceText> commonMistakeAt(std::string_view text, std::size_t offset) {
    constexpr std::string_view kBlanks = " \t\r\n";
    const std::string_view rest = text.substr(offset);
    const std::size_t before = text.substr(0, offset).find_last_not_of(kBlanks);
    const auto startsWithOneOf = [rest](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [rest](std::string_view word) { return rest.starts_with(word); });
    };
    if (rest.empty() && before == std::string_view::npos)
        return say("Problem", "the file is empty");
    if (startsWithOneOf({"//", "/*", "#"}))
        return say("Problem", "it has no comments");
    if (startsWithOneOf({"]", "}"}) && before != std::string_view::npos && text[before] == ',')
        return say("Problem", "no comma may follow the last entry");
    if (startsWithOneOf({"'", "“", "”", "„", "‘"}))
        return say("Problem", "keys and texts stand in straight double quotes");
    if (startsWithOneOf({"True", "TRUE", "False", "FALSE", "Null", "NULL"}))
        return say("Problem", "true, false and null are written in lower case");
    if (startsWithOneOf({"\r", "\n"}))
        return say("Problem", "a line ends within a text or a word");
    return std::nullopt;
}

void putReceivedInfo(JsonWriter& out, const DecodedMessage& decoded) {
    const auto reception = out.key("received").object();
    out.put("segments", decoded.totalParts);
    out.putList("missing", decoded.missing());
    out.key("alphabet").unescapedString(names::kAlphabet(decoded.alphabet));
    putProblems(out, "problems", decoded.problems);
}

/// An object of plain values takes one line; all else, rows of pixels too, takes a line for each entry.
void prettyPrint(const json::value& value, const std::string& indent, std::string& out) {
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
        prettyPrint(object ? object->begin()[index].value() : (*list)[index], inner, out);
    }
    if (!flat)
        out += '\n' + indent;
    out += object ? '}' : ']';
}

}  // namespace

Result<json::value> parseJson(std::string_view text) {
    if (hasTooManyValues(text))
        return fail(kTooManyJsonValues(kMaxJsonValues));
    json::parse_options options;
    options.max_depth = limits::kNesting;
    json::parser parser({}, options);
    boost::system::error_code error;
    const std::size_t used = parser.write_some(text, error);
    if (error == json::error::too_deep)
        return fail(kNestedTooDeep(limits::kNesting).at(placeInText(text, used)));
    if (error) {
        const auto mistake = commonMistakeAt(text, used);
        return fail((mistake ? kNotJson(*mistake) : kNotJson(error.message())).at(placeInText(text, used)));
    }
    if (used < text.size())
        return fail(kAfterDocument().at(placeInText(text, used)));
    return parser.release();
}

void readMessage(JsonObjectReader& keys, const FileAccess& files, ParsedDocument& document) {
    const int format = keys.number("format", 1, std::numeric_limits<int>::max()).value_or(kDocumentFormat);
    if (format > kDocumentFormat) {
        keys.report(kNewerFormat(format, kDocumentFormat), "format");
        keys.ignoreRemainingKeys();
        return;
    }
    if (!keys.find("content") && keys.find("steps")) {
        keys.report(problem::kLessonNotMessage());
        keys.ignoreRemainingKeys();
        return;
    }
    if (auto envelope = keys.object("envelope"))
        document.message.envelope = readEnvelope(*envelope);
    if (auto options = keys.object("options"))
        document.message.options = readOptions(*options);
    if (auto nokia = keys.object("smart"))
        document.message.envelope.nokia = readNokia(*nokia);
    readContent(keys, files, document);
    keys.find("received");
}

void putMessage(JsonWriter& out, const Message& message) {
    out.put("format", kDocumentFormat);
    writeJson(out.key("envelope"), message.envelope);
    if (message.options != EncodingOptions{})
        writeJson(out.key("options"), message.options);
    if (message.envelope.nokia)
        writeJson(out.key("smart"), *message.envelope.nokia);
    writeJson(out.key("content"), message.content);
}

std::string prettyJson(std::string_view line) {
    json::parse_options options;
    options.allow_invalid_utf8 = true;
    std::string text;
    prettyPrint(json::parse(line, {}, options), {}, text);
    return text + '\n';
}

Problem ParsedDocument::withJsonLocation(Problem problem) const {
    if (!problem.place.position)
        return problem;
    const auto item = itemAt(message.content, *problem.place.position);
    if (item && *item < listIndices.size()) {
        problem.place.key = "content[" + std::to_string(listIndices[*item]) + ']';
        problem.place.position.reset();
    }
    return problem;
}

ParsedDocument readDocument(std::string_view utf8, const std::optional<QString>& folder,
                            const FileGuard& guard) {
    ParsedDocument document;
    if (const auto root = parseJson(utf8)) {
        JsonObjectReader keys(*root, {}, document.problems);
        readMessage(keys, {folder, guard}, document);
    } else {
        document.problems.push_back(root.error());
    }
    if (document.problems.size() >= JsonObjectReader::kMaxProblems)
        document.problems.push_back(kProblemsUnlisted(JsonObjectReader::kMaxProblems));
    return document;
}

std::string writeDocument(const Message& message) {
    return prettyJson(jsonObject([&message](JsonWriter& out) { putMessage(out, message); }));
}

std::string writeDocumentLine(const DecodedMessage& decoded) {
    return jsonObject([&decoded](JsonWriter& out) {
        putMessage(out, decoded.message);
        putReceivedInfo(out, decoded);
    });
}

}  // namespace ems
