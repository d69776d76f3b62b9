#include "core/sms/reassembly/decoded_message.h"

#include "core/base/text/unicode.h"
#include "core/sms/reassembly/email_chain.h"
#include "core/sms/reassembly/nokia_step.h"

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

bool isCompressed(const AssemblyState& assembly) {
    return assembly.result.parts.front().pdu->coding().compressed;
}

/// 8-bit data is treated as text only if EMS elements or a hyperlink refer to positions in it.
bool isPlainData(const AssemblyState& assembly) {
    const auto eightBit = [](const DecodedPdu& part) { return part.pdu->alphabet() == Alphabet::EightBit; };

    return !assembly.isEmailChain && std::ranges::all_of(assembly.result.parts, eightBit) &&
           (isCompressed(assembly) || (!assembly.hasEms() && assembly.linkElements.empty()));
}

void placeData(AssemblyState& assembly) {
    DecodedMessage& decoded = assembly.result;
    // A command's data is always 8-bit, so empty data needs no item to mark it as such.
    if (assembly.text.empty() && decoded.parts.front().type == PduType::Command) {
        decoded.partStarts.push_back(0);
        return;
    }
    const bool damaged =
        assembly.partCount() < decoded.totalParts ||
        std::ranges::any_of(decoded.parts, [](const DecodedPdu& part) { return part.layout.truncated; });
    decoded.message.content.emplace_back(
        Object{.media = BinaryData{Bytes(assembly.text.begin(), assembly.text.end())}, .damaged = damaged});
    decoded.origins.clear();
    decoded.objectData.clear();
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        decoded.partStarts.push_back(part == 0 ? 0 : 1);
        if (assembly.explain == Explain::Yes)
            decoded.origins.push_back(
                {ContentOrigin::Kind::Object, {0, 1}, {part, decoded.parts[part].layout.body}, {}});
    }
}

/// Turns counts of characters into positions. `objects` are in their order.
class PositionMap {
public:
    explicit PositionMap(std::span<const FoundObject> objects) : m_objects(objects) {
        for (const FoundObject& found : objects)
            m_positions.push_back(positionAfter(m_positions.size(), found.character));
    }

    std::size_t ofObject(std::size_t index) const { return m_positions[index]; }

    /// The content position before `character` and after the first `count` objects.
    std::size_t positionAfter(std::size_t count, std::size_t character) const {
        if (count == 0)
            return character;
        const FoundObject& last = m_objects[count - 1];
        return m_positions[count - 1] + 1 + character -
               std::min(character, last.character + last.coveredCharacters);
    }

    /// The position of a character, or of the link that contains it, and whether it is in a link.
    std::pair<std::size_t, bool> ofCharacter(std::size_t character) const {
        const std::size_t count =
            std::ranges::upper_bound(m_objects, character, {}, &FoundObject::character) - m_objects.begin();
        if (count > 0 && character < m_objects[count - 1].character + m_objects[count - 1].coveredCharacters)
            return {m_positions[count - 1], true};
        return {positionAfter(count, character), false};
    }

private:
    std::span<const FoundObject> m_objects;
    std::vector<std::size_t> m_positions;
};

