#pragma once

#include "core/media/vector/svg/lattice.h"

namespace ems::svg {

/// Fits the paths of a drawing afresh. Its structure, ids and animations stay as they are.
class Refitter {
public:
    explicit Refitter(wvg::Drawing drawing);

    Draft draft(const Lattice& lattice) const;

private:
    /// How a shape shows, directly and through reuse.
    struct Use {
        double scale = 0;  ///< The largest.
        bool lined = false;
    };

    double refit(wvg::Shape& shape, Use use, const Lattice& lattice, int& lost) const;

    wvg::Drawing m_drawing;
    std::vector<Use> m_uses;  ///< For each shape in order.
};

}  // namespace ems::svg
