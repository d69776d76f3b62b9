#pragma once

#include "core/media/imaging/convert.h"

namespace ems::imaging {

/// How many segments an object takes; nothing when it cannot be sent.
using SegmentCounter = std::function<std::optional<int>(const Media&)>;

/// The size, depth and dithering that look most like the source within `segments`. The crop, threshold and
/// proportions of `start` stay, and so do its frames if it names a number; else there may be fewer. Where
/// nothing else can be sent, the shapes of basic EMS are tried, whatever their proportions and frames.
Result<Settings> fitToSegments(const Source& source, const Settings& start, int segments,
                               const SegmentCounter& count);

}  // namespace ems::imaging
