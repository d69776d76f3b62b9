#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/shape.h"
#include "core/media/vector/svg/region.h"

#include <QColor>

class QSvgRenderer;

namespace ems::svg {

/// The centre line of a stroke.
struct SvgStroke {
    QList<QPolygonF> lines;  ///< A closed one ends where it starts.
    double width = 0;
    wvg::LineType type = wvg::LineType::Solid;
    bool round = true;              ///< Has round caps and joins.
    bool outlinesPrevious = false;  ///< It is the outline of the previous shape.
};

/// One fill, stroke or run of text, in one colour.
struct SvgShape {
    QColor color;
    std::vector<Region> regions;  ///< The area covered. `stroke` and `text` are more compact approximations.
    std::optional<SvgStroke> stroke;
    std::optional<wvg::TextShape> text;
};

/// What an SVG file paints, before it is fitted to a grid. Every shape is opaque.
struct SvgArtwork {
    QSizeF size;             ///< The longer edge is kArtworkSide.
    double sourceSteps = 0;  ///< The file's user units along the longer edge: its points often lie on them.
    std::vector<SvgShape> shapes;
    Problems notes;
};

constexpr double kArtworkSide = 1024;

/// Reads a file, which may be compressed (.svgz). It never opens another. Safe on any thread.
Result<SvgArtwork> readSvg(const QByteArray& file, const QColor& currentColor = Qt::black);

// The steps of readSvg().

/// Records what `renderer` paints into a picture of `size`. The shapes' colours still have their opacity.
/// `texts` is TinySvg::texts.
Result<std::vector<SvgShape>> record(QSvgRenderer& renderer, QSizeF size, const QStringList& texts,
                                     Problems& notes);

/// Replaces each translucent shape's colour with its mean blend over the backdrop, or moves the shape behind
/// all others where that looks closer to the original.
void makeOpaque(SvgArtwork& artwork);

}  // namespace ems::svg
