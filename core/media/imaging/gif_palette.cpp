#include "core/media/imaging/gif_palette.h"

#include "core/media/imaging/image.h"

#include <algorithm>

namespace ems::imaging {

namespace {

constexpr std::size_t kGifColors = 256;

int distanceBetween(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

struct HistogramEntry {
    QRgb color = 0;
    std::int64_t pixels = 0;
    int distance = std::numeric_limits<int>::max();  ///< To the nearest colour chosen so far.
};

std::vector<HistogramEntry> histogramOf(std::span<const QImage> images) {
    std::unordered_map<QRgb, std::int64_t> counts;
    for (const QImage& image : images) {
        for (int y = 0; y < image.height(); ++y) {
            const auto row = rowOf(image, y);
            for (std::size_t start = 0, x = 1; x <= row.size(); ++x)
                if (x == row.size() || row[x] != row[start]) {
                    counts[row[start]] += static_cast<std::int64_t>(x - start);
                    start = x;
                }
        }
    }
    std::vector<HistogramEntry> uses;
    uses.reserve(counts.size());
    for (const auto& [color, pixels] : counts)
        uses.push_back({color, pixels});
    std::ranges::sort(uses, {}, &HistogramEntry::color);
    return uses;
}

}  // namespace

// Repeatedly adds the colour with the largest error (pixel count times distance), so flat areas are exact.
GifPalette::GifPalette(std::span<const QImage> images) {
    std::vector<HistogramEntry> uses = histogramOf(images);
    const auto choose = [&](QRgb color) {
        m_colors.push_back(color);
        for (HistogramEntry& use : uses)
            use.distance = std::min(use.distance, distanceBetween(use.color, color));
    };
    for (const HistogramEntry& use : uses)
        if (isEmsColor(use.color))
            choose(use.color);
    const auto weightedError = [](const HistogramEntry& use) { return use.pixels * use.distance; };
    while (m_colors.size() < std::min(kGifColors, uses.size()))
        choose(std::ranges::max_element(uses, {}, weightedError)->color);
}

std::uint8_t GifPalette::indexOf(QRgb color) {
    const auto [entry, added] = m_indices.try_emplace(color);
    if (added) {
        const auto distance = [color](QRgb other) { return distanceBetween(color, other); };
        entry->second = octet(std::ranges::min_element(m_colors, {}, distance) - m_colors.begin());
    }
    return entry->second;
}

}  // namespace ems::imaging
