#pragma once

#include "core/content/wvg/writer.h"

namespace ems::wvg {

/// The colours that may be used, from few to many (G.1.4).
enum class ColorDepth : std::uint8_t { BlackAndWhite, Gray, Rgb6, WebSafe, Rgb12, Rgb24 };

Color nearestColor(Color color, ColorDepth depth);

struct RoundedDrawing {
    /// Keeps the original units and ids. The picture may have grown or shrunk at the right or bottom.
    WvgDrawing drawing;
    /// The most that a point or length changed along an axis, in those units, before any transform.
    double largestShift = 0;
    /// One for each kind of change: a note for plain rounding, a warning for what was cut or left out.
    Problems changes;
};

/// Moves every number to the nearest that a stream on `grid` can hold, and leaves out what a drawing of its
/// size cannot have. Points that fall together are merged. A character-size drawing needs a CompactGrid.
RoundedDrawing roundToGrid(WvgDrawing drawing, const Grid& grid, ColorDepth colors = ColorDepth::Rgb24);

/// The even grid with `gridSteps` steps along the longer edge; at character size, the next finer that exists.
Grid evenGrid(const WvgDrawing& drawing, int gridSteps);

constexpr int kMinGridSteps = 4;
constexpr int kMaxGridSteps = 4096;

struct Precision {
    /// The number of steps along the longer edge. Points move by at most half a step along each axis. From
    /// kMinGridSteps to kMaxGridSteps; character size has no grid finer than 62.
    int gridSteps = 126;
    ColorDepth colors = ColorDepth::Rgb24;
};

struct EncodedDrawing {
    Bytes stream;
    RoundedDrawing rounded;  ///< Looks exactly as the stream does.
};

/// Rounds and writes the drawing on the sufficiently precise grid that gives the shortest stream: flat,
/// compact or uneven. Fails only for what rounding cannot repair: both kinds of animation, a reuse without
/// its target, too many elements, or a number that is not finite.
Result<EncodedDrawing> encode(const WvgDrawing& drawing, const Precision& precision = {});

}  // namespace ems::wvg
