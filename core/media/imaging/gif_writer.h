#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"

#include <QImage>

namespace ems::imaging {

struct GifFrame {
    QImage image;
    int delayMs = 0;  ///< GIF counts in hundredths of a second.
};

/// Frames of one size, to be played `repeat` times, or for ever with 0. Colours are exact when there are at
/// most 256; the 64 of EMS always are. Transparency becomes white.
Result<Bytes> writeGif(std::span<const GifFrame> frames, int repeat);

}  // namespace ems::imaging
