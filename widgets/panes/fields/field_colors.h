#pragma once

#include "core/media/render/field_roles.h"

#include <QPalette>

namespace ems::ui {

/// The background colour of a role, faint enough for the palette's text to be readable on it.
QColor backgroundColorOf(FieldRole role, const QPalette& palette);

/// The field that covers exactly this octet, such as the first octet with its flags, or else the field that
/// owns the octet.
const Field* fieldOfOctet(const FieldTree& tree, std::size_t octets, std::size_t index);

}  // namespace ems::ui
