#pragma once

#include "core/base/problems/problem.h"
#include "core/io/files/drawing_files.h"
#include "core/sms/message/nokia.h"
#include "core/sms/message/object.h"

#include <QStringList>

namespace ems {

/// The kinds of file that this object can be saved as, the most fitting first; without the dot.
QStringList exportSuffixes(const Media& media);

/// Saves all that importFile() gave, one object or any number of cards, in the format that the file's name
/// asks for. What the format cannot hold goes to `notes`. A WAV file is rendered with `soundFont`, or with
/// the packaged one, which is too slow for the UI thread. A Nokia file keeps what it can of `smart`, the
/// message that the object is for.
Result<void> exportAll(std::span<const Media> all, const QString& path, Problems& notes,
                       const QString& soundFont = {}, const DrawingExportOptions& drawing = {},
                       const std::optional<NokiaMessageInfo>& nokia = {});

}  // namespace ems
