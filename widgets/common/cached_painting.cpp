#include "widgets/common/cached_painting.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QtMath>

namespace ems::ui {

void paintCached(QPainter& painter, const QRect& target, const QString& key,
                 const std::function<void(QPainter&)>& paint) {
    if (target.isEmpty())
        return;
    if (painter.paintEngine()->type() == QPaintEngine::SVG) {
        painter.save();
        painter.translate(target.topLeft());
        paint(painter);
        painter.restore();
        return;
    }
    const qreal ratio = painter.paintEngine()->paintDevice()->devicePixelRatio();
    const QString name =
        QStringLiteral("%1 %2 %3 ").arg(target.width()).arg(target.height()).arg(ratio) + key;
    QPixmap pixmap;
    if (!QPixmapCache::find(name, &pixmap)) {
        pixmap = QPixmap(qCeil(target.width() * ratio), qCeil(target.height() * ratio));
        pixmap.setDevicePixelRatio(ratio);
        pixmap.fill(Qt::transparent);
        {
            QPainter pixmapPainter(&pixmap);
            pixmapPainter.setRenderHint(QPainter::Antialiasing);
            paint(pixmapPainter);
        }
        QPixmapCache::insert(name, pixmap);
    }
    painter.drawPixmap(target.topLeft(), pixmap);
}

}  // namespace ems::ui
