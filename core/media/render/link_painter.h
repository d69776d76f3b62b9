#pragma once

#include "core/media/render/object_painter.h"

/// A hyperlink shows as its title, underlined and in its own styles, or as its URL where it has no title. A
/// long title takes several lines.
namespace ems {

QSize linkSize(const Link& link);
/// Has a frame for each moment at which an animation in the title may change.
AnimationTiming linkTiming(const Link& link);
void paintLink(QPainter& painter, const Link& link, const QRectF& box, qint64 timeMs);

}  // namespace ems
