#include "core/sms/planner/flattened_content.h"

#include "core/base/text/unicode.h"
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

}  // namespace

FlattenedContent flattenContent(const Message& message, PlanCache& cache) {
    FlattenedContent flattened;
    std::size_t position = 0;
    for (const ContentItem& item : message.content) {
        const auto* object = std::get_if<Object>(&item);
        if (!object) {
            addSpan(flattened, std::get<TextRun>(item).text, std::get<TextRun>(item).style);
        } else if (const auto* data = std::get_if<BinaryData>(&object->media)) {
            addSpan(flattened, std::u16string(data->octets.begin(), data->octets.end()), {});
        } else {
            const bool extends = allowsExtendedCoding(message.options) &&
                                 object->coding != CodingPreference::Basic && hasExtendedForm(object->media);
            flattened.objects.push_back(
                {object, position, flattened.text.size(), extends ? cache.packed(object->media) : nullptr});
            if (const auto* link = std::get_if<Link>(&object->media))
                addSpan(flattened, sentTextOf(*link), {});
        }
        position += lengthOf(item);
    }
    findIdenticalObjects(flattened.objects);
    return flattened;
}

std::u16string sentTextOf(const Link& link) {
    return link.title + u' ' + link.url;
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
