#include "core/sms/tpdu/element_reader.h"

#include "core/base/alphabet/gsm7.h"
#include "core/sms/tpdu/control_reader.h"
#include "core/sms/tpdu/ems_element_reader.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr FieldSpec kIeiField{"IEI", say("Field", "Identifier"), "9.2.3.24", 8,
                              [](unsigned iei) { return say("Field", "Hex %1")(toHex(octet(iei))); }};
constexpr FieldSpec kIedlField{"IEDL", say("Field", "Length"), "9.2.3.24", 8, inOctets};
constexpr FieldSpec kIedField{"IED", say("Field", "Data")};
constexpr FieldSpec kReferenceField{"reference", say("Field", "Reference")};
constexpr FieldSpec kTotalField{"total", say("Field", "Number of parts"), "", 8};
constexpr FieldSpec kSequenceField{"sequence", say("Field", "This part"), "", 8};
constexpr FieldSpec kDestinationPort{"destination-port", say("Field", "Destination port")};
constexpr FieldSpec kSourcePort{"source-port", say("Field", "Source port")};
constexpr FieldSpec kLanguageField{"language", say("Field", "Language"), "", 8, languageName};
constexpr FieldSpec kReusedReference{"reference", say("Field", "Reference of the object"), "", 8};
constexpr FieldSpec kReusedPosition{"position", say("Field", "Position in the whole text"), "", 16,
                                    afterCharacters};

std::uint16_t readNumber(FieldReader& in, const FieldSpec& spec, bool wide) {
    return static_cast<std::uint16_t>(in.read(spec, wide ? 16 : 8));
}

std::optional<Element> readConcatenation(FieldReader& in, Iei iei) {
    const bool wide = iei == Iei::Concatenation16;
    const Concatenation element{readNumber(in, kReferenceField, wide), in.readOctet(kTotalField),
                                in.readOctet(kSequenceField), wide};
    if (element.sequence > 0 && element.sequence <= element.total)
        return element;
    in.report(problem::kPartNumber(element.sequence, element.total));
    return std::nullopt;
}

std::optional<Element> readPorts(FieldReader& in, Iei iei) {
    const bool wide = iei == Iei::Ports16;
    return Ports{readNumber(in, kDestinationPort, wide), readNumber(in, kSourcePort, wide), wide};
}

std::optional<Element> readShift(FieldReader& in, Iei iei) {
    const std::uint8_t language = in.readOctet(kLanguageField);
    if (iei == Iei::LockingShift ? hasLockingTable(language) : hasSingleShiftTable(language))
        return NationalShift{iei, language};
    in.report(problem::kReservedValue(kLanguageField.title, language));
    return std::nullopt;
}

std::optional<Element> readReuse(FieldReader& in, Iei) {
    return readReusedObject(in);
}

template <typename Stored>
std::optional<Element> readAsBytes(FieldReader& in, Iei iei) {
    return Stored{iei, toBytes(in.readOctets(kIedField, in.octetsLeft()))};
}

/// The element is kept even if it is invalid.
std::optional<Element> readControlData(FieldReader& in, Iei iei) {
    RawElement element{iei, toBytes(in.rest())};
    udh::readControl(in, iei);
    if (in.ok() && in.bitsLeft() > 0)
        in.report(problem::kElementLength(element.data.size(), nameOf(iei)), {in.position(), in.bitsLeft()});
    return element;
}

/// One row for each kind of element drives both the decoder and the inspector.
struct ElementKind {
    std::uint8_t first;
    std::uint8_t last;
    FieldSpec spec;
    std::size_t minLength = 0;
    std::size_t maxLength = 255;
    std::optional<Element> (*read)(FieldReader&, Iei) = readAsBytes<RawElement>;
};

constexpr FieldSpec control(std::string_view name, SourceText title, std::string_view clause) {
    return {name, title, clause, 0, nullptr, FieldRole::Header};
}

