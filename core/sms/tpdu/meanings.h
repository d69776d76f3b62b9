#pragma once

#include "core/base/alphabet/data_coding.h"
#include "core/base/fields/field_reader.h"

namespace ems {

constexpr FieldSpec kSpareBits{
    .name = "spare", .title = say("Field", "Spare bits"), .role = FieldRole::Padding};
constexpr FieldSpec kFillBits{.name = "fill", .title = say("Field", "Fill bits"), .role = FieldRole::Padding};

template <typename Enum>
Phrase nameFromEnum(unsigned value) {
    return nameOf(static_cast<Enum>(value))();
}

inline Phrase inCharacters(unsigned count) {
    return sayN("Field", "%n character(s)")(count);
}

inline Phrase inSeconds(unsigned value) {
    return sayN("Field", "%n second(s)")(value);
}

inline Phrase inPixels(unsigned value) {
    return sayN("Field", "%n pixel(s)")(value);
}

inline Phrase afterCharacters(unsigned value) {
    return value == 0 ? say("Field", "Before the text")() : sayN("Field", "After %n character(s)")(value);
}

constexpr FieldSpec kWaitingKindField{"indication", say("Field", "What is waiting"), "", 2,
                                      nameFromEnum<WaitingKind>};
constexpr FieldSpec kIndicatorFollows{"extension", say("Field", "Another indicator follows"), "", 1, yesOrNo};

/// Reads a number of whole octets that consists of smaller fields, which `readParts` is given it to read. The
/// group shows the number, and its `meaning` if the spec has one.
unsigned readCompound(FieldReader& in, const FieldSpec& spec, const auto& readParts) {
    if (!in.ok() || in.bitsLeft() < spec.width)
        return in.read(spec);
    const unsigned value = bitsAt(in.rest(), 0, spec.width);
    {
        const FieldReader::Group group(in, spec);
        readParts(value);
    }
    in.annotate([&](Field& field) {
        field.value = std::int64_t{value};
        field.meaning = spec.meaning ? spec.meaning(value) : Phrase{};
    });
    return value;
}

}  // namespace ems
