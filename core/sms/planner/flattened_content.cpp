#include "core/sms/planner/flattened_content.h"

#include "core/base/text/unicode.h"
#include "core/sms/message/cuts.h"
#include "core/sms/planner/bearer.h"

#include <algorithm>
#include <tuple>

namespace ems {

namespace {

void addSpan(FlattenedContent& flattened, std::u16string_view text, const TextStyle& style) {
    if (text.empty())
        return;
    const std::size_t begin = flattened.text.size();
    flattened.text += text;
    flattened.spans.push_back({begin, flattened.text.size(), style});
}

/// A reuse inherits the data and both flags, so all three must match.
void findIdenticalObjects(std::vector<PlannedObject>& objects) {
    using Identity = std::tuple<ExtendedFormat, std::string_view, bool, bool>;
    std::map<Identity, std::size_t> firsts;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        PlannedObject& plannedObject = objects[index];
        plannedObject.firstIdentical = index;
        if (!plannedObject.packed)
            continue;
        const ExtendedObjectData& data = plannedObject.packed->data();
        const Identity identity{data.format, asText(data.octets), plannedObject.object->prompt,
                                plannedObject.object->forward};
        plannedObject.firstIdentical = firsts.try_emplace(identity, index).first->second;
        plannedObject.packed = objects[plannedObject.firstIdentical].packed;
    }
}

/// The style that saves the most format elements as the default, by an estimate of the cuts.
TextStyle bestDefaultStyle(const FlattenedContent& flattened) {
    constexpr std::size_t kCharactersPerSegment = 140;
    std::vector<std::pair<TextStyle, std::size_t>> octets{{{}, 0}};
    for (std::size_t index = 0; index < flattened.spans.size(); ++index) {
        const auto& [begin, end, style] = flattened.spans[index];
        auto entry = std::ranges::find(octets, style, &decltype(octets)::value_type::first);
        if (entry == octets.end())
            entry = octets.emplace(entry, style, 0);
        const std::size_t starts = index > 0 && flattened.spans[index - 1].style == style ? 0 : 1;
        entry->second += sizeOf(TextFormat{.style = style}) *
                         (starts + end / kCharactersPerSegment - begin / kCharactersPerSegment);
    }
    // Plain text is the default without an element.
    octets.front().second += sizeOf(TextFormat{});
    return std::ranges::max_element(octets, {}, &decltype(octets)::value_type::second)->first;
}

class ContentFlattener {
public:
    ContentFlattener(const Message& message, PlanCache& cache)
        : m_message(message), m_cache(cache), m_linkAlignments(linkAlignmentsOf(message.content)) {}

    FlattenedContent run() && {
        const Content& content = m_message.content;
        const auto lastLine = findLastLineWithoutText(content);
        for (std::size_t index = 0; index < content.size(); ++index) {
            if (lastLine && lastLine->firstItem == index)
                m_result.alignedObject = m_result.objects.size();
            add(content[index]);
            m_position += lengthOf(content[index]);
        }
        if (!m_result.cuts.empty() && m_result.cuts.back() == here())
            m_result.cuts.pop_back();
        findIdenticalObjects(m_result.objects);
        if (m_message.options.defaultFormat)
            m_result.defaultStyle = bestDefaultStyle(m_result);
        m_result.lastLineAlignment = lastLine ? lastLine->alignment : m_result.defaultStyle.align;
        if (m_result.lastLineAlignment == m_result.defaultStyle.align)
            m_result.alignedObject.reset();
        return std::move(m_result);
    }

private:
    PlannedCut here() const { return {m_result.text.size(), m_result.objects.size()}; }

    void addCut() {
        if (here() != (m_result.cuts.empty() ? PlannedCut{} : m_result.cuts.back()))
            m_result.cuts.push_back(here());
    }

    void add(const ContentItem& item) {
        if (isCut(item))
            return addCut();
        if (const auto* run = std::get_if<TextRun>(&item))
            return addSpan(m_result, run->text, run->style);
        const auto& object = std::get<Object>(item);
        if (const auto* data = std::get_if<BinaryData>(&object.media))
            return addSpan(m_result, std::u16string(data->octets.begin(), data->octets.end()), {});
        const bool extends = allowsExtendedCoding(m_message.options) &&
                             object.coding != CodingPreference::Basic && hasExtendedForm(object.media);
        m_result.objects.push_back({.object = &object,
                                    .position = m_position,
                                    .textPosition = m_result.text.size(),
                                    .packed = extends ? m_cache.packed(object.media) : nullptr,
                                    .section = m_result.cuts.size()});
        if (const auto* link = std::get_if<Link>(&object.media))
            addLinkText(*link);
    }

    void addLinkText(const Link& link) {
        const std::size_t first = m_result.spans.size();
        if (needsLeadingSpace(link))
            addSpan(m_result, u" ", firstStyleOf(link));
        for (const ContentItem& item : link.title)
            add(item);
        addSpan(m_result, u' ' + link.url, link.style);
        for (StyledSpan& span : std::span(m_result.spans).subspan(first))
            span.style.align = m_linkAlignments[m_links];
        ++m_links;
    }

    const Message& m_message;
    PlanCache& m_cache;
    std::vector<TextAlignment> m_linkAlignments;
    std::size_t m_links = 0;
    std::size_t m_position = 0;
    FlattenedContent m_result;
};

}  // namespace

FlattenedContent flattenContent(const Message& message, PlanCache& cache) {
    return ContentFlattener(message, cache).run();
}

EncodedText::EncodedText(std::u16string_view text, const TextCodec& codec) : m_text(text), m_codec(codec) {
    codec.encode(text, m_units);
    if (codec.alphabet() != Alphabet::Gsm7 || m_units.size() == text.size())
        return;
    const std::string_view units = asText(m_units);
    for (auto at = units.find(char{kEscape}); at != std::string_view::npos;
         at = units.find(char{kEscape}, at + 2))
        m_escaped.push_back(at - m_escaped.size());
}

std::size_t EncodedText::unitsBefore(std::size_t character) const {
    if (m_codec.alphabet() == Alphabet::Ucs2)
        return 2 * character;
    return character + (std::ranges::lower_bound(m_escaped, character) - m_escaped.begin());
}

ByteSpan EncodedText::units(std::size_t begin, std::size_t end) const {
    return ByteSpan(m_units).first(unitsBefore(end)).subspan(unitsBefore(begin));
}

std::size_t EncodedText::bits(std::size_t begin, std::size_t end) const {
    return (unitsBefore(end) - unitsBefore(begin)) * m_codec.bitsPerUnit();
}

std::size_t EncodedText::fittingEnd(std::size_t begin, std::size_t end, std::size_t room) const {
    const std::size_t units = room / m_codec.bitsPerUnit();
    if (m_codec.alphabet() == Alphabet::Ucs2) {
        const std::size_t reached = std::min(end, begin + units / 2);
        return reached > begin && isHighSurrogate(m_text[reached - 1]) ? reached - 1 : reached;
    }
    const std::size_t limit = unitsBefore(begin) + units;
    std::size_t reached = std::min(end, begin + units);
    // A character has at most two units, so this never steps too far back.
    for (std::size_t used = unitsBefore(reached); used > limit; used = unitsBefore(reached))
        reached -= (used - limit + 1) / 2;
    return reached;
}

}  // namespace ems
