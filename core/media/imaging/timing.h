#pragma once

#include "core/media/imaging/source.h"

namespace ems::imaging {

/// The source frames to show at the single, constant delay of an EMS animation (E.7).
struct FrameSchedule {
    std::vector<std::size_t> frames;  ///< Indices into the source's, never descending.
    std::optional<int> delayMs;
    int repeat = 0;
};

/// `source` has frames, and `count` is 1 to 255. Each departure from the source goes into `notes`.
FrameSchedule scheduleFrames(const SourceImage& source, std::optional<int> count, Problems& notes);

/// The frame that shows when `part` of `parts` of the playing time has passed.
std::size_t frameAt(const SourceImage& source, int part, int parts);

}  // namespace ems::imaging
