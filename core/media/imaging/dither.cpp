#include "core/media/imaging/dither.h"

#include "core/media/imaging/image.h"

#include <algorithm>
#include <array>

namespace ems::imaging {

namespace {

/// One channel of an image, row by row: tones of 0 to 255 before it is reduced, and levels after.
struct ChannelPlane {
    int width = 0;
    int height = 0;
    Bytes values;

    std::uint8_t& at(int x, int y) { return values[static_cast<std::size_t>(y) * width + x]; }
};

std::array<std::uint8_t, 256> toneCurve(int threshold) {
    std::array<std::uint8_t, 256> curve{};
    for (int tone = 1; tone < 255; ++tone)
        curve[tone] = octet(tone < threshold ? tone * 127 / (threshold - 1)
                                             : 128 + (tone - threshold) * 127 / (255 - threshold));
    curve[255] = 255;
    return curve;
}

ChannelPlane planeOf(const QImage& image, int (*channel)(QRgb), int threshold) {
    const auto curve = toneCurve(threshold);
    ChannelPlane plane{image.width(), image.height(), {}};
    plane.values.reserve(static_cast<std::size_t>(plane.width) * plane.height);
    for (int y = 0; y < image.height(); ++y)
        for (const QRgb color : rowOf(image, y))
            plane.values.push_back(curve[channel(color)]);
    return plane;
}

void roundToLevels(ChannelPlane& plane, int step, int /*strength*/) {
    for (std::uint8_t& value : plane.values)
        value = octet((value + step / 2) / step);
}

/// A 4×4 Bayer matrix: its short period leaves repeats for LZSS to find.
void ditherOrdered(ChannelPlane& plane, int step, int strength) {
    constexpr std::array kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    for (int y = 0; y < plane.height; ++y)
        for (int x = 0; x < plane.width; ++x)
            plane.at(x, y) = octet(
                (plane.at(x, y) + (1600 + (2 * kBayer[y % 4 * 4 + x % 4] - 15) * strength) * step / 3200) /
                step);
}

/// Serpentine Floyd-Steinberg. Errors are in sixteenths, and their rows have a margin on each side.
void diffuseErrors(ChannelPlane& plane, int step, int strength) {
    // With four levels, only part of the error is diffused: all of it would speckle nearly flat areas.
    const int quartersPassedOn = step == 255 ? 4 : 3;
    std::vector<int> here(plane.width + 2);
    std::vector<int> below(plane.width + 2);
    for (int y = 0; y < plane.height; ++y) {
        const int ahead = y % 2 == 0 ? 1 : -1;
        for (int x = ahead > 0 ? 0 : plane.width - 1; x >= 0 && x < plane.width; x += ahead) {
            const int tone = std::clamp(plane.at(x, y) + here[x + 1] / 16, 0, 255);
            const int level = (tone + step / 2) / step;
            const int error = (tone - level * step) * quartersPassedOn * strength / 400;
            plane.at(x, y) = octet(level);
            here[x + 1 + ahead] += 7 * error;
            below[x + 1 - ahead] += 3 * error;
            below[x + 1] += 5 * error;
            below[x + 1 + ahead] += error;
        }
        here.swap(below);
        std::ranges::fill(below, 0);
    }
}

}  // namespace

Bitmap quantize(const QImage& image, Depth depth, Dither dither, int threshold, int strengthPercent) {
    constexpr std::array kByDither{roundToLevels, ditherOrdered, diffuseErrors};
    const int step = levelStepOf(depth);
    using Channels = std::vector<int (*)(QRgb)>;
    const auto channels = depth == Depth::Color ? Channels{qRed, qGreen, qBlue} : Channels{lumaOf};
    ChannelPlane pixels{image.width(), image.height(),
                        Bytes(static_cast<std::size_t>(image.width()) * image.height())};
    for (const auto channel : channels) {
        ChannelPlane plane = planeOf(image, channel, threshold);
        kByDither[static_cast<std::size_t>(dither)](plane, step, strengthPercent);
        for (std::size_t index = 0; index < plane.values.size(); ++index)
            pixels.values[index] = octet(pixels.values[index] << 2 | plane.values[index]);
    }

    return generateBitmap(image.width(), image.height(), depth, [&](int x, int y) {
        return depth == Depth::Mono ? octet(1 - pixels.at(x, y)) : pixels.at(x, y);
    });
}

void applyThreshold(QImage& image, int threshold) {
    const auto curve = toneCurve(threshold);
    for (int y = 0; y < image.height(); ++y)
        for (QRgb& color : writableRowOf(image, y))
            color = qRgb(curve[qRed(color)], curve[qGreen(color)], curve[qBlue(color)]);
}

}  // namespace ems::imaging
