#pragma once

#include "core/base/fields/field_reader.h"

/// Helpers shared by the readers of several formats.
namespace ems::nokia {

/// Reports an error at the last field and stops the reading.
void reportFatal(FieldReader& in, Problem problem);

/// Consumes the data after the end of a format. Zeros are padding; anything else gives a warning.
void readTrailingData(FieldReader& in);

/// Reads `count` characters of 8 or 16 bits, with a field for each. Half a surrogate pair gives a warning
/// and U+FFFD.
std::u16string readCharacters(FieldReader& in, std::size_t count, unsigned width);

}  // namespace ems::nokia
