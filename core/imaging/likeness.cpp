#include "core/imaging/likeness.h"

#include "core/bits/limits.h"
#include "core/imaging/image.h"
#include "core/imaging/timing.h"

namespace ems::imaging {

namespace {

/// A prime, so that the moments do not keep step with the frames that were kept.
constexpr int kMoments = 7;

/// Mean squared difference, with brightness counting for more than hue.
double differenceOf(const QImage& one, const QImage& other) {
    double sum = 0;
    for (int y = 0; y < one.height(); ++y) {
        const auto ones = rowOf(one, y);
        const auto others = rowOf(other, y);
        for (std::size_t x = 0; x < ones.size(); ++x) {
            const int red = qRed(ones[x]) - qRed(others[x]);
            const int green = qGreen(ones[x]) - qGreen(others[x]);
            const int blue = qBlue(ones[x]) - qBlue(others[x]);
            const double luma = 0.3 * red + 0.59 * green + 0.11 * blue;
            sum += luma * luma + 0.15 * ((red - luma) * (red - luma) + (blue - luma) * (blue - luma));
        }
    }
    return sum / (one.width() * one.height());
}

/// Near views see lost detail; far ones see wrong tones, and forgive dithering as the eye does.
double differenceAtAllDistances(QImage one, QImage other) {
    double sum = 0;
    double weight = 1;
    for (int view = 0; view < 4; ++view) {
        sum += weight * differenceOf(one, other);
        const QSize half = (one.size() / 2).expandedTo({1, 1});
        one = resampled(one, one.rect(), half);
        other = resampled(other, other.rect(), half);
        weight *= 3;
    }
    return sum;
}

}  // namespace

Likeness::Likeness(const Source& source, const QRect& area, bool moving) {
    const QSize size =
        withLongerSide(area.size(), std::min(std::max(area.width(), area.height()), limits::kPictureSide));
    for (int moment = 0; moment < (moving ? kMoments : 1); ++moment) {
        const std::size_t index = moving ? frameAt(source, 2 * moment + 1, 2 * kMoments) : 0;
        m_moments.push_back(resampled(source.frames[index], area, size));
    }
}

double Likeness::errorOf(const Media& media) const {
    const auto frames = framesOf(media);
    double sum = 0;
    for (std::size_t moment = 0; moment < m_moments.size(); ++moment) {
        const QImage shown = toImage(frames[(2 * moment + 1) * frames.size() / (2 * m_moments.size())]);
        const QImage& wanted = m_moments[moment];
        sum += differenceAtAllDistances(wanted, resampled(shown, shown.rect(), wanted.size()));
    }
    return sum;
}

}  // namespace ems::imaging
