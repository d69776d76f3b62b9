#include "core/media/vector/svg/tracing/color_layers.h"

#include "core/media/vector/svg/tracing/palette.h"

#include <ranges>

namespace ems::svg::tracing {

namespace {

constexpr int kNoLabel = -1;

/// A pixel on an edge belongs to one of the two sides, even if its blend is nearer to a third colour.
std::size_t labelOnEdge(const QImage& image, QPoint at, std::span<const QRgb> palette, int edge) {
    constexpr int kOffBlend = 32;

    const auto furthestFrom = [&](QRgb from) {
        QRgb found = from;
        forEachPixel({-2, -2, 5, 5}, [&](QPoint step) {
            const QPoint near = at + step * edge / 2;
            if (image.valid(near) &&
                squaredDistanceOf(colorAt(image, near), from) > squaredDistanceOf(found, from))
                found = colorAt(image, near);
        });
        return found;
    };
    const QRgb own = colorAt(image, at);
    const QRgb far = furthestFrom(own);
    const QRgb near = furthestFrom(far);
    const auto distance = [](QRgb one, QRgb other) { return std::sqrt(squaredDistanceOf(one, other)); };
    const bool isBlend = distance(near, own) + distance(own, far) < distance(near, far) + kOffBlend;
    return nearestIn(palette, isBlend ? near : own);
}

/// The index of each pixel's colour in the palette.
class Labels {
public:
    Labels(const QImage& image, const Mask& wanted, std::span<const QRgb> palette, int edge)
        : m_wanted(wanted), m_labels(wanted.indexOf(wanted.area().bottomRight()) + 1, kNoLabel),
          m_counts(palette.size()) {
        QRgb lastColor = 0;
        std::size_t lastLabel = 0;
        forEachPixel(wanted.area(), [&](QPoint at) {
            if (!wanted.contains(at))
                return;
            if (const QRgb color = colorAt(image, at); std::exchange(lastColor, color) != color)
                lastLabel = nearestIn(palette, color);
            const std::size_t label =
                isOnEdge(image, at, edge) ? labelOnEdge(image, at, palette, edge) : lastLabel;
            m_labels[wanted.indexOf(at)] = static_cast<int>(label);
            ++m_counts[label];
        });
        spreadOutwards();
    }

    int at(QPoint pixel) const { return m_labels[m_wanted.indexOf(pixel)]; }
    int countOf(std::size_t label) const { return m_counts[label]; }

private:
    /// Each pixel that does not matter takes the label of the nearest that does.
    void spreadOutwards() {
        constexpr std::array kSteps{QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)};
        std::vector<QPoint> queue;
        const auto spreadFrom = [&](QPoint from) {
            for (const QPoint step : kSteps) {
                if (m_wanted.isInArea(from + step) && at(from + step) == kNoLabel) {
                    m_labels[m_wanted.indexOf(from + step)] = at(from);
                    queue.push_back(from + step);
                }
            }
        };
        forEachPixel(m_wanted.area(), [&](QPoint pixel) {
            if (m_wanted.contains(pixel))
                spreadFrom(pixel);
        });
        while (!queue.empty())
            std::ranges::for_each(std::exchange(queue, {}), spreadFrom);
    }

    const Mask& m_wanted;
    std::vector<int> m_labels;
    std::vector<int> m_counts;
};

/// Starts with the commonest colour, and goes on to the nearest. The bands of a gradient then follow each
/// other.
std::vector<int> paintingOrder(std::span<const QRgb> palette, const Labels& labels) {
    const auto all = std::views::iota(0, static_cast<int>(palette.size()));
    std::vector<int> order(all.begin(), all.end());
    std::iter_swap(order.begin(),
                   std::ranges::max_element(order, {}, [&](int label) { return labels.countOf(label); }));
    for (auto next = order.begin() + 1; next != order.end(); ++next)
        std::iter_swap(next, std::ranges::min_element(next, order.end(), {}, [&](int label) {
                           return squaredDistanceOf(palette[label], palette[*(next - 1)]);
                       }));
    return order;
}

/// The pixels of `within` that are joined to any of `seeds`.
Mask connectedTo(const Mask& seeds, const Mask& within) {
    Mask reached = seeds;
    std::vector<QPoint> open;
    const auto reachFrom = [&](QPoint from) {
        for (const QPoint step : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
            if (within.contains(from + step) && !reached.contains(from + step)) {
                reached.set(from + step);
                open.push_back(from + step);
            }
        }
    };
    forEachPixel(seeds.area(), [&](QPoint at) {
        if (seeds.contains(at))
            reachFrom(at);
    });
    while (!open.empty())
        std::ranges::for_each(std::exchange(open, {}), reachFrom);
    return reached;
}

/// Of the ways to cover `own` and nothing but `allowed`, the one with the shorter outline: together with the
/// later colours that it touches, or only a little way under them.
Mask simplestCover(const Mask& own, const Mask& allowed) {
    const Mask joined = connectedTo(own, allowed);
    const Mask near = own.grown(2);
    const Mask forbidden = maskWhere(own.area(), [&](QPoint at) { return !allowed.contains(at); });
    const Mask outside =
        connectedTo(forbidden, maskWhere(own.area(), [&](QPoint at) { return !near.contains(at); }));
    const Mask close = maskWhere(own.area(), [&](QPoint at) { return !outside.contains(at); });
    return joined.perimeter() <= close.perimeter() ? joined : close;
}

}  // namespace

std::vector<ColorLayer> separateColors(const QImage& image, const Mask& wanted, const TraceRules& rules,
                                       int edge) {
    const std::vector<QRgb> palette = choosePalette(image, wanted, rules, edge);
    if (palette.size() <= 1)
        return palette.empty() ? std::vector<ColorLayer>{}
                               : std::vector{ColorLayer{palette.front(), Mask(wanted.area(), true)}};
    const Labels labels(image, wanted, palette, edge);
    std::vector<ColorLayer> layers;
    Mask unpainted(wanted.area(), true);
    for (const int label : paintingOrder(palette, labels)) {
        const Mask own = maskWhere(wanted.area(), [&](QPoint at) { return labels.at(at) == label; });
        layers.push_back({palette[label], layers.empty() ? unpainted : simplestCover(own, unpainted)});
        unpainted =
            maskWhere(wanted.area(), [&](QPoint at) { return unpainted.contains(at) && !own.contains(at); });
    }
    return layers;
}

}  // namespace ems::svg::tracing
