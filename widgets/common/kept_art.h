#pragma once

#include <QRect>
#include <QString>

#include <functional>

class QPainter;

namespace ems::ui {

/// Paints at `place` what `paint` draws from the origin, antialiased, and keeps it as a pixmap: large smooth
/// shapes are slow to fill. `key` names the art and all but its size that it depends on.
void paintKept(QPainter& painter, const QRect& place, const QString& key,
               const std::function<void(QPainter&)>& paint);

}  // namespace ems::ui
