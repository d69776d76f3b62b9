#include "core/media/imaging/error_metric.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/timing.h"

#include <array>

namespace ems::imaging {

namespace {

/// A prime, so that the sample times do not line up with the frames that were kept.
constexpr int kSampleCount = 7;

/// The weights of brightness and hue errors at one viewing distance.
struct ViewWeights {
    double luma;
    double chroma;
};

/// Each view is half the size of the previous one. Large views detect lost detail; small ones detect wrong
/// tones and hues, and average out dithering as the eye does.
constexpr std::array<ViewWeights, 5> kViews{{{1, 0.05}, {3, 0.2}, {6, 0.6}, {9, 2}, {12, 6}}};

/// Mean squared difference.
double differenceOf(const QImage& one, const QImage& other, ViewWeights weights) {
    double sum = 0;
    for (int y = 0; y < one.height(); ++y) {
        const auto ones = rowOf(one, y);
        const auto others = rowOf(other, y);
        for (std::size_t x = 0; x < ones.size(); ++x) {
            const int red = qRed(ones[x]) - qRed(others[x]);
            const int green = qGreen(ones[x]) - qGreen(others[x]);
            const int blue = qBlue(ones[x]) - qBlue(others[x]);
            const double luma = 0.3 * red + 0.59 * green + 0.11 * blue;
            sum += weights.luma * luma * luma +
                   weights.chroma * ((red - luma) * (red - luma) + (blue - luma) * (blue - luma));
        }
    }
    return sum / (one.width() * one.height());
}

double differenceAtAllDistances(QImage one, QImage other) {
    double sum = 0;
    for (const ViewWeights weights : kViews) {
        sum += differenceOf(one, other, weights);
        const QSize half = (one.size() / 2).expandedTo({1, 1});
        one = resampled(one, one.rect(), half);
        other = resampled(other, other.rect(), half);
    }
    return sum;
}

}  // namespace

ImageErrorMetric::ImageErrorMetric(const SourceImage& source, const QRect& area, bool animated) {
    const QSize size = withLongerSide(area.size(), std::min(longerSideOf(area.size()), limits::kPictureSide));
    for (int sample = 0; sample < (animated ? kSampleCount : 1); ++sample) {
        const std::size_t index = animated ? frameAt(source, 2 * sample + 1, 2 * kSampleCount) : 0;
        m_samples.push_back(resampled(source.frames[index], area, size));
    }
}

double ImageErrorMetric::errorOf(const Media& media) const {
    const auto frames = framesOf(media);
    double sum = 0;
    for (std::size_t sample = 0; sample < m_samples.size(); ++sample) {
        const QImage shown = toImage(frames[(2 * sample + 1) * frames.size() / (2 * m_samples.size())]);
        const QImage& wanted = m_samples[sample];
        sum += differenceAtAllDistances(wanted, resampled(shown, shown.rect(), wanted.size()));
    }
    return sum;
}

}  // namespace ems::imaging
