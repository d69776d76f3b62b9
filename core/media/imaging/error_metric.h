#pragma once

#include "core/media/imaging/convert.h"

namespace ems::imaging {

/// Measures how much a converted picture differs from its source, at any size, depth and frame count.
class ImageErrorMetric {
public:
    /// `settings` must be resolved. If `animated`, frames are sampled throughout the source; otherwise only
    /// the first is used.
    ImageErrorMetric(const SourceImage& source, const ImageSettings& settings, bool animated);

    /// The mean squared difference in tone, after a blur like the eye's.
    double errorOf(const Media& media) const;

private:
    QSize m_size;
    double m_blur;
    float m_hueWeight;
    std::vector<std::vector<lossy::Tone>> m_samples;
};

}  // namespace ems::imaging
