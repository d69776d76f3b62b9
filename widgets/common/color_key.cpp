#include "widgets/common/color_key.h"

#include <QFontMetrics>
#include <QPainter>

#include <vector>

namespace ems::ui {

namespace {

/// Each entry starts with a square for its swatch.
std::vector<QRect> layOutColorKey(const QFontMetrics& metrics, int width,
                                  std::span<const ColorKeyEntry> entries) {
    std::vector<QRect> places;
    QPoint next;
    for (const ColorKeyEntry& entry : entries) {
        const QSize size(metrics.height() + metrics.horizontalAdvance(entry.name), metrics.height());
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + size.height()};
        places.emplace_back(next, size);
        next.rx() += size.width() + metrics.height() / 2;
    }
    return places;
}

}  // namespace

int heightOfColorKey(const QFontMetrics& metrics, int width, std::span<const ColorKeyEntry> entries) {
    return entries.empty() ? 0 : layOutColorKey(metrics, width, entries).back().bottom() + 1;
}

void paintColorKey(QPainter& painter, const QRect& area, std::span<const ColorKeyEntry> entries) {
    const std::vector<QRect> places = layOutColorKey(painter.fontMetrics(), area.width(), entries);
    const QPen pen = painter.pen();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const QRect place = places[index].translated(area.topLeft());
        if (!area.contains(place))
            break;
        const double side = place.height();
        painter.setPen(Qt::NoPen);
        painter.setBrush(entries[index].color);
        painter.drawRoundedRect(
            QRectF(place.left() + 0.15 * side, place.top() + 0.2 * side, 0.6 * side, 0.6 * side), 2, 2);
        painter.setPen(pen);
        painter.drawText(place.adjusted(place.height(), 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         entries[index].name);
    }
    painter.restore();
}

}  // namespace ems::ui
