#pragma once

#include "core/bits/problem.h"
#include "core/message/object.h"

#include <QStringList>

namespace ems {

/// The kinds of file that this object can be saved as, the most fitting first; without the dot.
QStringList exportSuffixes(const Media& media);

/// Saves an object in the format that the file's name asks for. What the format cannot hold goes to `notes`.
Result<void> exportFile(const Media& media, const QString& path, Problems& notes);

}  // namespace ems
