#include "core/media/imaging/adjust.h"

#include "core/media/imaging/image.h"

#include <QVector3D>

#include <algorithm>
#include <cmath>
#include <map>

namespace ems::imaging {

namespace {

template <typename Change>
QRgb withEachChannel(const Change& channelAt) {
    const auto channel = [&](int shift) {
        return std::clamp(static_cast<int>(std::lround(channelAt(shift))), 0, 255);
    };
    return qRgb(channel(16), channel(8), channel(0));
}

int channelOf(QRgb color, int shift) {
    return static_cast<int>(color >> shift & 0xFF);
}

QVector3D vectorOf(QRgb color) {
    return {static_cast<float>(qRed(color)), static_cast<float>(qGreen(color)),
            static_cast<float>(qBlue(color))};
}

QRgb nearestEmsColor(QRgb color) {
    return withEachChannel([color](int shift) { return (channelOf(color, shift) + 42) / 85 * 85; });
}

float distanceToBlend(QRgb color, QRgb one, QRgb other) {
    const QVector3D along = vectorOf(other) - vectorOf(one);
    const QVector3D offset = vectorOf(color) - vectorOf(one);
    const float share =
        std::clamp(QVector3D::dotProduct(offset, along) / std::max(along.lengthSquared(), 1.0F), 0.0F, 1.0F);
    return (offset - along * share).length();
}

QRgb clampedPixel(const QImage& image, QPoint at) {
    return rowOf(image, std::clamp(at.y(), 0, image.height() - 1))[std::clamp(at.x(), 0, image.width() - 1)];
}

/// If a line crosses `direction` at this pixel, the colour of what it lies on. `sign` is 1 for a dark line
/// and -1 for a light one. A line that falls between two pixels counts for one of them.
std::optional<QRgb> groundOfLine(const QImage& image, QPoint at, QPoint direction, int sign) {
    const auto lightness = [sign](QRgb color) { return sign * lumaOf(color); };
    const auto pixel = [&](int steps) { return clampedPixel(image, at + steps * direction); };
    if (lightness(pixel(0)) > lightness(pixel(-1)) || lightness(pixel(0)) >= lightness(pixel(1)))
        return std::nullopt;
    return std::ranges::min(std::ranges::max(pixel(-1), pixel(-2), {}, lightness),
                            std::ranges::max(pixel(1), pixel(2), {}, lightness), {}, lightness);
}

}  // namespace

std::vector<QRgb> flatColorsIn(const QImage& image, const QRect& area) {
    constexpr int kSamples = 64;
    constexpr std::size_t kFewColors = 8;
    constexpr QRgb kSixBitsEach = 0xFCFCFC;
    constexpr float kGrainOfPaper = 48;
    std::map<QRgb, int> counts;
    for (int row = 0; row < kSamples; ++row)
        for (int column = 0; column < kSamples; ++column)
            ++counts[rowOf(image, area.top() + row * area.height() /
                                                   kSamples)[area.left() + column * area.width() / kSamples] &
                     kSixBitsEach];
    std::vector<std::pair<int, QRgb>> commonest;
    commonest.reserve(counts.size());
    for (const auto& [color, count] : counts)
        commonest.emplace_back(count, color);
    std::ranges::sort(commonest, std::greater());

    // Flat colours stand well apart. Tones that run into each other are those of a photo, however few they
    // are.
    std::vector<QRgb> colors;
    int inFlatColors = 0;
    int nearFirst = 0;
    for (const auto& [count, color] : commonest) {
        const auto distance = [own = vectorOf(color)](QRgb other) {
            return (own - vectorOf(other)).length();
        };
        nearFirst += distance(commonest.front().second) <= kGrainOfPaper ? count : 0;
        const bool standsApart =
            std::ranges::all_of(colors, [&](QRgb other) { return distance(other) > kGrainOfPaper / 2; });
        if (colors.empty() || (standsApart && colors.size() < kFewColors && count > kSamples / 4)) {
            colors.push_back(color);
            inFlatColors += count;
        }
    }
    const bool marksOnPaper = lumaOf(colors.front()) > 190 && nearFirst > 0.92 * kSamples * kSamples;
    return inFlatColors > 0.8 * kSamples * kSamples || marksOnPaper ? colors : std::vector<QRgb>{};
}

void avoidColorFringes(QImage& image, std::span<const QRgb> flatColors) {
    constexpr float kNearBlend = 42;
    constexpr float kFurthestChange = 75;
    std::vector<QRgb> blends;
    for (int pixel = 0; pixel < paletteSize(Depth::Color); ++pixel) {
        const QRgb color = 0xFF000000 | rgbOf(octet(pixel), Depth::Color);
        float least = kNearBlend;
        for (const QRgb one : flatColors)
            for (const QRgb other : flatColors)
                least = std::min(least, distanceToBlend(color, nearestEmsColor(one), nearestEmsColor(other)));
        if (least < kNearBlend)
            blends.push_back(color);
    }
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& color : writableRowOf(image, y)) {
            const auto distance = [color](QRgb blend) {
                return (vectorOf(blend) - vectorOf(color)).length();
            };
            if (const QRgb nearest = std::ranges::min(blends, {}, distance);
                distance(nearest) < kFurthestChange)
                color = nearest;
        }
    }
}

void adjustContrast(QImage& image, int percent) {
    const double gain = std::pow(3, percent / 100.0);
    for (int y = 0; percent != 0 && y < image.height(); ++y)
        for (QRgb& color : writableRowOf(image, y))
            color =
                withEachChannel([&](int shift) { return 127.5 + (channelOf(color, shift) - 127.5) * gain; });
}

void sharpen(QImage& image, int percent) {
    const QImage before = image;
    for (int y = 0; percent != 0 && y < image.height(); ++y) {
        for (int x = 0; QRgb & color : writableRowOf(image, y)) {
            const QPoint at(x++, y);
            color = withEachChannel([&](int shift) {
                int excess = 4 * channelOf(color, shift);
                for (const QPoint step : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)})
                    excess -= channelOf(clampedPixel(before, at + step), shift);
                return channelOf(color, shift) + excess * percent / 200.0;
            });
        }
    }
}

void strengthenThinLines(QImage& image, Depth depth, double shrink) {
    // A line of the source needs this contrast; less is taken for grain.
    constexpr double kFaintestLine = 48;
    const double faintest = std::max(3.0, kFaintestLine / std::max(shrink, 1.0));
    const int level = levelStepOf(depth);
    const QImage before = image;
    // Lines are darker than a light picture, and lighter than a dark one. The gaps between them are no lines.
    const int sign = lumaOf(resampled(image, image.rect(), {1, 1}).pixel(0, 0)) >= 96 ? 1 : -1;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb own = rowOf(before, y)[x];
            for (const QPoint direction : {QPoint(1, 0), QPoint(0, 1)}) {
                const QRgb ground = groundOfLine(before, {x, y}, direction, sign).value_or(own);
                if (const int contrast = sign * (lumaOf(ground) - lumaOf(own));
                    contrast >= faintest && contrast < level)
                    writableRowOf(image, y)[x] = withEachChannel([&](int shift) {
                        return channelOf(ground, shift) +
                               (channelOf(own, shift) - channelOf(ground, shift)) * level / contrast;
                    });
            }
        }
    }
}

}  // namespace ems::imaging
