#pragma once

#include "core/media/render/screen_layout.h"

#include <QImage>

/// A whole message as a picture, at twice the handset's pixels and wide enough for every object.
namespace ems {

Result<QImage> renderImage(std::shared_ptr<const Received> received, qint64 timeMs);

/// On a handset's screen, in its width and colours, and at least as tall as it.
Result<QImage> renderImage(std::shared_ptr<const Received> received, qint64 timeMs, const Handset& handset);

/// Runs until all animations are back at their start, or as long as is reasonable, which `notes` then says.
Result<Bytes> renderGif(std::shared_ptr<const Received> received, Problems& notes);

}  // namespace ems
