#include "widgets/editors/pixel/thumbnail.h"

#include "core/media/imaging/image.h"

namespace ems::ui::pixel {

QImage thumbnailOf(const Bitmap& bitmap, QSize room, double pixelRatio) {
    const QImage image = imaging::toImage(bitmap);
    room *= pixelRatio;
    const int zoom = std::min(room.width() / image.width(), room.height() / image.height());
    const QSize size =
        zoom > 0 ? image.size() * zoom : image.size().scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage thumbnail = imaging::resampled(image, image.rect(), size);
    thumbnail.setDevicePixelRatio(pixelRatio);
    return thumbnail;
}

void paintThumbnail(QPainter& painter, const QImage& thumbnail, const QRect& area) {
    QRect target(QPoint(), thumbnail.deviceIndependentSize().toSize());
    target.moveCenter(area.center());
    painter.fillRect(target + (QMargins() + 1), Qt::gray);
    painter.drawImage(target.topLeft(), thumbnail);
}

}  // namespace ems::ui::pixel
