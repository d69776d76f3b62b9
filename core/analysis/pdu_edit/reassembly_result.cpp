#include "core/analysis/pdu_edit/reassembly_result.h"

#include "core/analysis/conformance/conformance.h"
#include "core/analysis/diagnosis/broken_parts.h"
#include "core/analysis/diagnosis/diagnosis.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace ems {

namespace {

struct DiscardTexts {
    SourceText name;
    ProblemKind note;
};

/// Indexed by DiscardReason.
constexpr auto kDiscardTexts = std::to_array<DiscardTexts>({
    {say("Bench", "duplicate"),
     {"duplicate-parts", Severity::Note, "9.2.3.24.1",
      say("Problem", "This part has already arrived; the receiver ignores the copy.")}},
    {say("Bench", "repeat"),
     {"repeated-message", Severity::Note, "9.2.3.24.1",
      say("Problem", "Nothing marks this PDU as a copy, so the receiver shows it as another message.")}},
    {say("Bench", "other message"),
     {"other-message", Severity::Note, "9.2.3.24.1",
      say("Problem", "The receiver does not take this PDU for a part of the message shown.")}},
    {say("Bench", "unreadable"),
     {"unreadable-pdu", Severity::Note, "", say("Problem", "The receiver cannot read this PDU.")}},
});

/// The views need a field for every bit, even if the PDU could not be decoded.
DecodedPdu decodeWithAllFields(const EditablePdu& pdu) {
    DecodedPdu decoded = pdu.read(Explain::Yes);
    if (decoded.fields.empty())
        FieldReader(decoded.octets, decoded.problems, &decoded.fields).skipRest();
    return decoded;
}

PduGroup takeMainMessage(std::vector<PduGroup>& messages, const PduSequence& pdus) {
    std::ranges::sort(messages, {}, &PduGroup::first);
    const auto main = std::ranges::max_element(messages, {}, [&pdus](const PduGroup& message) {
        const auto untouched = std::ranges::count_if(
            message.parts, [&pdus](const IndexedPdu& part) { return pdus[part.index].edited.empty(); });
        return std::tuple(message.parts.front().decoded.pdu.has_value(), untouched, message.parts.size());
    });
    PduGroup taken = std::move(*main);
    messages.erase(main);
    return taken;
}

DiscardReason discardReasonFor(const DecodedPdu& pdu, const PduGroup& main) {
    if (!pdu.pdu)
        return DiscardReason::Unreadable;
    const bool copy = std::ranges::any_of(
        main.parts, [&](const IndexedPdu& part) { return part.decoded.octets == pdu.octets; });
    return copy ? DiscardReason::Repeat : DiscardReason::OtherMessage;
}

void discardPdu(IndexedPdu indexedPdu, DiscardReason reason, ReassemblyResult& result) {
    Problems problems = indexedPdu.decoded.problems;
    if (reason != DiscardReason::Unreadable)
        problems.push_back(kDiscardTexts[std::to_underlying(reason)].note());
    for (Problem& problem : problems)
        problem.place.key = pduLocationKey(indexedPdu.index);
    append(result.problems, problems);
    result.order[indexedPdu.index] = result.decoded.parts.size() + result.discarded.size();
    result.discarded.push_back({std::move(indexedPdu.decoded), reason});
}

void assembleMain(PduGroup main, ReassemblyResult& result) {
    std::vector<DecodedPdu> parts;
    for (IndexedPdu& part : main.parts) {
        result.order[part.index] = parts.size();
        parts.push_back(std::move(part.decoded));
    }
    result.decoded = assemble(std::move(parts), Explain::Yes);
    addDiagnosis(result.decoded);
}

ContentRange contentRangeOfPart(const DecodedMessage& decoded, std::size_t part) {
    return {decoded.partStarts[part], part + 1 < decoded.partStarts.size()
                                          ? decoded.partStarts[part + 1]
                                          : lengthOf(decoded.message.content)};
}

std::optional<std::size_t> mapContentPosition(std::size_t position, const DecodedMessage& from,
                                              const DecodedMessage& to) {
    const auto next = std::ranges::upper_bound(from.partStarts, position);
    if (next == from.partStarts.begin())
        return std::nullopt;
    const auto part = static_cast<std::size_t>(next - from.partStarts.begin() - 1);
    const auto same = std::ranges::find(to.parts, from.parts[part].sequence(), &DecodedPdu::sequence);
    if (same == to.parts.end())
        return std::nullopt;
    const ContentRange here = contentRangeOfPart(from, part);
    const ContentRange there = contentRangeOfPart(to, same - to.parts.begin());
    if (here.end - here.begin != there.end - there.begin)
        return std::nullopt;
    return there.begin + position - here.begin;
}

}  // namespace

