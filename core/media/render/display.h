#pragma once

#include "core/media/render/screen_layout.h"
#include "core/sms/message/handset.h"

class QImage;

namespace ems {

/// Paints `area` of a layout as a display of these colours shows it, through the painter's transform.
void paintOnDisplay(QPainter& painter, const ScreenLayout& layout, const QRectF& area, ObjectMoment moment,
                    DisplayColorDepth display);

/// A handset's own thin scroll indicator, at the right edge of `screen`, if `area` is not all of the layout.
void paintScrollIndicator(QPainter& painter, const QRect& screen, const ScreenLayout& layout,
                          const QRectF& area);

/// Gives each pixel of a 32-bit image the nearest colour that the display has.
void reduceTo(DisplayColorDepth display, QImage& image);

}  // namespace ems
