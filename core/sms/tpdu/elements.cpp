// What is the same for every kind of element: the identifier, the length, and keeping odd octets.
#include "core/sms/tpdu/element_kinds.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxElementOctets = 255;

constexpr ProblemKind kControlTooLong{
    "control-too-long", Severity::Error, "9.2.3.24",
    say("Problem", "The element takes %1 octets; its length can be at most 255.")};

constexpr FieldSpec kIeiField{"IEI", say("Field", "Identifier"), "9.2.3.24", 8,
                              [](unsigned iei) { return say("Field", "Hex %1")(toHex(octet(iei))); }};
constexpr FieldSpec kIedlField{"IEDL", say("Field", "Length"), "9.2.3.24", 8, inOctets};

bool isWrittenAs(const Element& element, ByteSpan octets) {
    Bytes written;
    written.reserve(octets.size());
    ElementBinder writer(&written);
    writeElementData(element, writer);
    return writer.result && written.size() <= kMaxElementOctets && std::ranges::equal(written, octets);
}

/// A control element is kept as octets if it is invalid, or if its value does not hold all that they do.
std::optional<Element> readElementData(FieldReader& in, const ElementKind& kind, Iei iei) {
    const ByteSpan octets = in.rest();
    ElementBinder data(in);
    auto element = kind.type.read(data, iei);
    if (kind.isControl() && in.ok() && in.bitsLeft() > 0)
        in.report(problem::kElementLength(octets.size(), nameOf(iei)), {in.position(), in.bitsLeft()});
    if (data.outcome == ElementBinder::Outcome::Ignored)
        element.reset();
    else if (data.outcome == ElementBinder::Outcome::Raw ||
             (kind.isControl() && !isWrittenAs(*element, octets)))
        element = RawElement{iei, toBytes(octets)};
    return element;
}

std::optional<Element> readKind(FieldReader& in, const ElementKind& kind, std::size_t missingOctets) {
    const FieldReader::Group group(in, kind.spec);
    const Iei iei{in.readOctet(kIeiField)};
    const std::size_t length = in.read(kIedlField);
    if (length > in.octetsLeft() + missingOctets)
        in.report(problem::kElementTooLong(length, in.octetsLeft() + missingOctets));
    if (length > in.octetsLeft())
        in.stop();
    if (!in.ok())
        return std::nullopt;
    const FieldReader::Window window(in, length);
    if (length >= kind.minLength && length <= kind.maxLength)
        return readElementData(in, kind, iei);
    Problem wrong = problem::kElementLength(length, kind.spec.title);
    wrong.clause = kind.spec.clause;
    in.report(std::move(wrong));
    // A receiver ignores it, but it stays in the envelope like any element that is not understood.
    if (!kind.isControl())
        return std::nullopt;
    return RawElement{iei, toBytes(in.readOctets(kElementDataField, length))};
}

}  // namespace

std::optional<Element> readElement(FieldReader& in, std::size_t missingOctets, bool laterPart) {
    const ByteSpan header = in.rest();
    const bool whole = !laterPart && header.size() >= 2 && header.size() >= 2U + header[1];
    const ElementKind& kind =
        elementKindOf(Iei{header[0]}, whole ? header.subspan(2, header[1]) : ByteSpan());
    auto element = readKind(in, kind, missingOctets);
    if (element)
        in.annotate([&](Field& field) { field.meaning = summaryOf(*element); });
    return element;
}

Element elementOf(const RawElement& raw) {
    auto control = interpret(raw);
    return control && isWrittenAs(*control, raw.data) ? std::move(*control) : raw;
}

std::optional<Element> interpret(const RawElement& raw) {
    const ElementKind& kind = elementKindOf(raw.iei, raw.data);
    Problems problems;
    FieldReader in(raw.data, problems);
    ElementBinder data(in);
    auto control = kind.isControl() ? kind.type.read(data, raw.iei) : std::nullopt;
    return in.ok() && in.bitsLeft() == 0 ? std::move(control) : std::nullopt;
}

void writeElement(const Element& element, Bytes& out) {
    out.push_back(std::to_underlying(ieiOf(element)));
    out.push_back(0);
    const std::size_t start = out.size();
    ElementBinder writer(&out);
    writeElementData(element, writer);
    out[start - 1] = octet(writer.octetsWritten());
}

std::size_t sizeOf(const Element& element) {
    ElementBinder counter(nullptr);
    writeElementData(element, counter);
    return 2 + counter.octetsWritten();
}

std::size_t sizeOf(std::span<const Element> elements) {
    std::size_t size = 0;
    for (const Element& element : elements)
        size += sizeOf(element);
    return size;
}

Result<RawElement> rawOf(const Element& element) {
    RawElement raw{ieiOf(element), {}};
    ElementBinder writer(&raw.data);
    writeElementData(element, writer);
    if (!writer.result)
        return fail(std::move(writer.result.error()));
    if (writer.octetsWritten() > kMaxElementOctets && !std::holds_alternative<RawElement>(element))
        return fail(kControlTooLong(writer.octetsWritten()));
    return raw;
}

std::span<const Element> allControls() {
    return defaultAlternatives<Element>().subspan(1, kControlKinds);
}

SourceText nameOf(Iei iei) {
    return elementKindOf(iei).spec.title;
}

}  // namespace ems
