#pragma once

#include "core/base/fields/field.h"

namespace ems {

constexpr FieldSpec kSpareBits{
    .name = "spare", .title = say("Field", "Spare bits"), .role = FieldRole::Padding};
constexpr FieldSpec kFillBits{.name = "fill", .title = say("Field", "Fill bits"), .role = FieldRole::Padding};

inline Phrase inPixels(unsigned value) {
    return sayN("Field", "%n pixel(s)")(value);
}

inline Phrase afterCharacters(unsigned value) {
    return value == 0 ? say("Field", "Before the text")() : sayN("Field", "After %n character(s)")(value);
}

}  // namespace ems
