#pragma once

#include <QPointF>
#include <QSizeF>

class QPainter;
class QWidget;

/// The backdrop on which the source and the result both show.
namespace ems::ui {

void paintStage(QPainter& painter, const QWidget& widget);

/// The largest scale at which `size` fits; when that enlarges, a whole number of device pixels.
double stageScale(const QWidget& widget, QSize size);

/// The top left of something centred, on a device pixel.
QPointF stageOrigin(const QWidget& widget, QSizeF size);

}  // namespace ems::ui
