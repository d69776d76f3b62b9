#include "core/media/vector/svg/tracing/palette.h"

#include <QVector3D>

#include <map>

namespace ems::svg::tracing {

namespace {

QVector3D channelsOf(QRgb color) {
    return {static_cast<float>(qRed(color)), static_cast<float>(qGreen(color)),
            static_cast<float>(qBlue(color))};
}

/// Pixels of nearly one colour.
struct ColorBin {
    QVector3D sum;
    float weight = 0;

    void add(const ColorBin& other) {
        sum += other.sum;
        weight += other.weight;
    }
    QRgb mean() const {
        return qRgb(qRound(sum.x() / weight), qRound(sum.y() / weight), qRound(sum.z() / weight));
    }
};

std::vector<ColorBin> binsOf(const QImage& image, const Mask& wanted) {
    constexpr float kWeightOfEdge = 0.002F;
    constexpr QRgb kFiveBitsEach = 0xF8F8F8;
    std::map<QRgb, ColorBin> byColor;
    ColorBin* last = nullptr;
    QRgb lastColor = 0;
    forEachPixel(wanted.area(), [&](QPoint at) {
        if (!wanted.contains(at))
            return;
        const QRgb color = colorAt(image, at);
        const float weight = isOnEdge(image, at) ? kWeightOfEdge : 1;
        if (std::exchange(lastColor, color) != color || !last)
            last = &byColor[color & kFiveBitsEach];
        last->add({channelsOf(color) * weight, weight});
    });
    std::vector<ColorBin> bins;
    bins.reserve(byColor.size());
    for (const auto& [color, bin] : byColor)
        bins.push_back(bin);
    return bins;
}

/// Moves each colour to the mean of the bins that are nearest to it (Lloyd's algorithm).
void settle(std::vector<QRgb>& palette, std::span<const ColorBin> bins) {
    constexpr int kRounds = 8;
    for (int round = 0; round < kRounds; ++round) {
        std::vector<ColorBin> sums(palette.size());
        for (const ColorBin& bin : bins)
            sums[nearestIn(palette, bin.mean())].add(bin);
        for (std::size_t index = 0; index < palette.size(); ++index)
            palette[index] = sums[index].weight > 0 ? sums[index].mean() : palette[index];
    }
}

/// The colour that the palette lacks most, if enough pixels are beyond the tolerance.
std::optional<QRgb> mostMissed(std::span<const QRgb> palette, std::span<const ColorBin> bins,
                               const TraceRules& rules) {
    float missed = 0;
    float worst = 0;
    QRgb found = 0;
    for (const ColorBin& bin : bins) {
        const QRgb nearest = palette[nearestIn(palette, bin.mean())];
        if (contrastOf(nearest, bin.mean()) <= rules.tolerance)
            continue;
        missed += bin.weight;
        if (const float error = bin.weight * static_cast<float>(squaredDistanceOf(nearest, bin.mean()));
            error > worst) {
            worst = error;
            found = bin.mean();
        }
    }
    return missed >= static_cast<float>(rules.speck) ? std::optional(found) : std::nullopt;
}

}  // namespace

int squaredDistanceOf(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return red * red + green * green + blue * blue;
}

std::size_t nearestIn(std::span<const QRgb> palette, QRgb color) {
    return std::ranges::min_element(palette, {},
                                    [color](QRgb each) { return squaredDistanceOf(each, color); }) -
           palette.begin();
}

bool isOnEdge(const QImage& image, QPoint at) {
    constexpr int kSlope = 24;
    const auto across = [&](QPoint step) {
        return image.valid(at - step) && image.valid(at + step) &&
               contrastOf(colorAt(image, at - step), colorAt(image, at + step)) > kSlope;
    };
    return across({1, 0}) || across({0, 1});
}

std::vector<QRgb> choosePalette(const QImage& image, const Mask& wanted, const TraceRules& rules) {
    const std::vector<ColorBin> bins = binsOf(image, wanted);
    if (bins.empty())
        return {};
    std::vector<QRgb> palette(1);
    settle(palette, bins);
    while (std::ssize(palette) < rules.colors) {
        const std::optional<QRgb> more = mostMissed(palette, bins, rules);
        if (!more)
            break;
        palette.push_back(*more);
        settle(palette, bins);
    }
    return palette;
}

}  // namespace ems::svg::tracing
