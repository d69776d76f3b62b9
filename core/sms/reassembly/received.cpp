#include "core/sms/reassembly/received.h"

#include "core/base/text/unicode.h"
#include "core/sms/reassembly/smart_step.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kPartMissing{"part-missing", Severity::Warning, "9.2.3.24.1",
                                   say("Problem", "Part %1 of %2 is missing.")};
constexpr ProblemKind kPartsMissing{"part-missing", Severity::Warning, "9.2.3.24.1",
                                    say("Problem", "Parts %1 to %2 of %3 are missing.")};
constexpr ProblemKind kPageMissing{"part-missing", Severity::Warning, "TS 23.041 9.4.1.2",
                                   say("Problem", "Page %1 of %2 is missing.")};
constexpr ProblemKind kPagesMissing{"part-missing", Severity::Warning, "TS 23.041 9.4.1.2",
                                    say("Problem", "Pages %1 to %2 of %3 are missing.")};
constexpr ProblemKind kCompressedText{
    "compressed-text", Severity::Warning, "GSM 03.38 4",
    say("Problem", "The text is compressed under TS 23.042; it is kept as data, not expanded.")};

bool isCompressed(const Assembly& assembly) {
    return assembly.result.parts.front().pdu->coding().compressed;
}

/// 8-bit data is text only where EMS elements or a hyperlink count on it.
bool isPlainData(const Assembly& assembly) {
    const auto eightBit = [](const DecodedPdu& part) { return part.pdu->alphabet() == Alphabet::EightBit; };
    const auto countsOnText = [](const Element& each) {
        return isEms(ieiOf(each)) && !std::holds_alternative<RawElement>(each);
    };
    return std::ranges::all_of(assembly.result.parts, eightBit) &&
           (isCompressed(assembly) || (!assembly.anyElement(countsOnText) && assembly.linkElements.empty()));
}

void placeData(Assembly& assembly) {
    Received& received = assembly.result;
    // A command's data is octets even without an item to say so.
    if (assembly.text.empty() && received.parts.front().type == PduType::Command) {
        received.starts.push_back(0);
        return;
    }
    received.message.content.emplace_back(Object{Data{Bytes(assembly.text.begin(), assembly.text.end())}});
    received.origins.clear();
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        received.starts.push_back(part == 0 ? 0 : 1);
        if (assembly.explain == Explain::Yes)
            received.origins.push_back(
                {Origin::Kind::Object, {0, 1}, {part, received.parts[part].layout.body}, {}});
    }
}

void appendStyledText(const Assembly& assembly, std::size_t from, std::size_t to, Content& content) {
    const std::u16string_view text = assembly.text;
    if (assembly.styles.empty())
        return appendText(content, text.substr(from, to - from), {});
    // A surrogate pair has the style of its first half.
    for (std::size_t end = from; from < to; from = end) {
        while (end < to && assembly.styles[end] == assembly.styles[from])
            end += unitsAt(text, end);
        appendText(content, text.substr(from, end - from), assembly.styles[from]);
    }
}

/// Turns counts of characters into positions. `objects` are in their order.
class Positions {
public:
    explicit Positions(std::span<const FoundObject> objects) : m_objects(objects) {
        for (const FoundObject& found : objects)
            m_positions.push_back(behind(m_positions.size(), found.character));
    }

    std::size_t ofObject(std::size_t index) const { return m_positions[index]; }

    /// The place before `character` that lies behind the first `count` objects.
    std::size_t behind(std::size_t count, std::size_t character) const {
        if (count == 0)
            return character;
        const FoundObject& last = m_objects[count - 1];
        return m_positions[count - 1] + 1 + character - std::min(character, last.character + last.covers);
    }

    /// That of a character, or of the link that it has gone into; and whether it has.
    std::pair<std::size_t, bool> ofCharacter(std::size_t character) const {
        const std::size_t count =
            std::ranges::upper_bound(m_objects, character, {}, &FoundObject::character) - m_objects.begin();
        if (count > 0 && character < m_objects[count - 1].character + m_objects[count - 1].covers)
            return {m_positions[count - 1], true};
        return {behind(count, character), false};
    }

private:
    std::span<const FoundObject> m_objects;
    std::vector<std::size_t> m_positions;
};

