#pragma once

#include "core/base/fields/secret.h"

#include <QString>

/// Display text for fields, used by the field tree and `emsc inspect`.
namespace ems {

/// The title, after the standard's abbreviation where there is one.
QString labelOf(const Field& field);

/// On one line, with control characters made visible.
QString valueOf(const Field& field, PasswordDisplay passwords = PasswordDisplay::Masked);

}  // namespace ems
