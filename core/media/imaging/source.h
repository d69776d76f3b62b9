#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

#include <QImage>
#include <QStringList>

namespace ems::imaging {

struct SourceFrame {
    QImage image;                ///< The whole picture as it shows, in Format_RGB32.
    std::optional<int> delayMs;  ///< Positive; none for a still, or at the handset's own pace.
    QImage reduced;              ///< A smaller copy of a large image, quick to show and scale; else null.
};

/// A picture or an animation as it was given, at any size and in any colours. Cheap to copy.
struct Source {
    std::vector<SourceFrame> frames;  ///< All of one size.
    int repeat = 0;                   ///< How often it plays; 0 is for ever.
    Problems notes;                   ///< What reading left out; convert() passes these on.

    QSize size() const { return frames.empty() ? QSize(0, 0) : frames.front().image.size(); }
    QRect rect() const { return {QPoint(), size()}; }
};

/// Tells the format from the contents, and from the name only where they do not show it.
Result<Source> readSource(const QByteArray& contents, const QString& fileName);

/// A null image gives no frames.
Source sourceFrom(const QImage& image);

/// Anything but a picture or an animation gives no frames.
Source sourceFrom(const Media& media);

/// In lower case, without the dot.
QStringList readableSuffixes();

/// An area of a frame at another size, taken from the reduced copy where that has detail to spare.
QImage resampled(const SourceFrame& frame, const QRect& area, QSize size);

}  // namespace ems::imaging
