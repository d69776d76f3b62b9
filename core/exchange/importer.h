#pragma once

#include "core/imaging/convert.h"

#include <QStringList>

namespace ems {

/// The objects that a file holds: one, unless it is a list such as of contacts. The kind of file is told from
/// its contents and its name. `picture` applies to pictures and animations. What had to change goes to
/// `notes`.
Result<std::vector<Media>> importFile(const QString& path, const imaging::Settings& picture, Problems& notes);

/// Reads a picture or an animation without converting it yet.
Result<imaging::Source> readPictureFile(const QString& path);

}  // namespace ems