/// Puts the objects between the characters, and links in place of theirs.
void placeObjects(Assembly& assembly) {
    Received& received = assembly.result;
    std::vector<FoundObject>& objects = assembly.objects;
    for (FoundObject& found : objects)
        if (found.character > 0 && unitsAt(assembly.text, found.character - 1) == 2)
            ++found.character;
    const auto order = [](const FoundObject& found) {
        return std::tuple(found.character, found.covers, found.arrival);
    };
    std::ranges::sort(objects, {}, order);

    const Positions positions(objects);
    received.starts.reserve(assembly.partCount());
    for (Origin& origin : received.origins) {
        const auto [begin, inLink] = positions.ofCharacter(origin.content.begin);
        origin.content = {begin, positions.ofCharacter(origin.content.end - 1).first + 1};
        if (inLink && origin.kind == Origin::Kind::Character)
            origin.kind = Origin::Kind::Object;
    }
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::size_t character = assembly.textStarts[part];
        const auto first = std::ranges::lower_bound(
            objects, std::tuple(character, 0UZ, std::tuple(part, 0UZ, 0UZ)), {}, order);
        received.starts.push_back(positions.behind(first - objects.begin(), character));
    }

    std::size_t character = 0;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        FoundObject& found = objects[index];
        appendStyledText(assembly, std::exchange(character, found.character + found.covers), found.character,
                         received.message.content);
        received.message.content.emplace_back(std::move(found.object));
        for (Origin& origin : found.origins) {
            origin.content = {positions.ofObject(index), positions.ofObject(index) + 1};
            received.origins.push_back(origin);
        }
    }
    appendStyledText(assembly, character, assembly.text.size(), received.message.content);
}

void markGaps(Assembly& assembly) {
    Received& received = assembly.result;
    if (assembly.partCount() == received.announced)
        return;
    const bool pages = received.parts.front().type == PduType::Broadcast;
    for (std::size_t part = 0; part <= assembly.partCount(); ++part) {
        const std::size_t lost = assembly.lostBefore(part);
        if (lost == 0)
            continue;
        const std::size_t first = part == 0 ? 1 : received.parts[part - 1].sequence() + 1;
        const Gap gap{part < assembly.partCount() ? received.starts[part]
                                                  : lengthOf(received.message.content),
                      first, first + lost - 1};
        received.gaps.push_back(gap);
        Problem missing = lost == 1
                              ? (pages ? kPageMissing : kPartMissing)(first, received.announced)
                              : (pages ? kPagesMissing : kPartsMissing)(first, gap.last, received.announced);
        received.problems.push_back(std::move(missing).at({.line = received.parts.front().line}));
    }
}

void collectProblems(Received& received) {
    for (DecodedPdu& part : received.parts) {
        for (Problem& problem : part.problems) {
            problem.place.line = part.line;
            problem.place.segment = part.sequence();
        }
        append(received.problems, part.problems);
    }
}

void readEmsMessage(Assembly& assembly) {
    if (isCompressed(assembly))
        assembly.report(kCompressedText(), {0, assembly.result.parts.front().layout.body});
    joinText(assembly);
    if (assembly.hasEms() && !isPlainData(assembly)) {
        applyFormats(assembly);
        findBasicObjects(assembly);
        findExtendedObjects(assembly);
        checkMelodies(assembly);
        applyDistribution(assembly);
    }
    if (!isCompressed(assembly))
        findLinks(assembly);
    assembly.isData = isPlainData(assembly);
    if (assembly.isData)
        placeData(assembly);
    else
        placeObjects(assembly);
    deriveEnvelope(assembly);
}

void assembleContent(Assembly& assembly) {
    Received& received = assembly.result;
    std::ranges::for_each(received.parts, noteTextHeader);
    const DecodedPdu& first = received.parts.front();
    received.announced = first.concatenation() ? first.concatenation()->total : 1;
    received.alphabet = first.pdu->alphabet();
    if (!readSmartMessage(assembly))
        readEmsMessage(assembly);
    markGaps(assembly);
}

}  // namespace

std::vector<std::size_t> Received::missing() const {
    std::vector<std::size_t> numbers;
    for (const Gap& gap : gaps)
        for (std::size_t number = gap.first; number <= gap.last; ++number)
            numbers.push_back(number);
    return numbers;
}

Received assemble(std::vector<DecodedPdu> parts, Explain explain) {
    Assembly assembly{.result = {.parts = std::move(parts)}, .explain = explain};
    if (assembly.result.readable())
        assembleContent(assembly);
    else
        assembly.result.starts.resize(assembly.partCount());
    collectProblems(assembly.result);
    return std::move(assembly.result);
}

}  // namespace ems
