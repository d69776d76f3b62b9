#pragma once

#include "core/content/wvg/shape.h"

/// The positions that a stream can encode (G.1.3). Grids affect how a drawing is coded, not how it looks: a
/// renderer needs nothing from here.
namespace ems::wvg {

/// Square cells: so many steps across and down the picture. Points may lie outside it.
struct FlatGrid {
    int width = 1;   ///< 1 to 65535.
    int height = 1;  ///< 1 to 65535.
    bool operator==(const FlatGrid&) const = default;
};

/// The lines along one edge of a compact grid. The first and last lie on the picture's edges.
struct Axis {
    unsigned bits = 5;          ///< 2^bits - 1 lines: 4 to 7 bits, or 3 to 6 at character size.
    unsigned peak = 0;          ///< Lines are 1 + peak / 2 times as dense in the peak: 0 (even) to 3.
    unsigned peakPosition = 0;  ///< In twelfths of the edge.
    unsigned peakWidth = 0;     ///< 0.3 + peakWidth / 10 of the edge: 0 to 3.

    int steps() const { return (1 << bits) - 2; }
    bool operator==(const Axis&) const = default;
};

/// Only for pictures whose edges are as (4/3)^n to 1, n from 0 to 6.
struct CompactGrid {
    Axis x;
    Axis y;
    bool operator==(const CompactGrid&) const = default;
};

using Grid = std::variant<FlatGrid, CompactGrid>;

/// A small even grid laid over a compact one (G.2.10).
struct LocalEnvelope {
    Point origin;             ///< On the compact grid, in the drawing's units.
    unsigned resolution = 0;  ///< 0 to 7: steps of 1/27, 32, 38, 48, 64, 85, 128 or 160 of the shorter edge.
    unsigned bits = 3;        ///< 2^bits - 1 lines each way: 3 to 6 bits.
    bool operator==(const LocalEnvelope&) const = default;
};

}  // namespace ems::wvg
