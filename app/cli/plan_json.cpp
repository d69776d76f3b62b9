#include "app/cli/plan_json.h"

#include "core/analysis/overview/overview.h"
#include "core/base/text/unicode.h"
#include "core/io/json/names.h"
#include "core/io/json/problem_json.h"
#include "core/sms/message/cuts.h"
#include "core/sms/reassembly/read_back.h"

#include <set>

namespace ems::cli {

namespace {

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

}  // namespace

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

}  // namespace ems::cli