constexpr FieldSpec content(std::string_view name, SourceText title, std::string_view clause) {
    return {name, title, clause, 0, nullptr, FieldRole::Object};
}

// clang-format off
constexpr auto kElementKinds = std::to_array<ElementKind>({
    {0x00, 0x00, control("concatenation", say("Element", "Concatenation"), "9.2.3.24.1"), 3, 3, readConcatenation},
    {0x01, 0x01, control("special-indication", say("Element", "Message waiting"), "9.2.3.24.2"), 2, 2, readControlData},
    {0x04, 0x04, control("ports", say("Element", "Ports, 8-bit"), "9.2.3.24.3"), 2, 2, readPorts},
    {0x05, 0x05, control("ports", say("Element", "Ports"), "9.2.3.24.4"), 4, 4, readPorts},
    {0x06, 0x06, control("smsc-control", say("Element", "Service centre control"), "9.2.3.24.5"), 1, 1, readControlData},
    {0x07, 0x07, control("source-indicator", say("Element", "Source indicator"), "9.2.3.24.6"), 1, 1, readControlData},
    {0x08, 0x08, control("concatenation", say("Element", "Concatenation, 16-bit"), "9.2.3.24.8"), 4, 4, readConcatenation},
    {0x09, 0x09, control("wcmp", say("Element", "Wireless control message"), "9.2.3.24.9"), 0, 255, readControlData},
    {0x0A, 0x0A, {"text-formatting", say("Element", "Text formatting"), "9.2.3.24.10.1.1", 0, nullptr, FieldRole::Format}, 3, 4, readTextFormat},
    {0x0B, 0x0B, content("predefined-sound", say("Element", "Predefined sound"), "9.2.3.24.10.1.2"), 2, 2, readPredefined},
    {0x0C, 0x0C, content("user-defined-sound", say("Element", "User-defined sound"), "9.2.3.24.10.1.3"), 1, 255, readUserSound},
    {0x0D, 0x0D, content("predefined-animation", say("Element", "Predefined animation"), "9.2.3.24.10.1.4"), 2, 2, readPredefined},
    {0x0E, 0x0E, content("large-animation", say("Element", "Large animation"), "9.2.3.24.10.1.5"), 129, 129, readAnimation},
    {0x0F, 0x0F, content("small-animation", say("Element", "Small animation"), "9.2.3.24.10.1.6"), 33, 33, readAnimation},
    {0x10, 0x10, content("large-picture", say("Element", "Large picture"), "9.2.3.24.10.1.7"), 129, 129, readPicture},
    {0x11, 0x11, content("small-picture", say("Element", "Small picture"), "9.2.3.24.10.1.8"), 33, 33, readPicture},
    {0x12, 0x12, content("variable-picture", say("Element", "Variable picture"), "9.2.3.24.10.1.9"), 4, 255, readPicture},
    {0x13, 0x13, control("user-prompt", say("Element", "User prompt indicator"), "9.2.3.24.10.1.10"), 1, 1, readUserPrompt},
    {0x14, 0x14, content("extended-object", say("Element", "Extended object"), "9.2.3.24.10.1.13"), 0, 255, readAsBytes<Fragment>},
    {0x15, 0x15, content("reused-object", say("Element", "Reused extended object"), "9.2.3.24.10.1.14"), 3, 3, readReuse},
    {0x16, 0x16, content("compression-control", say("Element", "Compression control"), "9.2.3.24.10.1.15"), 0, 255, readAsBytes<Fragment>},
    {0x17, 0x17, control("object-distribution", say("Element", "Object distribution indicator"), "9.2.3.24.10.1.16"), 2, 2, readDistribution},
    {0x18, 0x18, content("standard-wvg", say("Element", "Standard WVG object"), "9.2.3.24.10.1.11"), 2, 255, readDrawing},
    {0x19, 0x19, content("character-size-wvg", say("Element", "Character-size WVG object"), "9.2.3.24.10.1.12"), 2, 255, readDrawing},
    {0x1A, 0x1A, control("data-request", say("Element", "Extended object data request"), "9.2.3.24.10.1.18"), 0, 0, readControlData},
    {0x20, 0x20, control("email-header", say("Element", "E-mail header"), "9.2.3.24.11"), 1, 1, readControlData},
    {0x21, 0x21, control("hyperlink", say("Element", "Hyperlink"), "9.2.3.24.12"), 4, 4, readControlData},
    {0x22, 0x22, control("reply-address", say("Element", "Reply address"), "9.2.3.24.10.1.17"), 2, 255, readControlData},
    {0x23, 0x23, control("voice-mail", say("Element", "Enhanced voice mail"), "9.2.3.24.13"), 5, 255, readControlData},
    {0x24, 0x24, control("single-shift", say("Element", "National single shift"), "9.2.3.24.15"), 1, 1, readShift},
    {0x25, 0x25, control("locking-shift", say("Element", "National locking shift"), "9.2.3.24.16"), 1, 1, readShift},
    {0x26, 0x26, control("filler", say("Element", "Filler"), "9.2.3.24.17"), 0, 255, readControlData},
    {0x70, 0x7F, control("toolkit-security", say("Element", "SIM toolkit security"), "9.2.3.24.7"), 0, 0, readControlData},
    {0x80, 0x9F, control("sme-specific", say("Element", "Element of the two ends' own"), "9.2.3.24")},
    {0xC0, 0xDF, control("sc-specific", say("Element", "Element of the service centre's own"), "9.2.3.24")},
    {0x00, 0xFF, control("reserved-element", say("Element", "Reserved element"), "9.2.3.24")},
});

