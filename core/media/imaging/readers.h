#pragma once

#include "core/media/imaging/source.h"

#include <QTransform>

/// Declarations shared by the readers behind readSource().
namespace ems::imaging {

/// The delay that viewers use for a frame whose delay is 0.
constexpr int kViewerDelayMs = 100;

inline constexpr ProblemKind kImageDamaged{"image-damaged", Severity::Error, "",
                                           say("Imaging", "The %1 image cannot be read: %2.")};
inline constexpr ProblemKind kImageTruncated{
    "image-cut-short", Severity::Error, "",
    say("Imaging", "The %1 image is cut short: the file ends before the picture does.")};
inline constexpr SourceText kUndecodable =
    say("Imaging", "its data is damaged, incomplete or of an unsupported kind");

/// Refuses `frames` frames of `size` when they are past the limits.
Result<void> checkImageLimits(QSize size, std::size_t frames);

/// Uses giflib, because Qt reports no error for a damaged GIF.
Result<SourceImage> readGif(const QByteArray& contents);

/// Refuses a JPEG of which a part cannot be decoded.
Result<void> checkJpeg(const QByteArray& contents);

/// The turn or flip that the EXIF data of a PNG or WebP asks for. Qt looks for it only in JPEG and TIFF.
QTransform exifTransformOf(const QByteArray& contents, const QByteArray& format);

/// Qt 6.4 garbles a PNG of 16 bits a channel that names one colour as transparent. This takes that colour out
/// of such a file, for clearColor() to apply once the picture is read.
std::optional<QRgba64> takeTransparentColor(QByteArray& contents, const QByteArray& format);
void clearColor(QImage& image, QRgba64 color);

bool looksLikeXbm(const QByteArray& contents);

/// XBM is C source, and Qt reads only one way to lay it out.
Result<SourceImage> readXbm(const QByteArray& contents);

}  // namespace ems::imaging
