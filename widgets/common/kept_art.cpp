#include "widgets/common/kept_art.h"

#include <QPainter>
#include <QPixmapCache>
#include <QtMath>

namespace ems::ui {

void paintKept(QPainter& painter, const QRect& place, const QString& key,
               const std::function<void(QPainter&)>& paint) {
    if (place.isEmpty())
        return;
    const qreal ratio = painter.device()->devicePixelRatio();
    const QString name = QStringLiteral("%1 %2 %3 ").arg(place.width()).arg(place.height()).arg(ratio) + key;
    QPixmap art;
    if (!QPixmapCache::find(name, &art)) {
        art = QPixmap(qCeil(place.width() * ratio), qCeil(place.height() * ratio));
        art.setDevicePixelRatio(ratio);
        art.fill(Qt::transparent);
        {
            QPainter own(&art);
            own.setRenderHint(QPainter::Antialiasing);
            paint(own);
        }
        QPixmapCache::insert(name, art);
    }
    painter.drawPixmap(place.topLeft(), art);
}

}  // namespace ems::ui
