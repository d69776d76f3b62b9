#pragma once

#include "core/base/problems/problem.h"

#include <QImage>

namespace ems::svg {

enum class RenderingKind : std::uint8_t { Outlines, Picture };

/// What librsvg makes of a file. The images are on white.
struct SvgRendering {
    QSizeF size;       ///< In pixels.
    double units = 0;  ///< The file's user units along the longer edge.
    QImage reference;  ///< Its longer edge has kReferenceSide pixels.
    QImage picture;    ///< For RenderingKind::Picture: at the file's own size, but at most 2048 pixels.
    /// For RenderingKind::Outlines: the plain SVG that Cairo writes, with a longer edge of kArtworkSide.
    QByteArray outlines;
    Problems notes;
};

/// Checks the file, which may be compressed, and has it drawn by the program render-svg. No other file is
/// read, and the time is limited. Safe on any thread.
Result<SvgRendering> renderSvg(const QByteArray& file, RenderingKind kind);

}  // namespace ems::svg
