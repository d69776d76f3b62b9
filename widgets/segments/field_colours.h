#pragma once

#include "core/bits/field.h"

#include <QColor>
#include <QPalette>

namespace ems::ui {

/// At full strength, for bars and marks.
QColor colourOf(FieldRole role);

/// Faint enough for the palette's text to be read on it.
QColor washOf(FieldRole role, const QPalette& palette);

Wording nameOf(FieldRole role);

/// The leaf that holds the most bits of each octet.
std::vector<const Field*> ownersOfOctets(const FieldTree& tree, std::size_t octets);

/// The field that is exactly this octet, such as the first octet with its flags, or else its owner.
const Field* fieldOfOctet(const FieldTree& tree, std::size_t octets, std::size_t index);

}  // namespace ems::ui
