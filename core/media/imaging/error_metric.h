#pragma once

#include "core/media/imaging/convert.h"
#include "core/media/imaging/timing.h"

#include <map>

namespace ems::imaging {

/// Measures how much a converted picture differs from its source, at any size, depth and frame count.
class ImageErrorMetric {
public:
    /// `settings` must be resolved, and `source` must outlive this.
    ImageErrorMetric(const SourceImage& source, const ImageSettings& settings, bool animated);

    /// The mean squared difference in tone, after a blur like the eye's.
    double errorOf(const Media& media, const FrameSchedule& timing);

private:
    const std::vector<lossy::PixelTone>& wantedTones(std::size_t sourceFrame);
    double errorOf(const Bitmap& shown, std::size_t sourceFrame);

    const SourceImage& m_source;
    ImageSettings m_settings;
    QSize m_size;
    double m_blur;
    float m_hueWeight;
    std::map<std::size_t, std::vector<lossy::PixelTone>> m_wanted;
};

}  // namespace ems::imaging
