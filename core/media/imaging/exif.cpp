#include "core/media/imaging/chunks.h"
#include "core/media/imaging/readers.h"

#include <QBuffer>
#include <QImageReader>

namespace ems::imaging {

namespace {

constexpr QByteArrayView kExifSignature("Exif\0\0", 6);

/// Lets Qt's JPEG reader parse the data, as the APP1 segment of a picture of one pixel.
QImageIOHandler::Transformations orientationIn(QByteArray exif) {
    constexpr qsizetype kMaxSegment = 0xFFFD;
    if (!exif.startsWith(kExifSignature))
        exif.prepend(kExifSignature);
    exif.truncate(kMaxSegment);
    const qsizetype length = exif.size() + 2;

    QImage pixel(1, 1, QImage::Format_RGB32);
    pixel.fill(Qt::white);
    QBuffer jpeg;
    pixel.save(&jpeg, "jpeg");
    jpeg.close();
    jpeg.buffer().insert(2, QByteArray("\xFF\xE1") + static_cast<char>(length >> 8) +
                                static_cast<char>(length) + exif);
    return QImageReader(&jpeg, "jpeg").transformation();
}

}  // namespace

QTransform exifTransformOf(const QByteArray& contents, const QByteArray& format) {
    const auto exif = findChunk(contents, format, format == "png" ? "eXIf" : "EXIF");
    if (!exif)
        return {};
    const auto orientation = orientationIn(exif->data);
    return QTransform::fromScale(orientation.testFlag(QImageIOHandler::TransformationMirror) ? -1 : 1,
                                 orientation.testFlag(QImageIOHandler::TransformationFlip) ? -1 : 1) *
           QTransform().rotate(orientation.testFlag(QImageIOHandler::TransformationRotate90) ? 90 : 0);
}

}  // namespace ems::imaging
