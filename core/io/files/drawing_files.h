#pragma once

#include "core/media/imaging/fit.h"
#include "core/media/imaging/source.h"

/// Drawings as files: SVG and bare WVG streams in, and also PNG and GIF out.
namespace ems {

/// SVG is detected from the contents. WVG has no signature, so it is detected from the file name.
bool isSvgFile(const QByteArray& contents, const QString& path);
bool isWvgFile(const QString& path);

/// A WVG stream is taken as it is, unless a `detail` from 0 to 100 is asked for.
Result<Media> importDrawing(const QByteArray& contents, const QString& path, std::optional<int> detail,
                            Problems& notes);

/// With the most detail that fits `segments`.
Result<Media> importDrawingToFit(const QByteArray& contents, const QString& path, int segments,
                                 const imaging::ImageSegmentCounter& count, Problems& notes);

/// Renders the drawing at time 0, for conversion to a picture.
Result<imaging::SourceImage> rasterizeDrawing(const Drawing& drawing);

struct DrawingExportOptions {
    int width = 256;  ///< In pixels.
    int timeMs = 0;   ///< The moment that a PNG shows.
};

/// Without the dot; the default comes first.
QStringList drawingSuffixes();

Result<Bytes> exportDrawing(const Drawing& drawing, const QString& suffix,
                            const DrawingExportOptions& exportOptions, Problems& notes);

}  // namespace ems
