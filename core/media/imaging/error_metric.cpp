#include "core/media/imaging/error_metric.h"

#include "core/media/imaging/adjust.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/timing.h"

#include <QtMath>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ems::imaging {

namespace {

/// A prime, so that the sample times do not line up with the frames that were kept.
constexpr int kSampleCount = 5;
constexpr int kComparedSide = 256;
/// The small frames of an animation need no more.
constexpr int kComparedSideOfFrames = 128;

std::vector<float> bellOf(double blur) {
    const int reach = qRound(2.5 * blur);
    std::vector<float> weights;
    for (int at = -reach; at <= reach; ++at)
        weights.push_back(static_cast<float>(std::exp(-at * at / (2 * blur * blur))));
    const float sum = std::reduce(weights.begin(), weights.end());
    for (float& weight : weights)
        weight /= sum;
    return weights;
}

std::vector<lossy::PixelTone> tonesOf(const QImage& image) {
    std::vector<lossy::PixelTone> tones;
    for (int y = 0; y < image.height(); ++y)
        for (const QRgb color : rowOf(image, y))
            tones.push_back(lossy::toneOf(color, Depth::Color));
    return tones;
}

/// Stretches the rows with a Catmull-Rom spline, and returns them as columns. Qt's linear scaling would blur
/// a small picture, and so favour a larger and noisier one.
std::vector<lossy::PixelTone> stretchedAndTurned(const std::vector<lossy::PixelTone>& tones, int width,
                                                 int newWidth) {
    const int height = static_cast<int>(tones.size()) / width;
    std::vector<lossy::PixelTone> turned(static_cast<std::size_t>(newWidth) * height);
    for (int x = 0; x < newWidth; ++x) {
        const double from = (x + 0.5) * width / newWidth - 0.5;
        for (int near = qFloor(from) - 1; near <= qFloor(from) + 2; ++near) {
            const double gap = std::abs(from - near);
            const auto weight = static_cast<float>(gap < 1 ? (1.5 * gap - 2.5) * gap * gap + 1
                                                           : ((2.5 - 0.5 * gap) * gap - 4) * gap + 2);
            for (int y = 0; y < height; ++y)
                turned[x * height + y] += weight * tones[y * width + std::clamp(near, 0, width - 1)];
        }
    }
    return turned;
}

std::vector<lossy::PixelTone> tonesAt(const QImage& image, QSize size) {
    return stretchedAndTurned(stretchedAndTurned(tonesOf(image), image.width(), size.width()), image.height(),
                              size.height());
}

/// Blurs along the rows, keeps every second column, and returns those as rows.
std::vector<lossy::PixelTone> blurredAndTurned(const std::vector<lossy::PixelTone>& tones, int width,
                                               std::span<const float> bell) {
    const int height = static_cast<int>(tones.size()) / width;
    const int reach = static_cast<int>(bell.size()) / 2;
    std::vector<lossy::PixelTone> turned(static_cast<std::size_t>((width + 1) / 2) * height);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; x += 2)
            for (int step = -reach; step <= reach; ++step)
                turned[x / 2 * height + y] +=
                    bell[step + reach] * tones[y * width + std::clamp(x + step, 0, width - 1)];
    return turned;
}

}  // namespace

/// Dithering is meant to be blurred. Without it, edges, lettering and colours count for more.
ImageErrorMetric::ImageErrorMetric(const SourceImage& source, const ImageSettings& settings, bool animated)
    : m_source(source), m_settings(settings),
      m_size(withLongerSide(settings.crop->size(), animated ? kComparedSideOfFrames : kComparedSide)),
      m_blur(longerSideOf(m_size) / (settings.dither == Dither::None ? 300.0 : 128.0)),
      m_hueWeight(settings.dither == Dither::None ? 8 : 1) {}

const std::vector<lossy::PixelTone>& ImageErrorMetric::wantedTones(std::size_t sourceFrame) {
    std::vector<lossy::PixelTone>& tones = m_wanted[sourceFrame];
    if (tones.empty()) {
        QImage image = resampled(m_source.frames[sourceFrame], *m_settings.crop,
                                 m_size.boundedTo(m_settings.crop->size()));
        adjustContrast(image, m_settings.contrast);
        applyThreshold(image, m_settings.threshold);
        tones = tonesAt(image, m_size);
    }
    return tones;
}

double ImageErrorMetric::errorOf(const Bitmap& shown, std::size_t sourceFrame) {
    const std::vector<float> bell = bellOf(m_blur);
    std::vector<lossy::PixelTone> errors = tonesAt(toImage(shown), m_size);
    std::ranges::transform(errors, wantedTones(sourceFrame), errors.begin(), std::minus());
    errors = blurredAndTurned(blurredAndTurned(errors, m_size.width(), bell), m_size.height(), bell);
    double sum = 0;
    for (const lossy::PixelTone error : errors)
        sum += static_cast<double>(
            lossy::sumOf(error * error * lossy::PixelTone{1, m_hueWeight, m_hueWeight, 0}));
    return sum / static_cast<double>(errors.size());
}

double ImageErrorMetric::errorOf(const Media& media, const FrameSchedule& timing) {
    // A jerky motion disturbs less than a frame that cannot be read.
    constexpr double kWeightOfMotion = 0.15;
    const auto frames = framesOf(media);
    if (frames.size() == 1)
        return errorOf(frames.front(), timing.frames.front());
    double sum = 0;
    for (int sample = 0; sample < kSampleCount; ++sample) {
        const std::size_t frame = (2 * sample + 1) * frames.size() / (2UZ * kSampleCount);
        sum += kWeightOfMotion * errorOf(frames[frame], frameAt(m_source, 2 * sample + 1, 2 * kSampleCount)) +
               (1 - kWeightOfMotion) * errorOf(frames[frame], timing.frames[frame]);
    }
    return sum / kSampleCount;
}

}  // namespace ems::imaging
