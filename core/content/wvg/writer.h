#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/drawing.h"

namespace ems::wvg {

enum class RepeatHandling : std::uint8_t {
    Reuse,  ///< A shape that repeats an earlier one is sent as a Reuse of it, where that is shorter.
    Keep,   ///< The elements read back as they were given.
};

/// The shortest stream found that means exactly `drawing`. It changes nothing: what no stream can hold, such
/// as a point off the grid, is an error. Whatever was read from a stream can be written; for other drawings
/// see encode().
Result<Bytes> writeDrawing(const WvgDrawing& drawing, RepeatHandling repeats = RepeatHandling::Reuse);

}  // namespace ems::wvg
