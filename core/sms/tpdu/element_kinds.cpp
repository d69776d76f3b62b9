// The table of element kinds, with the fields and the summary of each. The fields of the EMS elements are in
// ems_elements.cpp, and those for waiting messages in waiting_elements.cpp.
#include "core/sms/tpdu/element_kinds.h"

#include "core/base/alphabet/gsm7.h"
#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

using Repeatable = ElementKind::Repeatable;
using Sent = ElementKind::Sent;

constexpr std::array kSources{kReserved, say("Field", "The original sender"),
                              say("Field", "The original receiver"), say("Field", "The service centre")};

constexpr FieldSpec kReferenceField{"reference", say("Field", "Reference")};
constexpr FieldSpec kTotalField{"total", say("Field", "Number of parts"), "", 8};
constexpr FieldSpec kSequenceField{"sequence", say("Field", "This part"), "", 8};
constexpr FieldSpec kDestinationPort{"destination-port", say("Field", "Destination port")};
constexpr FieldSpec kSourcePort{"source-port", say("Field", "Source port")};
constexpr FieldSpec kLanguageField{"language", say("Field", "Language"), "", 8, languageName};

constexpr FieldSpec kIncludeHeader{"include-header", say("Field", "Quote the header in the report"), "", 1,
                                   yesOrNo};
constexpr FieldSpec kCancelRest{"cancel-rest", say("Field", "A failure cancels the later parts' reports"), "",
                                1, yesOrNo};
constexpr FieldSpec kOnStillTrying{"still-trying", say("Field", "Report when still trying"), "", 1, yesOrNo};
constexpr FieldSpec kOnGivenUp{"given-up", say("Field", "Report when given up"), "", 1, yesOrNo};
constexpr FieldSpec kOnPermanentError{"permanent-error", say("Field", "Report a permanent failure"), "", 1,
                                      yesOrNo};
constexpr FieldSpec kOnCompleted{"completed", say("Field", "Report when completed"), "", 1, yesOrNo};

constexpr FieldSpec kSourceField{"source", say("Field", "Source of the following elements"), "", 8,
                                 nameFromList<kSources>};
constexpr FieldSpec kWcmpField{"wcmp-pdu", say("Field", "WCMP message")};
constexpr FieldSpec kEmailLength{
    "header-length", say("Field", "Length of the header in this text"), "", 8,
    [](unsigned count) { return sayN("Field", "%n septet(s), octet(s) or 16-bit unit(s)")(count); }};
constexpr FieldSpec kLinkPosition{
    "position", say("Field", "Position in the whole text"), "", 16,
    [](unsigned number) { return say("Field", "From character %1 on")(number); }};
