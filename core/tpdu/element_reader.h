#pragma once

#include "core/bits/field_reader.h"
#include "core/tpdu/elements.h"

namespace ems {

/// Reads one element of a header, which must be the reader's window. Gives nothing for an element that is to
/// be ignored, and also stops the reader where the whole header is. `cutOff` is the octets of the header that
/// a PDU lacks which was cut short.
std::optional<Element> readElement(FieldReader& in, std::size_t cutOff = 0);

/// The three octets of a reused object, which a compressed stream holds without an element around them.
ReusedObject readReusedObject(FieldReader& in);

Wording nameOf(Iei iei);

}  // namespace ems
