#pragma once

#include "core/media/render/object_painter.h"

/// A hyperlink shows as its title, underlined, or as its URL where it has no title.
namespace ems {

/// A long title takes several lines.
QSizeF linkSize(const Link& link, const TextStyle& surroundingStyle);

void paintLink(QPainter& painter, const Link& link, const QRectF& box, const TextStyle& surroundingStyle);

}  // namespace ems
