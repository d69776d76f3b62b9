#pragma once

#include "core/content/wvg/writer.h"

namespace ems::wvg {

/// The colours that may be used, from few to many (G.1.4).
enum class ColourDepth : std::uint8_t { BlackAndWhite, Grey, Rgb6, WebSafe, Rgb12, Rgb24 };

Colour nearestColour(Colour colour, ColourDepth depth);

struct Rounded {
    /// In the units and with the ids that it had. The picture may have grown or shrunk at the right or
    /// bottom.
    Drawing drawing;
    /// The most that a point or length changed along an axis, in those units, before any transform.
    double largestShift = 0;
    /// One for each kind of change: a note for plain rounding, a warning for what was cut or left out.
    Problems changes;
};

/// Moves every number to the nearest that a stream on `grid` can hold, and leaves out what a drawing of its
/// size cannot have. Points that fall together are merged. A character-size drawing needs a CompactGrid.
Rounded roundOnto(Drawing drawing, const Grid& grid, ColourDepth colours = ColourDepth::Rgb24);

/// The even grid with `fineness` steps along the longer edge; at character size, the next finer that exists.
Grid evenGrid(const Drawing& drawing, int fineness);

constexpr int kCoarsest = 4;
constexpr int kFinest = 4096;

struct Precision {
    /// Points move by at most half of one part in so many of the longer edge, along each axis. From kCoarsest
    /// to kFinest; character size has no grid finer than 62.
    int fineness = 126;
    ColourDepth colours = ColourDepth::Rgb24;
    Repeats repeats = Repeats::Reuse;
};

struct Encoded {
    Bytes stream;
    Rounded rounded;  ///< Looks exactly as the stream does.
};

/// Rounds and writes, on whichever grid is that precise and gives the shortest stream: flat, compact or
/// uneven. Fails only for what rounding cannot mend: both kinds of animation, a reuse without its target, too
/// many elements, a number that is not finite.
Result<Encoded> encode(const Drawing& drawing, const Precision& precision = {});

}  // namespace ems::wvg
