#pragma once

#include "core/base/fields/field_reader.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

/// What the rest of a header says about an element.
struct ElementContext {
    std::size_t cutOff = 0;  ///< The octets of the header that a PDU lacks which was cut short.
    bool laterPart = false;  ///< So an extended object may have begun in an earlier part.
};

/// Reads one element of a header, which must be the reader's window. Gives nothing for an element that is to
/// be ignored, and also stops the reader where the whole header is.
std::optional<Element> readElement(FieldReader& in, const ElementContext& context);

/// The three octets of a reused object, which a compressed stream holds without an element around them.
ReusedObject readReusedObject(FieldReader& in);

Wording nameOf(Iei iei);
Wording nameOf(const RawElement& element);

}  // namespace ems
