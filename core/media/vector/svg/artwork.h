#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/shape.h"
#include "core/media/imaging/convert.h"
#include "core/media/vector/svg/region.h"

#include <QColor>

#include <array>

namespace ems::svg {

/// The centre line of a stroke.
struct SvgStroke {
    QList<QPolygonF> lines;  ///< A closed one ends where it starts.
    double width = 0;
    wvg::LineType type = wvg::LineType::Solid;
    bool round = true;              ///< Has round caps and joins.
    bool outlinesPrevious = false;  ///< It is the outline of the previous shape.
    QColor ground = Qt::white;      ///< What it lies on.
};

/// One fill or stroke, in one opaque colour.
struct SvgShape {
    QColor color;
    std::vector<Region> regions;  ///< The area covered. `stroke` is a more compact approximation.
    std::optional<SvgStroke> stroke;
};

constexpr double kArtworkSide = 1024;
constexpr int kReferenceSide = 512;
constexpr double kPixelsPerUnit = kReferenceSide / kArtworkSide;
constexpr std::size_t kShadingLevels = 4;

/// What an SVG file or a traced picture shows, before it is fitted to a grid.
struct SvgArtwork {
    QSizeF size;             ///< The longer edge is kArtworkSide.
    double sourceSteps = 0;  ///< The file's user units along the longer edge: its points often lie on them.
    /// With ever more bands and colours. Artwork in flat colours has only one.
    std::vector<std::vector<SvgShape>> levels;
    QImage reference;  ///< How it should look.
    Problems notes;

    const std::vector<SvgShape>& shapesAt(int detail) const;
};

// These are safe on any thread, and too slow for the UI's.

/// Reads a file, which may be compressed (.svgz). It never opens another.
Result<SvgArtwork> readSvg(const QByteArray& file);
/// The same file as pixels, at its own size.
Result<imaging::SourceImage> readSvgAsPicture(const QByteArray& file);

/// Finds the outlines of a few colours in the first frame, with the crop, contrast and threshold of
/// `settings`. At a depth below colour, they are greys.
Result<SvgArtwork> traceSource(const imaging::SourceImage& source, const imaging::ImageSettings& settings);

}  // namespace ems::svg