constexpr FieldSpec kTitleLength{"title-length", say("Field", "Length of the title"), "", 8, inCharacters};
constexpr FieldSpec kUrlLength{"url-length", say("Field", "Length of the URL"), "", 8, inCharacters};
constexpr FieldSpec kReplyField{"address", say("Field", "Reply to"), "", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kFillerField{"filler",          say("Field", "Ignored octets"), "", 0, nullptr,
                                 FieldRole::Padding};

void bindData(ElementBinder& data, Concatenation& part) {
    data.field(kReferenceField, part.reference, part.wide ? 16 : 8);
    data.field(kTotalField, part.total);
    data.field(kSequenceField, part.sequence);
    if (part.sequence == 0 || part.sequence > part.total)
        data.report(problem::kPartNumber(part.sequence, part.total), ElementBinder::Outcome::Ignored);
}

void bindData(ElementBinder& data, Ports& ports) {
    data.field(kDestinationPort, ports.destination, ports.wide ? 16 : 8);
    data.field(kSourcePort, ports.source, ports.wide ? 16 : 8);
}

void bindData(ElementBinder& data, NationalShift& shift) {
    data.field(kLanguageField, shift.language);
    if (!(shift.iei == Iei::LockingShift ? hasLockingTable : hasSingleShiftTable)(shift.language))
        data.report(problem::kReservedValue(kLanguageField.title, shift.language),
                    ElementBinder::Outcome::Ignored);
}

void bindData(ElementBinder& data, SmscControl& control) {
    data.field(kIncludeHeader, control.includeHeader);
    data.field(kCancelRest, control.cancelRest);
    data.constant(kSpareBits, 0, 2);
    data.field(kOnStillTrying, control.stillTrying);
    data.field(kOnGivenUp, control.givenUp);
    data.field(kOnPermanentError, control.permanentError);
    data.field(kOnCompleted, control.completed);
}

void bindData(ElementBinder& data, SourceIndicator& indicator) {
    data.field(kSourceField, indicator.source);
    if (const std::size_t source = std::to_underlying(indicator.source);
        source == 0 || source >= kSources.size())
        data.report(problem::kReservedValue(kSourceField.title, source));
}

void bindData(ElementBinder& data, Wcmp& wcmp) {
    data.octets(kWcmpField, wcmp.message);
}

void bindData(ElementBinder& data, EmailHeader& header) {
    std::uint16_t length = header.length.value_or(0);
    data.field(kEmailLength, length);
    if (data.reader())
        header.length = length;
}

void bindData(ElementBinder& data, Hyperlink& link) {
    data.field(kLinkPosition, link.position);
    data.field(kTitleLength, link.titleLength);
    data.field(kUrlLength, link.urlLength);
}

void bindData(ElementBinder& data, ReplyAddress& reply) {
    data.address(kReplyField, reply.address, AddressPresence::Required);
}

void bindData(ElementBinder& data, FillerElement& filler) {
    Bytes octets(filler.length);
    data.octets(kFillerField, octets);
    if (data.reader())
        filler.length = octet(octets.size());
}

void bindData(ElementBinder& data, RawElement& raw) {
    data.octets(kElementDataField, raw.data);
}

void bindData(ElementBinder& data, Fragment& fragment) {
    data.octets(kElementDataField, fragment.data);
}

void bindData(ElementBinder&, ToolkitSecurity&) {}
void bindData(ElementBinder&, DataRequest&) {}

/// The identifier gives the members that ieiOf() reads, and the data gives the others.
template <typename Kind>
std::optional<Element> readElementAs(ElementBinder& data, Iei iei) {
    Kind element;
    if constexpr (requires { element.iei; })
        element.iei = iei;
    else if constexpr (requires { element.wide; })
        element.wide = iei == Iei::Concatenation16 || iei == Iei::Ports16;
    else if constexpr (std::same_as<Kind, ToolkitSecurity>)
        element.number = std::to_underlying(iei) & 0xF;
    bindData(data, element);
    return element;
}

template <typename Kind>
constexpr ElementKind::Type kType{kElementIndex<StoredKind<Kind>>, readElementAs<Kind>};

constexpr FieldSpec headerField(std::string_view name, SourceText title, std::string_view clause) {
    return {name, title, clause, 0, nullptr, FieldRole::Header};
}

constexpr FieldSpec objectField(std::string_view name, SourceText title, std::string_view clause) {
    return {name, title, clause, 0, nullptr, FieldRole::Object};
}

/// The first row that covers an identifier counts; elementKindOf() says when the row for data formats does.
// clang-format off
constexpr auto kElementKinds = std::to_array<ElementKind>({
    {0x00, 0x00, headerField("concatenation", say("Element", "Concatenation"), "9.2.3.24.1"), kType<Concatenation>, 3, 3, Repeatable::No},
    {0x01, 0x01, headerField("special-indication", say("Element", "Message waiting"), "9.2.3.24.2"), kType<MessageWaiting>, 2, 2},
    {0x04, 0x04, headerField("ports", say("Element", "Ports, 8-bit"), "9.2.3.24.3"), kType<Ports>, 2, 2, Repeatable::No},
    {0x05, 0x05, headerField("ports", say("Element", "Ports"), "9.2.3.24.4"), kType<Ports>, 4, 4, Repeatable::No},
    {0x06, 0x06, headerField("smsc-control", say("Element", "Service centre control"), "9.2.3.24.5"), kType<SmscControl>, 1, 1, Repeatable::No},
    {0x07, 0x07, headerField("source-indicator", say("Element", "Source indicator"), "9.2.3.24.6"), kType<SourceIndicator>, 1, 1},
    {0x08, 0x08, headerField("concatenation", say("Element", "Concatenation, 16-bit"), "9.2.3.24.8"), kType<Concatenation>, 4, 4, Repeatable::No},
    {0x09, 0x09, headerField("wcmp", say("Element", "Wireless control message"), "9.2.3.24.9"), kType<Wcmp>},
    {0x0A, 0x0A, {"text-formatting", say("Element", "Text formatting"), "9.2.3.24.10.1.1", 0, nullptr, FieldRole::Format}, kType<TextFormat>, 3, 4},
    {0x0B, 0x0B, objectField("predefined-sound", say("Element", "Predefined sound"), "9.2.3.24.10.1.2"), kType<BasicObject>, 2, 2},
    {0x0C, 0x0C, objectField("user-defined-sound", say("Element", "User-defined sound"), "9.2.3.24.10.1.3"), kType<BasicObject>, 1, 255},
    {0x0D, 0x0D, objectField("predefined-animation", say("Element", "Predefined animation"), "9.2.3.24.10.1.4"), kType<BasicObject>, 2, 2},
    {0x0E, 0x0E, objectField("large-animation", say("Element", "Large animation"), "9.2.3.24.10.1.5"), kType<BasicObject>, 129, 129},
    {0x0F, 0x0F, objectField("small-animation", say("Element", "Small animation"), "9.2.3.24.10.1.6"), kType<BasicObject>, 33, 33},
    {0x10, 0x10, objectField("large-picture", say("Element", "Large picture"), "9.2.3.24.10.1.7"), kType<BasicObject>, 129, 129},
    {0x11, 0x11, objectField("small-picture", say("Element", "Small picture"), "9.2.3.24.10.1.8"), kType<BasicObject>, 33, 33},
    {0x12, 0x12, objectField("variable-picture", say("Element", "Variable picture"), "9.2.3.24.10.1.9"), kType<BasicObject>, 4, 255},
    {0x13, 0x13, headerField("user-prompt", say("Element", "User prompt indicator"), "9.2.3.24.10.1.10"), kType<UserPrompt>, 1, 1},
    {0x14, 0x14, objectField("extended-object", say("Element", "Extended object"), "9.2.3.24.10.1.13"), kType<Fragment>},
    {0x14, 0x14, headerField("extended-object", say("Element", "Data formats"), "9.2.3.24.10.1.13"), kType<DataFormats>, 0, 255, Repeatable::Yes, Sent::Once},
    {0x15, 0x15, objectField("reused-object", say("Element", "Reused extended object"), "9.2.3.24.10.1.14"), kType<ReusedObject>, 3, 3},
    {0x16, 0x16, objectField("compression-control", say("Element", "Compression control"), "9.2.3.24.10.1.15"), kType<Fragment>, 0, 255, Repeatable::No},
    {0x17, 0x17, headerField("object-distribution", say("Element", "Object distribution indicator"), "9.2.3.24.10.1.16"), kType<Distribution>, 2, 2},
    {0x18, 0x18, objectField("standard-wvg", say("Element", "Standard WVG object"), "9.2.3.24.10.1.11"), kType<BasicObject>, 2, 255},
    {0x19, 0x19, objectField("character-size-wvg", say("Element", "Character-size WVG object"), "9.2.3.24.10.1.12"), kType<BasicObject>, 2, 255},
    {0x1A, 0x1A, headerField("data-request", say("Element", "Extended object data request"), "9.2.3.24.10.1.18"), kType<DataRequest>, 0, 0, Repeatable::No, Sent::Once},
    {0x20, 0x20, headerField("email-header", say("Element", "E-mail header"), "9.2.3.24.11"), kType<EmailHeader>, 1, 1, Repeatable::No},
    {0x21, 0x21, headerField("hyperlink", say("Element", "Hyperlink"), "9.2.3.24.12"), kType<Hyperlink>, 4, 4, Repeatable::Yes, Sent::Once},
    {0x22, 0x22, headerField("reply-address", say("Element", "Reply address"), "9.2.3.24.10.1.17"), kType<ReplyAddress>, 2, 255, Repeatable::No, Sent::Once},
    {0x23, 0x23, headerField("voice-mail", say("Element", "Enhanced voice mail"), "9.2.3.24.13"), kType<VoiceMail>, 5, 255, Repeatable::No, Sent::Once},
    {0x24, 0x24, headerField("single-shift", say("Element", "National single shift"), "9.2.3.24.15"), kType<NationalShift>, 1, 1, Repeatable::No},
    {0x25, 0x25, headerField("locking-shift", say("Element", "National locking shift"), "9.2.3.24.16"), kType<NationalShift>, 1, 1, Repeatable::No},
    {0x26, 0x26, headerField("filler", say("Element", "Filler"), "9.2.3.24.17"), kType<FillerElement>, 0, 255, Repeatable::Yes, Sent::Once},
    {0x70, 0x7F, headerField("toolkit-security", say("Element", "SIM toolkit security"), "9.2.3.24.7"), kType<ToolkitSecurity>, 0, 0, Repeatable::Yes, Sent::Once},
    {0x80, 0x9F, headerField("sme-specific", say("Element", "Element agreed between sender and receiver"), "9.2.3.24"), kType<RawElement>},
    {0xC0, 0xDF, headerField("sc-specific", say("Element", "Element specific to the service centre"), "9.2.3.24"), kType<RawElement>},
    {0x00, 0xFF, headerField("reserved-element", say("Element", "Reserved element"), "9.2.3.24"), kType<RawElement>},
});
// clang-format on

/// The first row of an alternative. It does not compile for one that has none.
template <typename Stored>
constexpr const ElementKind& kKindOf =
    kElementKinds.at(std::ranges::find(kElementKinds, kElementIndex<Stored>,
                                       [](const ElementKind& kind) { return kind.type.index; }) -
                     kElementKinds.begin());

const ElementKind& kindOfElement(const Element& element) {
    if (const auto* raw = std::get_if<RawElement>(&element))
        return elementKindOf(raw->iei, raw->data);
    return std::holds_alternative<DataFormats>(element) ? kKindOf<DataFormats>
                                                        : elementKindOf(ieiOf(element));
}

}  // namespace

