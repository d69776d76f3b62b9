#pragma once

#include "core/media/imaging/source.h"

namespace ems::imaging {

/// Judges how far conversions of one area of a source are from it, whatever their size, depth and frames.
class Likeness {
public:
    /// With `moving`, moments throughout the source count; without, its first frame.
    Likeness(const Source& source, const QRect& area, bool moving);

    /// Zero for a perfect copy. Only good for comparing.
    double errorOf(const Media& media) const;

private:
    std::vector<QImage> m_moments;
};

}  // namespace ems::imaging
