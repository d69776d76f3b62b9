#include "core/media/adapt/candidates/line_art.h"

#include "core/media/imaging/image.h"

#include <algorithm>
#include <array>

namespace ems::imaging {

namespace {

constexpr int kSamplesInPixel = kSamplesPerPixel * kSamplesPerPixel;
constexpr std::array kNeighbours{QPoint(-1, 0), QPoint(1, 0), QPoint(0, -1), QPoint(0, 1)};

/// The largest difference in one channel.
int colorGap(QRgb one, QRgb other) {
    return std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                     std::abs(qBlue(one) - qBlue(other))});
}

/// The colours among the samples of one pixel, the most frequent first.
class SampleColors {
public:
    struct Share {
        QRgb color = 0;
        int count = 0;
    };

    SampleColors(const QImage& samples, QPoint pixel) {
        for (int y = 0; y < kSamplesPerPixel; ++y)
            for (const QRgb color : rowOf(samples, pixel.y() * kSamplesPerPixel + y)
                                        .subspan(pixel.x() * std::size_t{kSamplesPerPixel}, kSamplesPerPixel))
                add(color);
        std::ranges::stable_sort(m_shares, std::greater(), &Share::count);
    }

    std::span<const Share> shares() const { return m_shares; }

    int countOf(QRgb color) const {
        int count = 0;
        for (const Share& share : m_shares)
            count += colorGap(share.color, color) <= kSameColor ? share.count : 0;
        return count;
    }

private:
    static constexpr int kSameColor = 40;

    void add(QRgb color) {
        const auto known = std::ranges::find_if(
            m_shares, [color](const Share& each) { return colorGap(each.color, color) <= kSameColor; });
        if (known == m_shares.end())
            m_shares.push_back({color, 1});
        else
            ++known->count;
    }

    std::vector<Share> m_shares;
};

class SampleGrid {
public:
    explicit SampleGrid(const QImage& samples) : m_area({}, samples.size() / kSamplesPerPixel) {
        for (int y = 0; y < m_area.height(); ++y)
            for (int x = 0; x < m_area.width(); ++x)
                m_pixels.emplace_back(samples, QPoint(x, y));
    }

    QSize size() const { return m_area.size(); }

    QRgb colorAt(QPoint at) const {
        const auto shares = pixelAt(at).shares();
        const QRgb ground = shares.front().color;
        for (const SampleColors::Share& share : shares.subspan(1))
            if (isLine(at, {1, 0}, share.color, ground) || isLine(at, {0, 1}, share.color, ground))
                return share.color;
        return ground;
    }

private:
    const SampleColors& pixelAt(QPoint at) const { return m_pixels[at.y() * m_area.width() + at.x()]; }
    int countAt(QPoint at, QRgb color) const { return m_area.contains(at) ? pixelAt(at).countOf(color) : 0; }

    /// A line has the ground on both sides, unlike the blend at an edge. Of two pixels that share it, the one
    /// with more of it gets it.
    bool isLine(QPoint at, QPoint across, QRgb color, QRgb ground) const {
        constexpr int kPlainGap = 100;
        const int count = countAt(at, color);
        const auto hasGround = [&](QPoint side) {
            return !m_area.contains(side) || 2 * countAt(side, ground) > kSamplesInPixel;
        };
        return count >= kSamplesPerPixel && colorGap(color, ground) >= kPlainGap &&
               count > countAt(at - across, color) && count >= countAt(at + across, color) &&
               count > countAt(at + 2 * across, color) && hasGround(at - across) && hasGround(at + across);
    }

    QRect m_area;
    std::vector<SampleColors> m_pixels;
};

class LineArtist {
public:
    explicit LineArtist(const QImage& image) : m_image(image) {}

    bool isBlack(QPoint at) const {
        return isDark(at) ? !partsDarkAreas(at) : partsLightAreas(at) && !partsThinLine(at);
    }

private:
    static constexpr int kDarkBelow = 118;
    static constexpr int kLightGap = 45;
    static constexpr int kDarkGap = 60;

    /// Beyond the edge, the picture goes on as it ends.
    QRgb colorAt(QPoint at) const {
        return rowOf(m_image,
                     std::clamp(at.y(), 0, m_image.height() - 1))[std::clamp(at.x(), 0, m_image.width() - 1)];
    }
    bool isDark(QPoint at) const { return lumaOf(colorAt(at)) < kDarkBelow; }
    /// Colours of the same lightness have an order too, so that just one side of their edge gets the line.
    bool isDarker(QPoint one, QPoint other) const {
        return std::pair(lumaOf(colorAt(one)), colorAt(one)) <
               std::pair(lumaOf(colorAt(other)), colorAt(other));
    }

    bool partsLightAreas(QPoint at) const {
        return std::ranges::any_of(kNeighbours, [&](QPoint step) {
            return isDarker(at, at + step) && colorGap(colorAt(at), colorAt(at + step)) >= kLightGap;
        });
    }

    /// A gap where a light line goes on as a dark one, as a flame does on its candle.
    bool partsThinLine(QPoint at) const {
        return std::ranges::any_of(kNeighbours, [&](QPoint step) {
            const QPoint side = step.transposed();
            const auto isThin = [&](QPoint each) {
                return isDarker(each, each + side) && isDarker(each, each - side);
            };
            return isDark(at + step) && colorAt(at - step) == colorAt(at) && isThin(at) && isThin(at + step);
        });
    }

    /// Only a thick area can spare a white line, and not at its outline.
    bool partsDarkAreas(QPoint at) const {
        return std::ranges::all_of(kNeighbours, [&](QPoint step) { return isDark(at + step); }) &&
               std::ranges::any_of(kNeighbours, [&](QPoint step) {
                   return isDarker(at + step, at) && colorGap(colorAt(at), colorAt(at + step)) >= kDarkGap;
               });
    }

    const QImage& m_image;
};

}  // namespace

QImage shrinkWithoutBlending(const QImage& samples) {
    const SampleGrid grid(samples);
    QImage image(grid.size(), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            writableRowOf(image, y)[x] = grid.colorAt({x, y});
    return image;
}

Bitmap toLineArt(const QImage& image) {
    const LineArtist artist(image);
    return generateBitmap(image.width(), image.height(), Depth::Mono,
                          [&artist](int x, int y) { return octet(artist.isBlack({x, y})); });
}

}  // namespace ems::imaging