SourceText nameOf(DiscardReason reason) {
    return kDiscardTexts[std::to_underlying(reason)].name;
}

SourceText explanationOf(DiscardReason reason) {
    return kDiscardTexts[std::to_underlying(reason)].note.sourceText;
}

std::vector<DecodedPdu> faultyPdusOf(std::span<const DiscardedPdu> discarded) {
    std::vector<DecodedPdu> faulty;
    for (const DiscardedPdu& each : discarded)
        if (hasError(each.decoded.problems))
            faulty.push_back(each.decoded);
    return faulty;
}

std::string pduLocationKey(std::size_t position) {
    return "PDU " + std::to_string(position + 1);
}

ReassemblyResult reassembleSequence(const PduSequence& pdus) {
    if (pdus.empty())
        return {};
    std::vector<PduGroup> messages;
    std::vector<std::pair<IndexedPdu, DiscardReason>> others;
    const auto duplicate = [&others](IndexedPdu copy) {
        others.emplace_back(std::move(copy), DiscardReason::Duplicate);
    };
    PduGrouper grouper({.message =
                            [&](PduGroup message) {
                                for (IndexedPdu& copy : message.faultyCopies)
                                    duplicate(std::move(copy));
                                messages.push_back(std::move(message));
                            },
                        .duplicate = duplicate});
    for (const EditablePdu& pdu : pdus)
        grouper.add(decodeWithAllFields(pdu), pdu.raw.metadata);
    grouper.finish();

    const GroupNotes referenceNotes = diagnoseReferences(messages);
    PduGroup main = takeMainMessage(messages, pdus);
    const auto referenceNote = referenceNotes.find(main.first);
    for (PduGroup& message : messages) {
        for (IndexedPdu& part : message.parts) {
            const DiscardReason reason = discardReasonFor(part.decoded, main);
            others.emplace_back(std::move(part), reason);
        }
    }
    std::ranges::sort(others, {}, [](const auto& each) { return each.first.index; });
    ReassemblyResult result{.order = std::vector<std::size_t>(pdus.size())};
    assembleMain(std::move(main), result);
    if (referenceNote != referenceNotes.end())
        result.decoded.problems.push_back(referenceNote->second);
    for (auto& [indexedPdu, reason] : others)
        discardPdu(std::move(indexedPdu), reason, result);
    explainGaps(result.decoded.problems, result.decoded, faultyPdusOf(result.discarded));
    for (const Problem& finding : checkConformance(result.decoded))
        result.problems.push_back(locatedAt(finding, finding.place.line, pdus.front().raw.metadata));
    return result;
}

std::optional<ContentRange> mapContentRange(ContentRange range, const DecodedMessage& from,
                                            const DecodedMessage& to) {
    // The end of a range, like a caret, belongs to the character before it.
    const std::size_t back = range.end > 0 ? 1 : 0;
    const auto last = mapContentPosition(range.end - back, from, to);
    if (!last)
        return std::nullopt;
    const auto begin = range.empty() ? *last + back : mapContentPosition(range.begin, from, to);
    return begin ? std::optional(ContentRange{*begin, *last + back}) : std::nullopt;
}

}  // namespace ems
