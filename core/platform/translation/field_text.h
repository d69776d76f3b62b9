#pragma once

#include "core/base/fields/secret.h"

#include <QString>

/// Fields in words, for the window's tree and for `emsc inspect`.
namespace ems {

/// The title, after the standard's abbreviation where there is one.
QString labelOf(const Field& field);

/// On one line, with control characters made visible.
QString valueOf(const Field& field, Passwords passwords = Passwords::Masked);

}  // namespace ems
