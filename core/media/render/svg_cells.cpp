#include "core/media/render/svg_cells.h"

#include <QCache>
#include <QPainter>
#include <QSvgRenderer>

#include <mutex>

namespace ems {

namespace {

constexpr qsizetype kCellCacheBytes = qsizetype{8} << 20;

QImage renderCell(const QString& resource, int cell, int side) {
    QSvgRenderer renderer(resource);
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    if (!renderer.isValid() || image.isNull())
        return {};
    image.fill(Qt::transparent);
    const QRectF row = renderer.viewBoxF();
    renderer.setViewBox(QRectF(cell * row.height(), 0, row.height(), row.height()));
    QPainter painter(&image);
    renderer.render(&painter, image.rect());
    painter.end();
    return image;
}

}  // namespace

QImage svgCell(const QString& resource, int cell, int side) {
    static std::mutex mutex;
    static QCache<std::pair<QString, std::pair<int, int>>, QImage> cache(kCellCacheBytes);

    const std::pair key(resource, std::pair(cell, side));
    std::unique_lock lock(mutex);
    if (const QImage* cached = cache.object(key))
        return *cached;

    // Unlocked, so that a large export in the background does not hold up the window.
    lock.unlock();
    QImage image = renderCell(resource, cell, side);
    lock.lock();
    if (!image.isNull())
        cache.insert(key, new QImage(image), image.sizeInBytes());
    return image;
}

}  // namespace ems
