#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

#include <QImage>

namespace ems::imaging {

/// A picture or an animation as a file. `suffix` has no dot, and any letter case. What the format cannot
/// hold is added to `notes`.
Result<Bytes> exportPicture(const Media& media, const QString& suffix, Problems& notes);

/// In a format that Qt writes, such as "png".
Result<Bytes> encodeImage(const QImage& image, const QByteArray& format);

}  // namespace ems::imaging
