#include "widgets/editors/picture_import/backdrop.h"

#include <QPainter>
#include <QWidget>

#include <cmath>

namespace ems::ui {

void paintBackdrop(QPainter& painter, const QWidget& widget) {
    const QPalette& palette = widget.palette();
    QColor shade = palette.color(QPalette::Active, QPalette::WindowText);
    shade.setAlpha(26);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(widget.hasFocus() ? palette.color(QPalette::Highlight) : shade);
    painter.setBrush(shade);
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.restore();
}

double backdropScale(const QWidget& widget, QSize size) {
    constexpr double kMargins = 2 * 12;
    const double ratio = widget.devicePixelRatio();
    const double pixels = ratio * std::min((widget.width() - kMargins) / std::max(size.width(), 1),
                                           (widget.height() - kMargins) / std::max(size.height(), 1));
    return (pixels >= 1 ? std::floor(pixels) : pixels) / ratio;
}

QPointF backdropOrigin(const QWidget& widget, QSizeF size) {
    const double ratio = widget.devicePixelRatio();
    const QSizeF spare = (QSizeF(widget.size()) - size) * ratio / 2;
    return QPointF(std::floor(spare.width()), std::floor(spare.height())) / ratio;
}

}  // namespace ems::ui
