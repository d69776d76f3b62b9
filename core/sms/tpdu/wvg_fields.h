#pragma once

#include "core/base/fields/field_reader.h"

namespace ems {

/// What the element or the extended object around a WVG stream says that it holds.
enum class WvgCarrier : bool { Standard, CharacterSize };

/// Reads the rest of `in` as a drawing, field by field, and gives its octets whatever faults they have.
ByteSpan readWvgStream(FieldReader& in, WvgCarrier carrier);

}  // namespace ems
