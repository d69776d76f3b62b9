#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

#include <QStringList>

namespace ems::imaging {

/// A picture or an animation as a file. `suffix` has no dot, and any letter case. What the format cannot
/// hold is added to `notes`.
Result<Bytes> exportPicture(const Media& media, const QString& suffix, Problems& notes);

QStringList writableSuffixes();

}  // namespace ems::imaging
