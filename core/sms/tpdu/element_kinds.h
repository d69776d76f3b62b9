#pragma once

#include "core/sms/tpdu/element_binder.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

/// A row of the table of 9.2.3.24. It drives the decoder, the inspector and the conformance rules.
struct ElementKind {
    /// Kinds with the same `spec.name`, such as the two widths of ports, count as repeats of each other.
    enum class Repeatable : bool { No, Yes };
    /// The segments that the standard puts a control element in.
    enum class Sent : bool { InEverySegment, Once };
    /// The alternative of Element that holds it.
    struct Type {
        std::size_t index;
        std::optional<Element> (*read)(ElementBinder&, Iei);
    };

    std::uint8_t firstIei;
    std::uint8_t lastIei;
    FieldSpec spec;
    Type type;
    std::size_t minLength = 0;
    std::size_t maxLength = 255;
    Repeatable repeatable = Repeatable::Yes;
    Sent sent = Sent::InEverySegment;

    bool isControl() const { return type.index > 0 && type.index <= kControlKinds; }
};

constexpr FieldSpec kElementDataField{"IED", say("Field", "Data")};

/// `data` tells an answer to a data request from other extended objects, which share its identifier.
const ElementKind& elementKindOf(Iei iei, ByteSpan data = {});
bool isReserved(Iei iei);

/// `data` must not be reading.
void writeElementData(const Element& element, ElementBinder& data);

/// Reads one element of a header, which must be the reader's window. Returns nothing if the element is to be
/// ignored, and also stops the reader if the whole header is to be ignored. `missingOctets` are those that a
/// truncated PDU lacks. In a `laterPart`, an extended object may have begun in an earlier one.
std::optional<Element> readElement(FieldReader& in, std::size_t missingOctets, bool laterPart);

// In ems_elements.cpp.
void bindData(ElementBinder& data, TextFormat& format);
void bindData(ElementBinder& data, BasicObject& object);
void bindData(ElementBinder& data, UserPrompt& prompt);
void bindData(ElementBinder& data, Distribution& distribution);
void bindData(ElementBinder& data, ReusedObject& reuse);
void bindData(ElementBinder& data, DataFormats& answer);
bool holdsDataFormats(ByteSpan data);
Phrase formatLengthMeaning(unsigned length);
Phrase basicObjectSummary(const BasicObject& object);

// In waiting_elements.cpp.
void bindData(ElementBinder& data, MessageWaiting& waiting);
void bindData(ElementBinder& data, VoiceMail& mail);

}  // namespace ems