const ElementKind& elementKindOf(Iei iei, ByteSpan data) {
    if (iei == Iei::ExtendedObject && holdsDataFormats(data))
        return kKindOf<DataFormats>;
    return *std::ranges::find_if(kElementKinds, [number = std::to_underlying(iei)](const ElementKind& kind) {
        return number >= kind.firstIei && number <= kind.lastIei;
    });
}

bool isReserved(Iei iei) {
    return &elementKindOf(iei) == &kElementKinds.back();
}

Iei ieiOf(const Element& element) {
    return std::visit(
        Overloaded{
            [](const Concatenation& each) { return each.wide ? Iei::Concatenation16 : Iei::Concatenation8; },
            [](const Ports& each) { return each.wide ? Iei::Ports16 : Iei::Ports8; },
            [](const ToolkitSecurity& each) {
                return Iei{octet(kKindOf<ToolkitSecurity>.firstIei | (each.number & 0xF))};
            },
            []<typename Stored>(const Stored& each) {
                if constexpr (requires { each.iei; })
                    return each.iei;
                else
                    return Iei{kKindOf<Stored>.firstIei};
            }},
        element);
}

void writeElementData(const Element& element, ElementBinder& data) {
    // Writing changes no value, and a copy would cost an allocation for each object.
    std::visit([&data](auto& each) { bindData(data, each); }, const_cast<Element&>(element));
}

