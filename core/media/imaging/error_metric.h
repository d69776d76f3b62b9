#pragma once

#include "core/media/imaging/source.h"

namespace ems::imaging {

/// Measures how much a converted picture differs from an area of its source, at any size, depth and frame
/// count.
class ImageErrorMetric {
public:
    /// If `animated`, frames are sampled throughout the source; otherwise only the first is used.
    ImageErrorMetric(const SourceImage& source, const QRect& area, bool animated);

    /// Zero for a perfect copy. The value is only meaningful relative to others.
    double errorOf(const Media& media) const;

private:
    std::vector<QImage> m_samples;
};

}  // namespace ems::imaging
