// Rules that compare the parts of a message with each other.
#include "core/analysis/conformance/rules.h"
#include "core/base/text/unicode.h"

#include <algorithm>
#include <ranges>
#include <set>
#include <utility>

namespace ems::conformance {

namespace {

constexpr auto kFieldDiffers =
    should("field-differs", "9.2.3.24.1",
           say("Check", "%1 differs from that of part %2; it should be the same in all parts."));
constexpr auto kReferenceNotIncremented =
    shall("reference-not-counted", "9.2.3.24.1",
          say("Check", "TP-MR is %1 as in part %2; it shall count up with each part."));
constexpr auto kSplitSurrogatePair =
    should("split-character", "9.2.3.24.1", say("Check", "The part ends in the middle of a character."));
constexpr auto kSplitCharacter = shall(
    "split-character", "9.2.3.24.1",
    say("Check",
        "The part ends in the middle of an escape pair or a UCS-2 character, which shall not be split."));
constexpr auto kNotInEveryPart = shall(
    "not-in-every-part", "", say("Check", "“%1” is in part %2 but not in this one; it shall be in each."));
constexpr auto kPortsDiffer =
    shall("ports-differ", "9.2.3.24.4", say("Check", "The ports differ from those of part %1."));
constexpr auto kNotInFirstPart =
    shall("not-in-first-part", "", say("Check", "“%1” shall also be in the first part."));
constexpr auto kNotOnlyInFirst =
    shall("only-in-first-part", "", say("Check", "“%1” shall be in the first part only."));
constexpr auto kNeeds16BitReference =
    shall("narrow-reference", "9.2.3.24.10.1.13",
          say("Check", "Parts with an extended object shall be joined by a 16-bit reference."));
constexpr auto kDuplicateObjectReference =
    shall("object-reference-taken", "9.2.3.24.10.1.13",
          say("Check", "Two extended objects have the reference %1; each shall have its own."));
constexpr auto kDistributionCountTooHigh =
    shall("distribution-unmet", "9.2.3.24.10.1.16",
          sayN("Check", "The distribution indicator counts %n element(s), but is followed by %1."));

/// Makes a problem that names a header element and cites its clause.
Problem problemForElement(const ProblemKind& kind, const CheckedPdu& part, std::size_t element,
                          auto... more) {
    Problem problem = kind(nameOf(ieiOf(part.header()[element])), more...);
    if (const Field* field = fieldAt(part.decoded().fields, part.bitsOfElement(element)))
        problem.clause = field->clause;
    return problem;
}

ByteSpan octetsOfField(const CheckedPdu& part, const Field& field) {
    return ByteSpan(part.decoded().octets).subspan(field.range.firstOctet(), field.range.bits / 8);
}

void compareHeads(const CheckedPdu& first, const CheckedPdu& part) {
    for (const std::string_view name : {"TP-RP", "TP-RD", "TP-VPF", "TP-PID", "TP-DCS", "TP-VP", "DCS"}) {
        const Field* theirs = first.field(name);
        const Field* ours = part.field(name);
        if (theirs && ours &&
            (theirs->value != ours->value ||
             !std::ranges::equal(octetsOfField(first, *theirs), octetsOfField(part, *ours))))
            part.report(kFieldDiffers(name, first.decoded().sequence()), ours->range);
    }
    const auto* theirs = first.pdu().userData.find<Ports>();
    if (const auto* ours = part.pdu().userData.find<Ports>(); theirs && ours && *theirs != *ours)
        part.report(kPortsDiffer(first.decoded().sequence()), part.bitsOfElement(*part.find(ieiOf(*ours))));
}

/// A TP-MR of 0 is accepted: a PDU for a modem has 0, which the modem replaces.
void compareReferences(const CheckedPdu& before, const CheckedPdu& part) {
    const auto* theirs = std::get_if<Submit>(&before.pdu().head.kind);
    const auto* ours = std::get_if<Submit>(&part.pdu().head.kind);
    if (theirs && ours && ours->messageReference != 0 && ours->messageReference == theirs->messageReference)
        part.reportAt("TP-MR", kReferenceNotIncremented(ours->messageReference, before.decoded().sequence()));
}

/// Reports a surrogate pair that is split across two parts. The decoder already reports unpaired surrogates.
void checkSplitSurrogate(const CheckedPdu& part) {
    const Bytes& body = part.pdu().userData.body;

    if (part.pdu().alphabet() == Alphabet::Ucs2 && body.size() >= 2 && body.size() % 2 == 0 &&
        isHighSurrogate(static_cast<char32_t>(body[body.size() - 2] << 8)) &&
        !part.hasFinding("half-character"))
        part.report(kSplitSurrogatePair(), {part.decoded().layout.body.end() - 16, 16});
}

/// The decoder joins such halves in silence, and reports only those that it cannot join. `continued` says
/// that the part starts with a second half. Returns whether the next one does.
bool checkSplitCharacter(const CheckedPdu& part, bool continued) {
    const Pdu& pdu = part.pdu();
    const TextCodec codec = pdu.userData.codec(pdu.alphabet());
    ByteSpan rest = pdu.userData.body;
    for (std::size_t units = continued ? 1 : 0; units < rest.size();) {
        rest = rest.subspan(units);
        units = codec.decodeFirst(rest).units;
        if (units > 0)
            continue;
        const BitRange& body = part.decoded().layout.body;
        const std::size_t unitBits = bitsPerUnit(codec.alphabet(), part.decoded().layout.text);
        const BitRange half{body.end() - unitBits, unitBits, body.order};
        if (part.hasFinding("half-character"))
            return false;
        part.report(kSplitCharacter(), half);
        return true;
    }
    return false;
}

bool belongsInEveryPart(unsigned iei) {
    return iei == 0x04 || iei == 0x05 || iei == 0x06 || iei == 0x09 || iei == 0x20;
}

void checkPresence(std::span<const CheckedPdu> parts, const CheckedPdu& holder, std::size_t element) {
    const Iei iei = ieiOf(holder.header()[element]);
    const unsigned number = std::to_underlying(iei);
    const bool hasFirstPart = parts.front().decoded().sequence() == 1;
    if ((number == 0x22 || (number >= 0x70 && number <= 0x7F)) && holder.decoded().sequence() > 1)
        holder.report(problemForElement(kNotOnlyInFirst, holder, element), holder.bitsOfElement(element));
    const auto has = [iei](const CheckedPdu& part) { return part.find(iei).has_value(); };
    const bool wanted = belongsInEveryPart(number) || number == 0x01 || number == 0x07;
    if (!wanted || &*std::ranges::find_if(parts, has) != &holder || holder.find(iei) != element)
        return;
    if (!belongsInEveryPart(number)) {
        if (hasFirstPart && !has(parts.front()))
            holder.report(problemForElement(kNotInFirstPart, holder, element), holder.bitsOfElement(element));
    } else if (const auto lacking = std::ranges::find_if_not(parts, has); lacking != parts.end()) {
        lacking->report(
            problemForElement(kNotInEveryPart, holder, element, holder.decoded().sequence()),
            {lacking->decoded().layout.all.bit, std::min(8UZ, lacking->decoded().layout.all.bits)});
    }
}

void checkObjectReferences(const CheckedPdu& part, const FieldTree& fields, const Field* stream,
                           std::set<std::int64_t>& taken) {
    for (const Field& field : fields) {
        if (field.spec->name == "object-header" && !field.children.empty()) {
            const Field& reference = field.children.front();
            if (const auto* number = std::get_if<std::int64_t>(&reference.value);
                number && !taken.insert(*number).second)
                part.report(kDuplicateObjectReference(*number), (stream ? *stream : reference).range);
        } else if (field.role != FieldRole::Text || field.spec->name == "TP-UD") {
            checkObjectReferences(part, field.children, stream, taken);
            checkObjectReferences(part, field.expanded, &field, taken);
        }
    }
}

void checkDistribution(std::span<const CheckedPdu> parts) {
    std::size_t following = 0;
    for (const CheckedPdu& part : std::views::reverse(parts)) {
        for (std::size_t index = part.header().size(); index-- > 0;) {
            const Element& element = part.header()[index];
            if (const auto* indicator = std::get_if<Distribution>(&element);
                indicator && indicator->elements > following)
                part.report(kDistributionCountTooHigh(indicator->elements, following),
                            part.bitsOfElement(index));
            following += isEms(ieiOf(element)) ? 1 : 0;
        }
    }
}

}  // namespace

void checkParts(std::span<const CheckedPdu> parts, bool complete) {
    std::set<std::int64_t> references;
    bool continued = false;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const CheckedPdu& part = parts[index];
        if (index > 0) {
            compareHeads(parts.front(), part);
            compareReferences(parts[index - 1], part);
        }
        checkSplitSurrogate(part);
        continued = checkSplitCharacter(part, continued);
        for (std::size_t element = 0; element < part.header().size(); ++element)
            checkPresence(parts, part, element);
        checkObjectReferences(part, part.decoded().fields, nullptr, references);
    }
    const CheckedPdu& first = parts.front();
    const auto hasFragment = [](const CheckedPdu& part) {
        return part.pdu().userData.find<Fragment>() != nullptr || part.find(Iei::ExtendedObject);
    };
    if (const Concatenation* joined = first.decoded().concatenation();
        joined && first.find(Iei::Concatenation8) && joined->total > 1 &&
        std::ranges::any_of(parts, hasFragment))
        first.report(kNeeds16BitReference(), first.bitsOfElement(*first.find(Iei::Concatenation8)));
    if (complete)
        checkDistribution(parts);
}

}  // namespace ems::conformance
