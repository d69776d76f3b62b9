#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

#include <QImage>
#include <QStringList>

namespace ems::imaging {

struct SourceFrame {
    QImage image;                ///< The whole picture as it shows, in Format_RGB32.
    std::optional<int> delayMs;  ///< Positive; unset for a still image or the handset's default speed.
    QImage reduced;              ///< A smaller copy of a large image, quick to show and scale; else null.
    QImage enlarged;             ///< A larger rendering of a small drawing; else null.
};

/// A picture or an animation as it was given, at any size and in any colours. Cheap to copy.
struct SourceImage {
    std::vector<SourceFrame> frames;  ///< All of one size.
    int repeat = 0;                   ///< How often it plays; 0 is for ever.
    Problems notes;                   ///< What was lost in reading; convert() passes these on.

    QSize size() const { return frames.empty() ? QSize(0, 0) : frames.front().image.size(); }
    QRect rect() const { return {QPoint(), size()}; }
};

/// Qt's name for the format, such as "png"; empty if no plugin knows it.
QByteArray detectImageFormat(const QByteArray& contents);

/// Detects the format from the contents, or failing that from the file name.
Result<SourceImage> readSource(const QByteArray& contents, const QString& fileName);

/// A null image gives no frames.
SourceImage sourceFrom(const QImage& image);

/// Anything but a picture or an animation gives no frames.
SourceImage sourceFrom(const Media& media);

/// In lower case, without the dot.
QStringList readableSuffixes();

/// Scales an area of a frame to `size`, from the reduced copy if that has enough resolution.
QImage resampled(const SourceFrame& frame, const QRect& area, QSize size);

}  // namespace ems::imaging
