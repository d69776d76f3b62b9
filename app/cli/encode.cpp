#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/analysis/overview/overview.h"
#include "core/base/text/unicode.h"
#include "core/io/json/problem_json.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/sms/message/cuts.h"
#include "core/sms/reassembly/read_back.h"

#include <set>

namespace ems::cli {

namespace {

constexpr ProblemKind kSenderHint{"no-sender", Severity::Note, "",
                                  say("Problem", "To give a sender, add --from ADDRESS.")};
constexpr ProblemKind kUcs2Hint{
    "use-ucs2", Severity::Note, "",
    sayN("Problem", "To avoid this, add --alphabet ucs2; the message then takes %n segment(s).")};

/// "json", followed by the names of the PDU export formats.
std::vector<std::string_view> formatNames() {
    std::vector<std::string_view> words{"json"};
    for (const PduExportFormat& format : pduExportFormats())
        words.push_back(format.name);
    return words;
}

/// Empty for a binary payload.
std::string textOf(const DecodedMessage& decoded, const Pdu& pdu) {
    const bool isData =
        pdu.alphabet() == Alphabet::EightBit &&
        (decoded.message.envelope.nokia || std::ranges::any_of(decoded.message.content, mediaIf<BinaryData>));
    return isData ? std::string() : toUtf8(pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body));
}

/// Finds the items of a document from the places where its segments hold them.
class ItemFinder {
public:
    explicit ItemFinder(const ParsedDocument& document)
        : m_isData(std::ranges::any_of(document.message.content, mediaIf<BinaryData>)) {
        const Content& content = document.message.content;
        for (std::size_t index = 0, position = 0; index < content.size(); ++index) {
            const auto* data = mediaIf<BinaryData>(content[index]);
            const std::size_t length = data                    ? data->octets.size()
                                       : isCut(content[index]) ? 0
                                                               : lengthOf(content[index]);
            if (length > 0)
                m_items.push_back(
                    {{position, position + length},
                     index < document.listIndices.size() ? document.listIndices[index] : index});
            position += length;
        }
    }

    /// Call this for each segment in turn.
    std::set<std::size_t> itemsIn(const SegmentOverview& segment) {
        std::set<std::size_t> found;
        for (const SegmentBlock& block : segment.blocks) {
            ContentRange range = block.content;
            // Items of data arrive as one, so they are told apart by their octets.
            if (m_isData && block.object)
                range = {std::exchange(m_dataOctets, m_dataOctets + block.bits / 8), m_dataOctets};
            for (auto item = std::ranges::upper_bound(m_items, range.begin, {},
                                                      [](const Item& each) { return each.range.end; });
                 item != m_items.end() && item->range.begin < range.end; ++item)
                found.insert(item->index);
        }
        return found;
    }

private:
    struct Item {
        ContentRange range;
        std::size_t index = 0;
    };

    bool m_isData;
    std::vector<Item> m_items;
    std::size_t m_dataOctets = 0;
};

void putPlan(JsonWriter& out, const Plan& plan, const ParsedDocument& document) {
    const DecodedMessage decoded = readBack(plan, Explain::Yes);
    const std::vector<SegmentOverview> overview = overviewOf(decoded, &plan);
    ItemFinder finder(document);
    out.putObjects("segments", plan.segments, [&](const Segment& segment) {
        const std::size_t part = &segment - plan.segments.data();
        out.put("pdu", toHex(segment.pdu));
        out.put("octets", segment.octets);
        out.put("endsBecause", toEnglish(segment.endReason));
        out.put("text", textOf(decoded, decoded.parts.at(part).pdu.value_or(Pdu{})));
        const auto items = out.key("items").list();
        for (const std::size_t item : finder.itemsIn(overview.at(part)))
            out.value(item);
    });
    out.put("alphabet", names::kAlphabet(plan.codec.alphabet()));
    out.put("charactersLeft", plan.charactersLeft);
    out.putObjects("objects", plan.choices, [&](const CodingChoice& choice) {
        out.put("item", document.listIndices[*itemAt(document.message.content, choice.position)]);
        out.put("coding", toEnglish(choice.description));
    });
    putProblems(out, "problems", plan.problems);
}

/// `message` is null for PDUs from a file, which cannot be encoded again.
void writeInFormat(Invocation& invocation, std::span<const DecodedPdu> pdus, const Message* message,
                   const PduExportFormat& format, const PduExportOptions& options) {
    Problems problems;
    const auto contents = exportPdusAs(pdus, format, problems, options);
    if (std::ranges::count(problems, "no-sender", &Problem::id) > 0)
        problems.push_back(kSenderHint());
    if (const auto segments = !contents && message ? segmentsIfUcs2Passes(*message, format) : std::nullopt)
        problems.push_back(kUcs2Hint(*segments));
    invocation.report(problems, invocation.operands().value(0));
    if (contents)
        invocation.write(*contents);
}

}  // namespace

ExitCode encode(Invocation& invocation, const QString& summary) {
    const std::vector<std::string_view> words = formatNames();
    addDocumentOptions(invocation);
    addForceOption(invocation);
    addSenderOption(invocation);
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
    const PduExportOptions options{parseSenderOption(invocation), invocation.has("force")};
    const std::optional<ParsedDocument> document = loadDocument(invocation);
    if (!document)
        return ExitCode::UsageError;

    const QString path = invocation.operands().value(0);
    if (const auto plan = planConformingDocument(invocation, *document, path)) {
        if (format)
            writeInFormat(invocation, readBack(*plan).parts, &document->message, *format, options);
        else
            invocation.write(word
                                 ? jsonObject([&](JsonWriter& out) { putPlan(out, *plan, *document); }) + '\n'
                                 : writePduList(plan->segments));
    }
    return invocation.finish();
}

}  // namespace ems::cli
