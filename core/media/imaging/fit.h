#pragma once

#include "core/base/bytes/limits.h"
#include "core/media/imaging/convert.h"

namespace ems::imaging {

/// How many segments an object takes; nothing when it cannot be sent.
using ImageSegmentCounter = std::function<std::optional<int>(const Media&)>;

/// What a picture or a drawing is fitted into.
struct FitBudget {
    int segments = 1;
    ImageSegmentCounter count;
    int screenWidth = limits::kPictureSide;  ///< A picture is no wider, unless its size is given.
    /// Keeps within the 8 uncompressed segments that every receiver of extended objects takes
    /// (9.2.3.24.10.1.13).
    bool forEveryReceiver = false;
    bool quick = false;  ///< Gives a first result at once, without any loss.
                         /// The search asks this often, and ends early when it is true.
    std::function<bool()> isCancelled = [] { return false; };

    bool holds(const Media& media) const;
};

/// Finds the settings that look most like the source within the budget, and the same ones on each run.
/// Whatever `given` sets is kept, except its loss. If nothing else can be sent, the fixed sizes of basic EMS
/// are tried, whatever their aspect ratio and frame count.
Result<ImageSettings> fitToSegments(const SourceImage& source, const ImageSettings& given,
                                    const FitBudget& budget);

}  // namespace ems::imaging
