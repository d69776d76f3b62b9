#pragma once

#include "core/base/fields/field_reader.h"

/// What the readers of several formats share.
namespace ems::smart {

/// Reports what leaves the rest without meaning, at the field that was read last.
void refuse(FieldReader& in, Problem problem);

/// Takes what follows the end of a format. Zeros are padding; anything else gives a warning.
void readSurplus(FieldReader& in);

/// Reads `count` characters of 8 or 16 bits, with a field for each. Half a surrogate pair gives a warning
/// and U+FFFD.
std::u16string readCharacters(FieldReader& in, std::size_t count, unsigned width);

}  // namespace ems::smart
