#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/shape.h"
#include "core/media/vector/svg/region.h"

#include <QColor>

namespace ems::svg {

/// The middle of a stroke.
struct Stroke {
    QList<QPolygonF> lines;  ///< A closed one ends where it starts.
    double width = 0;
    wvg::LineType type = wvg::LineType::Solid;
    bool round = true;           ///< At its ends and corners.
    bool edgesPrevious = false;  ///< It runs round the mark before it.
};

/// One fill, stroke or run of text, in one colour.
struct Mark {
    QColor colour;
    std::vector<Region> regions;  ///< What it covers. The other two are shorter ways to come near that.
    std::optional<Stroke> stroke;
    std::optional<wvg::Text> text;
};

/// What an SVG file paints, before it is fitted to a grid. Every mark is opaque.
struct Artwork {
    QSizeF size;          ///< The longer edge is kArtworkSide.
    double ownSteps = 0;  ///< The file's user units along the longer edge: its points often lie on them.
    std::vector<Mark> marks;
    Problems notes;
};

constexpr double kArtworkSide = 1024;

/// Reads a file, which may be compressed (.svgz). It never opens another. Safe on any thread.
Result<Artwork> readSvg(const QByteArray& file, const QColor& currentColour = Qt::black);

}  // namespace ems::svg