Phrase summaryOf(const Element& element) {
    return std::visit(
        Overloaded{
            [](const MessageWaiting& each) {
                return say("Field", "%1: %2")(waitingName(each.kind, each.extendedKind), each.count);
            },
            [](const SmscControl& each) {
                return sayN("Field", "Reports on %n kind(s) of outcome")(
                    int{each.completed} + int{each.permanentError} + int{each.givenUp} +
                    int{each.stillTrying});
            },
            [](const SourceIndicator& each) { return nameOf(each.source)(); },
            [](const Wcmp& each) { return inOctets(static_cast<unsigned>(each.message.size())); },
            [](const ToolkitSecurity&) { return say("Field", "The data starts with a security header")(); },
            [](const EmailHeader& each) {
                return each.length ? say("Field", "The text starts with a header of length %1")(*each.length)
                                   : say("Field", "The text starts with a header")();
            },
            [](const Hyperlink& each) { return say("Field", "From character %1 on")(each.position); },
            [](const ReplyAddress& each) { return verbatim(toString(each.address)); },
            [](const VoiceMail& each) {
                return (each.deleted ? say("Field", "%1 deleted, %2 unread")
                                     : say("Field", "%1 new, %2 unread"))(each.messages.size(), each.unread);
            },
            [](const FillerElement& each) { return inOctets(each.length); },
            [](const DataRequest&) { return say("Field", "Asks which formats the handset supports")(); },
            [](const DataFormats& each) {
                return sayN("Field", "Supports %n format(s)")(each.formats.size());
            },
            [](const Concatenation& each) {
                return say("Field", "Part %1 of %2")(each.sequence, each.total);
            },
            [](const Ports& each) { return say("Field", "To %1, from %2")(each.destination, each.source); },
            [](const TextFormat& each) { return formatLengthMeaning(each.length); },
            [](const BasicObject& each) { return basicObjectSummary(each); },
            [](const RawElement& each) {
                return interpret(each).transform(summaryOf).value_or(say("Field", "Kept as bytes")());
            },
            []<PlannedKind Kind>(const Kind&) { return Phrase{}; }},
        element);
}

SourceText nameOf(const Element& element) {
    return kindOfElement(element).spec.title;
}

bool isSentOnce(const Element& element) {
    if (const auto* raw = std::get_if<RawElement>(&element))
        return interpret(*raw).transform(isSentOnce).value_or(false);
    return kindOfElement(element).sent == Sent::Once;
}

SourceText nameOf(HeaderSource source) {
    return std::to_underlying(source) < kSources.size() ? kSources[std::to_underlying(source)] : kReserved;
}

}  // namespace ems
