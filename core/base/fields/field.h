#pragma once

#include "core/base/bytes/bit_range.h"
#include "core/base/text/phrase.h"

namespace ems {

/// What a field is for; the views colour by it.
enum class FieldRole : std::uint8_t {
    Inherited,  ///< The role of the parent field.
    Smsc,
    Control,
    Address,
    Time,
    Header,
    Format,
    Object,
    Text,
    Padding,
    Unread,
};

/// What is known about a field before any bit is read. Specs are constants: fields point to them.
struct FieldSpec {
    std::string_view name;  ///< Stable, for scripts: the standard's abbreviation where it has one.
    SourceText title;
    std::string_view clause;  ///< Empty: the clause of the parent field.
    unsigned width = 0;       ///< In bits; 0 where it varies.
    Phrase (*meaning)(unsigned value) = nullptr;
    FieldRole role = FieldRole::Inherited;
};

using FieldValue = std::variant<std::monostate, std::int64_t, std::string>;

/// A named range of bits found by a decoder. The children of a field cover its range exactly.
struct Field {
    const FieldSpec* spec = nullptr;
    BitRange range;
    FieldValue value;
    Phrase meaning;
    std::string_view clause;
    FieldRole role = FieldRole::Control;
    std::vector<Field> children;
    /// The fields of the decompressed data. Their ranges refer to the decompressed stream.
    std::vector<Field> expanded;
};

using FieldTree = std::vector<Field>;

/// Calls `visit` for each field without children, in order.
void forEachLeaf(const FieldTree& tree, const std::function<void(const Field&)>& visit);

/// The innermost field that holds all of `bits`, or null.
const Field* fieldAt(const FieldTree& tree, const BitRange& bits);
Field* fieldAt(FieldTree& tree, const BitRange& bits);

std::string toString(const FieldValue& value);

inline constexpr FieldSpec kUnreadBits{
    .name = "unread", .title = say("Field", "Not read"), .role = FieldRole::Unread};

constexpr SourceText kReserved = say("Field", "Reserved");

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

}  // namespace ems