constexpr ElementKind kDataFormatsKind{0x14, 0x14, control("extended-object", say("Element", "Data formats"), "9.2.3.24.10.1.13"), 0, 255, readControlData};
// clang-format on

const ElementKind& kindFor(std::uint8_t iei) {
    return *std::ranges::find_if(
        kElementKinds, [iei](const ElementKind& kind) { return iei >= kind.first && iei <= kind.last; });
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
        return kind.read(in, iei);
    Problem wrong = problem::kElementLength(length, kind.spec.title);
    wrong.clause = kind.spec.clause;
    in.report(std::move(wrong));
    // A receiver ignores it, but it stays in the envelope like any element that is not understood.
    return kind.read == readControlData ? readAsBytes<RawElement>(in, iei) : std::nullopt;
}

bool startsDataFormats(ByteSpan header) {
    return Iei{header[0]} == Iei::ExtendedObject && header.size() >= 2 && header.size() >= 2U + header[1] &&
           udh::holdsDataFormats(header.subspan(2, header[1]));
}

Phrase meaningOf(const Element& element) {
    const auto* raw = std::get_if<RawElement>(&element);
    const auto typed = raw ? udh::controlOf(*raw) : std::nullopt;
    return typed ? udh::summarise(*typed) : summarise(element);
}

}  // namespace

std::optional<Element> readElement(FieldReader& in, const ElementContext& context) {
    const bool formats = !context.laterPart && startsDataFormats(in.rest());
    auto element =
        readKind(in, formats ? kDataFormatsKind : kindFor(in.rest().front()), context.missingOctets);
    if (element)
        in.annotate([&](Field& field) { field.meaning = meaningOf(*element); });
    return element;
}

ReusedObject readReusedObject(FieldReader& in) {
    return {in.readOctet(kReusedReference), readNumber(in, kReusedPosition, true)};
}

SourceText nameOf(const RawElement& element) {
    const bool formats = element.iei == Iei::ExtendedObject && udh::holdsDataFormats(element.data);
    return formats ? kDataFormatsKind.spec.title : nameOf(element.iei);
}

SourceText nameOf(Iei iei) {
    return kindFor(std::to_underlying(iei)).spec.title;
}

}  // namespace ems
