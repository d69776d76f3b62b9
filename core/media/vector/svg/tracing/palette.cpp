#include "core/media/vector/svg/tracing/palette.h"

#include <array>
#include <map>

namespace ems::svg::tracing {

namespace {

/// Pixels of nearly one colour.
struct ColorBin {
    std::array<double, 3> sums{};
    double weight = 0;

    void add(QRgb color, double more) {
        sums = {sums[0] + more * qRed(color), sums[1] + more * qGreen(color), sums[2] + more * qBlue(color)};
        weight += more;
    }
    QRgb mean() const {
        return qRgb(qRound(sums[0] / weight), qRound(sums[1] / weight), qRound(sums[2] / weight));
    }
};

std::vector<ColorBin> binsOf(const QImage& image, const Mask& wanted, int edge) {
    constexpr double kWeightOfEdge = 0.002;
    constexpr QRgb kFiveBitsEach = 0xF8F8F8;
    std::map<QRgb, ColorBin> byColor;
    ColorBin* last = nullptr;
    QRgb lastColor = 0;
    forEachPixel(wanted.area(), [&](QPoint at) {
        if (!wanted.contains(at))
            return;
        const QRgb color = colorAt(image, at);
        const double weight = isOnEdge(image, at, edge) ? kWeightOfEdge : 1;
        if (std::exchange(lastColor, color) != color || !last)
            last = &byColor[color & kFiveBitsEach];
        last->add(color, weight);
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
            sums[nearestIn(palette, bin.mean())].add(bin.mean(), bin.weight);
        for (std::size_t index = 0; index < palette.size(); ++index)
            palette[index] = sums[index].weight > 0 ? sums[index].mean() : palette[index];
    }
}

/// The colour that the palette lacks most, if enough pixels are beyond the tolerance.
std::optional<QRgb> mostMissed(std::span<const QRgb> palette, std::span<const ColorBin> bins,
                               const TraceRules& rules) {
    double missed = 0;
    double worst = 0;
    QRgb found = 0;
    for (const ColorBin& bin : bins) {
        const QRgb nearest = palette[nearestIn(palette, bin.mean())];
        if (contrastOf(nearest, bin.mean()) <= rules.tolerance)
            continue;
        missed += bin.weight;
        if (const double error = bin.weight * squaredDistanceOf(nearest, bin.mean()); error > worst) {
            worst = error;
            found = bin.mean();
        }
    }
    return missed >= rules.speck ? std::optional(found) : std::nullopt;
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

bool isOnEdge(const QImage& image, QPoint at, int edge) {
    constexpr int kSlope = 24;
    const auto across = [&](QPoint step) {
        return image.valid(at - step) && image.valid(at + step) &&
               contrastOf(colorAt(image, at - step), colorAt(image, at + step)) > kSlope;
    };
    return across({edge / 2, 0}) || across({0, edge / 2});
}

std::vector<QRgb> choosePalette(const QImage& image, const Mask& wanted, const TraceRules& rules, int edge) {
    const std::vector<ColorBin> bins = binsOf(image, wanted, edge);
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
