#include "core/io/testset/test_index.h"

#include "core/io/json/problem_json.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/handset_behavior.h"

namespace ems::testset {

namespace {

constexpr auto kIndexStyle = R"(
:root { color-scheme: light dark; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 80em; margin: 2em auto; padding: 0 1em; }
h2 { margin: 1.6em 0 .6em; border-bottom: 1px solid #8886; }
section { display: grid; grid-template-columns: repeat(auto-fill, minmax(17em, 1fr)); gap: 1em; }
article { border: 1px solid #8886; border-radius: 8px; padding: .8em; overflow-wrap: anywhere; }
article h3, article p { margin: 0 0 .4em; font-size: 1em; }
article small { display: block; margin-top: .4em; opacity: .8; }
figure { margin: 0; max-height: 14em; overflow: auto; border: 1px solid #8886; background: white; }
img { display: block; max-width: 100%; }
)";

std::string escapedHtml(const Phrase& text) {
    return translated(text).toHtmlEscaped().toStdString();
}

std::string tagged(const std::string& tag, const std::string& html) {
    return '<' + tag + '>' + html + "</" + tag + ">\n";
}

/// The names of files are ours, and need no escapes.
std::string linkTo(const std::string& file, const Phrase& text) {
    return "<a href=\"" + file + "\">" + escapedHtml(text) + "</a>";
}

std::string articleOf(const TestEntry& entry) {
    std::string links = linkTo(entry.name + kPdusSuffix, sayN("TestSet", "%n PDU(s)")(entry.pdus.size()));
    if (entry.message)
        links += " · " + linkTo(entry.name + kDocumentSuffix, say("TestSet", "Document")());
    std::string html =
        tagged("h3", entry.name) + tagged("p", escapedHtml(entry.tests)) + tagged("p", links) +
        tagged("figure", R"(<img alt="" loading="lazy" src=")" + entry.name + kPictureSuffix + R"("/>)");
    for (const Phrase& notice : describe(handsetBehaviorFor(*entry.arrived)))
        html += tagged("small", escapedHtml(notice));
    for (const Problem& finding : entry.findings)
        html += tagged("small",
                       escapedHtml(SourceText{.source = "%1: %2"}(nameOf(finding.severity), finding.cause)));
    return tagged("article", html);
}

std::string sectionOf(std::span<const TestEntry> entries, bool valid) {
    std::string articles;
    for (const TestEntry& entry : entries)
        if (entry.message.has_value() == valid)
            articles += articleOf(entry);
    const Phrase title = valid ? say("TestSet", "Valid messages")() : say("TestSet", "Faulty messages")();
    return tagged("h2", escapedHtml(title)) + tagged("section", articles);
}

}  // namespace

std::string htmlIndex(std::span<const TestEntry> entries) {
    const std::string title = escapedHtml(say("TestSet", "Messages for testing a gateway or handset")());
    const Phrase introduction = say(
        "TestSet",
        "Send a file of PDUs with “emsc send”, or convert it with “emsc encode”. Each picture shows what a "
        "receiver that follows the standard makes of it; fonts and line breaks will differ.")();
    return "<!DOCTYPE html>\n<html lang=\"" + escapedHtml(say("Report", "en")()) + "\">\n" +
           tagged("head",
                  "<meta charset=\"utf-8\"/>" + tagged("title", title) + tagged("style", kIndexStyle)) +
           tagged("body", tagged("h1", title) + tagged("p", escapedHtml(introduction)) +
                              sectionOf(entries, true) + sectionOf(entries, false)) +
           "</html>\n";
}

std::string jsonIndex(std::span<const TestEntry> entries) {
    std::string json;
    for (const TestEntry& entry : entries)
        json += (json.empty() ? "[\n" : ",\n") + jsonObject([&entry](JsonWriter& out) {
                    out.put("name", entry.name);
                    out.put("tests", toEnglish(entry.tests));
                    out.put("valid", entry.message.has_value());
                    out.put("segments", entry.pdus.size());
                    out.put("pdus", entry.name + kPdusSuffix);
                    if (entry.message)
                        out.put("document", entry.name + kDocumentSuffix);
                    out.put("picture", entry.name + kPictureSuffix);
                    putProblems(out, "findings", entry.findings);
                });
    return json + "\n]\n";
}

}  // namespace ems::testset
