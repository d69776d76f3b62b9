#pragma once

#include <QString>

namespace ems {

/// What a field is for, in the user's language, or nothing if that is not described. `path` has the names of
/// the field's ancestors and then its own, such as "TP-UD/UDH/concatenation/reference".
QString purposeOfField(const QString& path);

}  // namespace ems
