#pragma once

#include <QRect>
#include <QString>

#include <functional>

class QPainter;

namespace ems::ui {

/// Draws at `target` what `paint` draws from the origin, antialiased, and caches it as a pixmap, because
/// large smooth shapes are slow to fill. `key` must identify the image and everything it depends on except
/// its size.
void paintCached(QPainter& painter, const QRect& target, const QString& key,
                 const std::function<void(QPainter&)>& paint);

}  // namespace ems::ui
