#pragma once

#include "core/media/imaging/fit.h"
#include "core/media/imaging/source.h"

/// Drawings as files: SVG and bare WVG streams in, and also PNG and GIF out.
namespace ems {

/// SVG is told from its contents. A WVG stream has no mark, so only its name tells.
bool isSvgFile(const QByteArray& contents, const QString& path);
bool isWvgFile(const QString& path);

/// A WVG stream is taken as it is, unless a `detail` from 0 to 100 is asked for.
Result<Media> importDrawing(const QByteArray& contents, const QString& path, std::optional<int> detail,
                            Problems& notes);

/// With the most detail that fits `segments`.
Result<Media> importDrawingToFit(const QByteArray& contents, const QString& path, int segments,
                                 const imaging::SegmentCounter& count, Problems& notes);

/// Its first moment in pixels, for making a picture of it.
Result<imaging::Source> sourceOfDrawing(const Drawing& drawing);

struct DrawingExport {
    int width = 256;  ///< In pixels.
    int timeMs = 0;   ///< The moment that a PNG shows.
};

/// The usual one first, without the dot.
QStringList drawingSuffixes();

Result<Bytes> exportDrawing(const Drawing& drawing, const QString& suffix, const DrawingExport& how,
                            Problems& notes);

}  // namespace ems
