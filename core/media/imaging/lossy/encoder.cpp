#include "core/media/imaging/lossy/encoder.h"

#include "core/media/imaging/image.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace ems::imaging::lossy {

namespace {

constexpr int kRefiningRounds = 2;

/// The squared error that one octet is worth. It doubles with every 32 steps.
float octetCostAt(int loss) {
    return std::exp2(static_cast<float>(loss) / 32 - 1);
}

/// A picture is taken to be seen at one size, so the more pixels it has, the more of them the eye blurs.
double blurFor(QSize size) {
    return std::clamp(longerSideOf(size) / 128.0, 0.4, 1.3);
}

}  // namespace

Encoder::Encoder(std::span<const QImage> frames, Depth depth, double dithering)
    : m_model(errorModelFor(blurFor(frames.front().size()), dithering)) {
    const QSize size = frames.front().size();
    const bool joined = size.width() * size.height() % Grouping(depth).pixels == 0;
    for (const QImage& frame : frames) {
        if (m_parts.empty() || !joined)
            m_parts.push_back({size.width(), size.height(), depth});
        for (int y = 0; y < size.height(); ++y)
            for (const QRgb color : rowOf(frame, y))
                m_parts.back().tones.push_back(toneOf(color, depth));
    }
    for (ToneImage& part : m_parts) {
        const auto all = std::views::iota(0, paletteSize(depth)) |
                         std::views::transform([](int pixel) { return octet(pixel); });
        part.usable = depth == Depth::Color && dithering > 0 ? suitablePixelsFor(part)
                                                             : std::vector(all.begin(), all.end());
    }
}

int Encoder::octetsAt(int loss) const {
    int octets = 0;
    for (const ToneImage& part : m_parts)
        octets += chooseParse(part, m_model, octetCostAt(loss)).octets;
    return octets;
}

std::vector<Bitmap> Encoder::framesAt(int loss) const {
    std::vector<Bitmap> frames;
    for (const ToneImage& part : m_parts) {
        Parse parse = chooseParse(part, m_model, octetCostAt(loss));
        refineParse(parse, part, m_model, kRefiningRounds);
        for (auto next = parse.pixels.begin(); next != parse.pixels.end();)
            frames.push_back(
                generateBitmap(part.width, part.height, part.depth, [&next](int, int) { return *next++; }));
    }
    return frames;
}

}  // namespace ems::imaging::lossy
