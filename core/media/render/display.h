#pragma once

#include "core/sms/message/handset.h"

class QImage;

namespace ems {

/// Gives each pixel of a 32-bit image the nearest colour that the display has.
void reduceTo(DisplayColorDepth display, QImage& image);

}  // namespace ems
