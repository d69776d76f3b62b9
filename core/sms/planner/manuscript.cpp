#include "core/sms/planner/manuscript.h"

#include "core/base/text/unicode.h"
#include "core/sms/planner/allowance.h"

#include <algorithm>
#include <tuple>

namespace ems {

namespace {

void addPassage(Manuscript& manuscript, std::u16string_view text, const TextStyle& style) {
    if (text.empty())
        return;
    const std::size_t begin = manuscript.text.size();
    manuscript.text += text;
    manuscript.passages.push_back({begin, manuscript.text.size(), style});
}

/// A reuse takes over the data and both flags.
void findRepeats(std::vector<Subject>& subjects) {
    using Identity = std::tuple<ExtendedFormat, std::string_view, bool, bool>;
    std::map<Identity, std::size_t> firsts;
    for (std::size_t index = 0; index < subjects.size(); ++index) {
        Subject& subject = subjects[index];
        subject.first = index;
        if (!subject.packed)
            continue;
        const ExtendedData& data = subject.packed->data();
        const Identity identity{data.format, asText(data.octets), subject.object->prompt,
                                subject.object->forward};
        subject.first = firsts.try_emplace(identity, index).first->second;
        subject.packed = subjects[subject.first].packed;
    }
}

}  // namespace

Manuscript manuscriptOf(const Message& message, PlanCache& cache) {
    Manuscript manuscript;
    std::size_t position = 0;
    for (const Item& item : message.content) {
        const auto* object = std::get_if<Object>(&item);
        if (!object) {
            addPassage(manuscript, std::get<TextRun>(item).text, std::get<TextRun>(item).style);
        } else if (const auto* data = std::get_if<Data>(&object->media)) {
            addPassage(manuscript, std::u16string(data->octets.begin(), data->octets.end()), {});
        } else {
            const bool extends = allowsExtendedCoding(message.options) && object->coding != Coding::Basic &&
                                 hasExtendedForm(object->media);
            manuscript.subjects.push_back(
                {object, position, manuscript.text.size(), extends ? cache.packed(object->media) : nullptr});
            if (const auto* link = std::get_if<Link>(&object->media))
                addPassage(manuscript, sentTextOf(*link), {});
        }
        position += lengthOf(item);
    }
    findRepeats(manuscript.subjects);
    return manuscript;
}

std::u16string sentTextOf(const Link& link) {
    return link.title + u' ' + link.url;
}

CodedText::CodedText(std::u16string_view text, const TextCodec& codec) : m_text(text), m_codec(codec) {
    codec.encode(text, m_units);
    if (codec.alphabet() != Alphabet::Gsm7 || m_units.size() == text.size())
        return;
    const std::string_view units = asText(m_units);
    for (auto at = units.find(char{kEscape}); at != std::string_view::npos;
         at = units.find(char{kEscape}, at + 2))
        m_escaped.push_back(at - m_escaped.size());
}

std::size_t CodedText::unitsBefore(std::size_t character) const {
    if (m_codec.alphabet() == Alphabet::Ucs2)
        return 2 * character;
    return character + (std::ranges::lower_bound(m_escaped, character) - m_escaped.begin());
}

ByteSpan CodedText::units(std::size_t begin, std::size_t end) const {
    return ByteSpan(m_units).first(unitsBefore(end)).subspan(unitsBefore(begin));
}

std::size_t CodedText::bits(std::size_t begin, std::size_t end) const {
    return (unitsBefore(end) - unitsBefore(begin)) * m_codec.bitsPerUnit();
}

std::size_t CodedText::reach(std::size_t begin, std::size_t end, std::size_t room) const {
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