/// Inserts the objects between the characters. A link replaces its characters.
void placeObjects(AssemblyState& assembly) {
    DecodedMessage& decoded = assembly.result;
    std::vector<FoundObject>& objects = assembly.objects;
    for (FoundObject& found : objects)
        if (found.character > 0 && unitsAt(assembly.text, found.character - 1) == 2)
            ++found.character;
    const auto order = [](const FoundObject& found) {
        return std::tuple(found.character, found.coveredCharacters, found.arrival);
    };
    std::ranges::sort(objects, {}, order);

    const PositionMap positions(objects);
    decoded.partStarts.reserve(assembly.partCount());
    for (ContentOrigin& origin : decoded.origins) {
        const auto [begin, inLink] = positions.ofCharacter(origin.content.begin);
        origin.content = {begin, positions.ofCharacter(origin.content.end - 1).first + 1};
        if (inLink && origin.kind == ContentOrigin::Kind::Character)
            origin.kind = ContentOrigin::Kind::Object;
    }
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::size_t character = assembly.textStarts[part];
        const auto first = std::ranges::lower_bound(
            objects, std::tuple(character, 0UZ, std::tuple(part, 0UZ, 0UZ)), {}, order);
        decoded.partStarts.push_back(positions.positionAfter(first - objects.begin(), character));
    }

    std::size_t character = 0;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        FoundObject& found = objects[index];
        assembly.appendStyledText(std::exchange(character, found.character + found.coveredCharacters),
                                  found.character, decoded.message.content);
        decoded.message.content.emplace_back(std::move(found.object));
        for (ContentOrigin& origin : found.origins) {
            origin.content = {positions.ofObject(index), positions.ofObject(index) + 1};
            decoded.origins.push_back(origin);
        }
        for (ObjectDataOrigin& data : found.data) {
            data.position = positions.ofObject(index);
            decoded.objectData.push_back(std::move(data));
        }
    }
    assembly.appendStyledText(character, assembly.text.size(), decoded.message.content);
    alignLastLine(decoded.message.content, assembly.lastDefaultAlignment);
}

void markGaps(AssemblyState& assembly) {
    DecodedMessage& decoded = assembly.result;
    if (assembly.partCount() == decoded.totalParts)
        return;
    const bool pages = decoded.parts.front().type == PduType::Broadcast;
    for (std::size_t part = 0; part <= assembly.partCount(); ++part) {
        const std::size_t lost = assembly.lostBefore(part);
        if (lost == 0)
            continue;
        const std::size_t first = part == 0 ? 1 : decoded.parts[part - 1].sequence() + 1;
        const MissingParts gap{part < assembly.partCount() ? decoded.partStarts[part]
                                                           : lengthOf(decoded.message.content),
                               first, first + lost - 1};
        decoded.gaps.push_back(gap);
        Problem missing = lost == 1
                              ? (pages ? kPageMissing : kPartMissing)(first, decoded.totalParts)
                              : (pages ? kPagesMissing : kPartsMissing)(first, gap.last, decoded.totalParts);
        decoded.problems.push_back(std::move(missing).at({.line = decoded.parts.front().line}));
    }
}

void collectProblems(DecodedMessage& decoded) {
    for (DecodedPdu& part : decoded.parts) {
        for (Problem& problem : part.problems) {
            problem.place.line = part.line;
            problem.place.segment = part.sequence();
        }
        append(decoded.problems, part.problems);
    }
}

void readEmsMessage(AssemblyState& assembly) {
    if (isCompressed(assembly))
        assembly.report(kCompressedText(), {0, assembly.result.parts.front().layout.body});
    joinText(assembly);
    if (assembly.hasEms() && !isPlainData(assembly)) {
        applyFormats(assembly);
        findExtendedObjects(assembly);
        findBasicObjects(assembly);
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

void assembleContent(AssemblyState& assembly) {
    DecodedMessage& decoded = assembly.result;
    std::ranges::for_each(decoded.parts, detectTextHeader);
    assembly.isEmailChain = numberEmailChain(decoded.parts);
    const DecodedPdu& first = decoded.parts.front();
    decoded.totalParts = first.concatenation() ? first.concatenation()->total : 1;
    decoded.alphabet = first.pdu->alphabet();
    if (assembly.isEmailChain || !readNokiaMessage(assembly))
        readEmsMessage(assembly);
    markGaps(assembly);
}

}  // namespace

std::vector<std::size_t> DecodedMessage::missing() const {
    std::vector<std::size_t> numbers;
    for (const MissingParts& gap : gaps)
        for (std::size_t number = gap.first; number <= gap.last; ++number)
            numbers.push_back(number);
    return numbers;
}

DecodedMessage assemble(std::vector<DecodedPdu> parts, Explain explain) {
    AssemblyState assembly{.result = {.parts = std::move(parts)}, .explain = explain};
    if (assembly.result.readable())
        assembleContent(assembly);
    else
        assembly.result.partStarts.resize(assembly.partCount());
    collectProblems(assembly.result);
    return std::move(assembly.result);
}

}  // namespace ems
