#include "core/media/imaging/gif_palette.h"

#include "core/media/imaging/image.h"

#include <algorithm>

namespace ems::imaging {

namespace {

constexpr std::size_t kGifColours = 256;

int distanceBetween(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

struct ColourUse {
    QRgb colour = 0;
    std::int64_t pixels = 0;
    int distance = std::numeric_limits<int>::max();  ///< To the nearest colour chosen so far.
};

std::vector<ColourUse> histogramOf(std::span<const QImage> images) {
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
    std::vector<ColourUse> uses;
    uses.reserve(counts.size());
    for (const auto& [colour, pixels] : counts)
        uses.push_back({colour, pixels});
    std::ranges::sort(uses, {}, &ColourUse::colour);
    return uses;
}

}  // namespace

// Always takes the colour that is worst served, by area and distance, so flat areas come out exact.
GifPalette::GifPalette(std::span<const QImage> images) {
    std::vector<ColourUse> uses = histogramOf(images);
    const auto choose = [&](QRgb colour) {
        m_colours.push_back(colour);
        for (ColourUse& use : uses)
            use.distance = std::min(use.distance, distanceBetween(use.colour, colour));
    };
    for (const ColourUse& use : uses)
        if (isEmsColour(use.colour))
            choose(use.colour);
    const auto harm = [](const ColourUse& use) { return use.pixels * use.distance; };
    while (m_colours.size() < std::min(kGifColours, uses.size()))
        choose(std::ranges::max_element(uses, {}, harm)->colour);
}

std::uint8_t GifPalette::indexOf(QRgb colour) {
    const auto [entry, added] = m_indices.try_emplace(colour);
    if (added) {
        const auto distance = [colour](QRgb other) { return distanceBetween(colour, other); };
        entry->second = octet(std::ranges::min_element(m_colours, {}, distance) - m_colours.begin());
    }
    return entry->second;
}

}  // namespace ems::imaging
