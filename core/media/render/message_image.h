#pragma once

#include "core/media/render/screen_layout.h"

#include <QImage>

/// Renders a whole message as an image, at twice the handset's resolution and wide enough for every object.
namespace ems {

Result<QImage> renderImage(std::shared_ptr<const DecodedMessage> decoded, qint64 timeMs);

/// On a handset's screen, in its width and colours, and at least as tall as it.
Result<QImage> renderImage(std::shared_ptr<const DecodedMessage> decoded, qint64 timeMs,
                           const Handset& handset);

/// The GIF lasts until all animations are back at their start. If it has to be shortened, `notes` says so.
Result<Bytes> renderGif(std::shared_ptr<const DecodedMessage> decoded, Problems& notes);

}  // namespace ems
