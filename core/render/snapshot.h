#pragma once

#include "core/render/screen_layout.h"

#include <QImage>

/// A whole message as a picture, at twice the handset's pixels and wide enough for every object.
namespace ems {

Result<QImage> renderImage(std::shared_ptr<const Received> received, qint64 timeMs);

/// Runs until all animations are back at their start, or as long as is reasonable, which `notes` then says.
Result<Bytes> renderGif(std::shared_ptr<const Received> received, Problems& notes);

}  // namespace ems
