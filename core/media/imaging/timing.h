#pragma once

#include "core/media/imaging/source.h"

namespace ems::imaging {

/// The frames of a source on the even beat that an animation has (E.7).
struct Timing {
    std::vector<std::size_t> frames;  ///< Indices into the source's, never descending.
    std::optional<int> delayMs;
    int repeat = 0;
};

/// `source` has frames, and `count` is 1 to 255. Each departure from the source goes into `notes`.
Timing timingOf(const Source& source, std::optional<int> count, Problems& notes);

/// The frame that shows when `part` of `parts` of the playing time has passed.
std::size_t frameAt(const Source& source, int part, int parts);

}  // namespace ems::imaging
