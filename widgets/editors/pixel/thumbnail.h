#pragma once

#include "core/content/bitmap/bitmap.h"

#include <QPainter>

namespace ems::ui::pixel {

/// As large as fits in `room`: at a whole zoom, or else shrunk smoothly.
QImage thumbnailOf(const Bitmap& bitmap, QSize room, double pixelRatio);

/// In the middle of `area`, with a thin edge.
void paintThumbnail(QPainter& painter, const QImage& thumbnail, const QRect& area);

}  // namespace ems::ui::pixel
