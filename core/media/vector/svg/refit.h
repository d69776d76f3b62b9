#pragma once

#include "core/media/vector/svg/fit_grid.h"

namespace ems::svg {

/// Fits the paths of a drawing again. Its structure, ids and animations are unchanged.
class Refitter {
public:
    explicit Refitter(wvg::WvgDrawing drawing);

    FitCandidate makeCandidate(const FitGrid& fitGrid) const;

private:
    /// How a shape is painted, directly and through reuse.
    struct ShapeUsage {
        double scale = 0;  ///< The largest.
        bool stroked = false;
    };

    double refit(wvg::Shape& shape, ShapeUsage use, const FitGrid& fitGrid, int& lost) const;

    wvg::WvgDrawing m_drawing;
    std::vector<ShapeUsage> m_uses;  ///< For each shape in order.
};

}  // namespace ems::svg
