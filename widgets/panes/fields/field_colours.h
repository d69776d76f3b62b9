#pragma once

#include "core/media/render/field_roles.h"

#include <QPalette>

namespace ems::ui {

/// Faint enough for the palette's text to be read on it.
QColor washOf(FieldRole role, const QPalette& palette);

/// The field that is exactly this octet, such as the first octet with its flags, or else its owner.
const Field* fieldOfOctet(const FieldTree& tree, std::size_t octets, std::size_t index);

}  // namespace ems::ui
