#pragma once

#include "core/media/vector/svg/artwork.h"

namespace ems::svg {

enum class PaintKind : std::uint8_t {
    Flat,
    Gradient,     ///< Opaque too.
    Translucent,  ///< Or with gaps, as a pattern or an image may have.
};

/// A shape as it is painted. Only a flat one has its colour; the others take theirs from the reference image.
struct PaintedShape {
    SvgShape shape;
    PaintKind paint = PaintKind::Flat;
};

/// Reads SvgRendering::outlines, and cuts each shape by its clips and masks.
Result<std::vector<PaintedShape>> readOutlines(const QByteArray& outlines, QSizeF size, Problems& notes);

}  // namespace ems::svg
