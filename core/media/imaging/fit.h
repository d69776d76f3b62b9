#pragma once

#include "core/media/imaging/convert.h"

namespace ems::imaging {

/// How many segments an object takes; nothing when it cannot be sent.
using ImageSegmentCounter = std::function<std::optional<int>(const Media&)>;

/// Finds the size, depth and dithering that look most like the source within `segments`. Keeps the crop,
/// threshold and aspect ratio of `start`, and its frame count if set; otherwise frames may be dropped. If
/// nothing else can be sent, the fixed sizes of basic EMS are tried, whatever their aspect ratio and frame
/// count.
Result<ImageSettings> fitToSegments(const SourceImage& source, const ImageSettings& start, int segments,
                                    const ImageSegmentCounter& count);

}  // namespace ems::imaging
