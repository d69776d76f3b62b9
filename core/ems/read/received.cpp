#include "core/ems/read/received.h"

#include "core/bits/unicode.h"
#include "core/ems/read/assembly.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kPartMissing{"part-missing", Severity::Warning, "9.2.3.24.1",
                                   say("Problem", "Part %1 of %2 is missing.")};
constexpr ProblemKind kPartsMissing{"part-missing", Severity::Warning, "9.2.3.24.1",
                                    say("Problem", "Parts %1 to %2 of %3 are missing.")};
constexpr ProblemKind kCompressedText{
    "compressed-text", Severity::Warning, "GSM 03.38 4",
    say("Problem", "The text is compressed under TS 23.042; it is kept as data, not expanded.")};

template <typename Test>
bool anyElement(const Assembly& assembly, Test test) {
    return std::ranges::any_of(assembly.result.parts, [&](const DecodedPdu& part) {
        return std::ranges::any_of(part.pdu->userData.header, test);
    });
}

/// Elements that every part has are sent in every segment again, and the others once.
std::vector<ExtraElement> extraElementsOf(const Assembly& assembly) {
    const auto inEveryPart = [&](const Element& element) {
        return std::ranges::all_of(assembly.result.parts, [&](const DecodedPdu& part) {
            return std::ranges::count(part.pdu->userData.header, element) > 0;
        });
    };
    std::vector<ExtraElement> extras;
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        for (const Element& element : assembly.userData(part).header) {
            const auto* raw = std::get_if<RawElement>(&element);
            if (!raw)
                continue;
            const bool once = isEms(raw->iei) || !inEveryPart(element);
            if (once || part == 0)
                extras.push_back({*raw, once});
        }
    }
    return extras;
}

Envelope envelopeOf(const Assembly& assembly) {
    const DecodedPdu& first = assembly.result.parts.front();
    const DataCoding coding = decodeDcs(first.pdu->dcs);
    Envelope envelope{.head = first.pdu->head, .elements = extraElementsOf(assembly)};
    if (auto* submit = std::get_if<Submit>(&envelope.head.kind))
        submit->messageReference = octet(submit->messageReference - (first.sequence() - 1));
    if (coding.compressed || encodeDcs(coding) != first.pdu->dcs)
        envelope.dcs = first.pdu->dcs;
    else
        envelope.handling = coding.handling;
    if (const Concatenation* concatenation = first.concatenation()) {
        envelope.reference = concatenation->reference;
        envelope.wideReference =
            concatenation->wide && concatenation->reference <= 0xFF &&
            !anyElement(assembly, [](const Element& each) { return std::holds_alternative<Fragment>(each); });
    }
    for (const DecodedPdu& part : assembly.result.parts)
        if (const auto* ports = part.pdu->userData.find<Ports>(); ports && !envelope.ports)
            envelope.ports = *ports;
    return envelope;
}

/// The choice that sends the text again as it came, where the automatic one would not.
AlphabetChoice alphabetChoiceOf(const Assembly& assembly) {
    if (anyElement(assembly, [](const Element& each) { return std::holds_alternative<NationalShift>(each); }))
        return AlphabetChoice::National;
    const bool fitsGsm7 = assembly.result.alphabet == Alphabet::Ucs2 &&
                          TextCodec().findMissing(assembly.text) == std::u16string::npos;
    return fitsGsm7 ? AlphabetChoice::Ucs2 : AlphabetChoice::Auto;
}

/// 8-bit data is text only where EMS elements count on it.
bool isPlainData(const Assembly& assembly) {
    const auto eightBit = [](const DecodedPdu& part) { return part.pdu->alphabet() == Alphabet::EightBit; };
    return std::ranges::all_of(assembly.result.parts, eightBit) &&
           (decodeDcs(assembly.result.parts.front().pdu->dcs).compressed ||
            !anyElement(assembly, [](const Element& each) { return isEms(ieiOf(each)); }));
}

void placeData(Assembly& assembly) {
    Received& received = assembly.result;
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
        appendText(content, text.substr(from, to - from), {});
    else
        for (std::size_t i = from; i < to; i += unitsAt(text, i))
            appendText(content, text.substr(i, unitsAt(text, i)), assembly.styles[i]);
}

/// Puts the objects between the characters, and turns counts of characters into positions.
void placeObjects(Assembly& assembly) {
    Received& received = assembly.result;
    std::vector<FoundObject>& objects = assembly.objects;
    for (FoundObject& found : objects)
        if (found.character > 0 && unitsAt(assembly.text, found.character - 1) == 2)
            ++found.character;
    const auto order = [](const FoundObject& found) { return std::tuple(found.character, found.arrival); };
    std::ranges::sort(objects, {}, order);

    const auto positionOf = [&](std::size_t character) {
        return character +
               (std::ranges::upper_bound(objects, character, {}, &FoundObject::character) - objects.begin());
    };
    for (Origin& origin : received.origins)
        origin.content = {positionOf(origin.content.begin), positionOf(origin.content.end - 1) + 1};
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::size_t character = assembly.textStarts[part];
        const auto first =
            std::ranges::lower_bound(objects, std::tuple(character, std::tuple(part, 0UZ, 0UZ)), {}, order);
        received.starts.push_back(character + (first - objects.begin()));
    }

    std::size_t character = 0;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        FoundObject& found = objects[index];
        appendStyledText(assembly, std::exchange(character, found.character), found.character,
                         received.message.content);
        received.message.content.emplace_back(std::move(found.object));
        for (Origin& origin : found.origins) {
            origin.content = {character + index, character + index + 1};
            received.origins.push_back(origin);
        }
    }
    appendStyledText(assembly, character, assembly.text.size(), received.message.content);
}

void markGaps(Assembly& assembly) {
    Received& received = assembly.result;
    for (std::size_t part = 0; part <= assembly.partCount(); ++part) {
        const std::size_t lost = assembly.lostBefore(part);
        if (lost == 0)
            continue;
        const std::size_t first = part == 0 ? 1 : received.parts[part - 1].sequence() + 1;
        const Gap gap{part < assembly.partCount() ? received.starts[part]
                                                  : lengthOf(received.message.content),
                      first, first + lost - 1};
        received.gaps.push_back(gap);
        Problem missing = lost == 1 ? kPartMissing(first, received.announced)
                                    : kPartsMissing(first, gap.last, received.announced);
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

void assembleContent(Assembly& assembly) {
    Received& received = assembly.result;
    const DecodedPdu& first = received.parts.front();
    received.announced = first.concatenation() ? first.concatenation()->total : 1;
    received.alphabet = first.pdu->alphabet();
    if (decodeDcs(first.pdu->dcs).compressed)
        assembly.report(kCompressedText(), {0, first.layout.body});
    joinText(assembly);
    received.message.envelope = envelopeOf(assembly);
    received.message.options.alphabet = alphabetChoiceOf(assembly);
    if (isPlainData(assembly)) {
        placeData(assembly);
    } else {
        applyFormats(assembly);
        findBasicObjects(assembly);
        findExtendedObjects(assembly);
        checkMelodies(assembly);
        applyDistribution(assembly);
        placeObjects(assembly);
    }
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
