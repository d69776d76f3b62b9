#pragma once

#include "core/base/fields/field_reader.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

/// What the rest of a header says about an element.
struct ElementContext {
    std::size_t missingOctets = 0;  ///< The header octets that a truncated PDU lacks.
    bool laterPart = false;         ///< If so, an extended object may have begun in an earlier part.
};

/// Reads one element of a header, which must be the reader's window. Returns nothing if the element is to be
/// ignored, and also stops the reader if the whole header is to be ignored.
std::optional<Element> readElement(FieldReader& in, const ElementContext& context);

/// The three octets of a reused object, which a compressed stream holds without an element around them.
ReusedObject readReusedObject(FieldReader& in);

SourceText nameOf(Iei iei);
SourceText nameOf(const RawElement& element);

}  // namespace ems
