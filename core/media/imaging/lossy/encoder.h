#pragma once

#include "core/media/imaging/lossy/parse.h"

#include <QImage>

namespace ems::imaging::lossy {

/// Reduces frames to a depth in a way that compresses well. `loss` is that of ImageSettings.
class Encoder {
public:
    /// The frames are in Format_RGB32 and of one size. `dithering` runs from 0 to 1.
    Encoder(std::span<const QImage> frames, Depth depth, double dithering);

    /// About the most that the pixels take once compressed. This is quicker than framesAt().
    int octetsAt(int loss) const;
    std::vector<Bitmap> framesAt(int loss) const;

private:
    /// All frames as one if each fills whole octets, so that a frame can copy from the one before.
    std::vector<ToneImage> m_parts;
    ErrorModel m_model;
};

}  // namespace ems::imaging::lossy
