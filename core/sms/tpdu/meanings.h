#pragma once

#include "core/base/fields/field.h"

namespace ems {

constexpr SourceText kReserved = say("Field", "Reserved");

constexpr FieldSpec kSpareBits{
    .name = "spare", .title = say("Field", "Spare bits"), .role = FieldRole::Padding};
constexpr FieldSpec kFillBits{.name = "fill", .title = say("Field", "Fill bits"), .role = FieldRole::Padding};

/// The meaning of a field whose values are listed from 0; those past the list are reserved.
template <const auto& Names>
Phrase nameFromList(unsigned value) {
    return value < Names.size() ? Names[value]() : kReserved();
}

inline Phrase yesOrNo(unsigned value) {
    return value != 0 ? say("Field", "Yes")() : say("Field", "No")();
}

inline Phrase inOctets(unsigned value) {
    return sayN("Field", "%n octet(s)")(value);
}

inline Phrase inPixels(unsigned value) {
    return sayN("Field", "%n pixel(s)")(value);
}

inline Phrase afterCharacters(unsigned value) {
    return value == 0 ? say("Field", "Before the text")() : sayN("Field", "After %n character(s)")(value);
}

}  // namespace ems
