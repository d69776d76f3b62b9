#pragma once

#include <QPointF>
#include <QSizeF>

class QPainter;
class QWidget;

/// The backdrop on which the source and the result both show.
namespace ems::ui {

void paintBackdrop(QPainter& painter, const QWidget& widget);

/// The largest scale at which `size` fits; when that enlarges, a whole number of device pixels.
double backdropScale(const QWidget& widget, QSize size);

/// The top left of something centred, on a device pixel.
QPointF backdropOrigin(const QWidget& widget, QSizeF size);

}  // namespace ems::ui
