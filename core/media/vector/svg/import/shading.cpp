#include "core/media/vector/svg/import/shading.h"

#include <QPainter>

#include <ranges>

namespace ems::svg {

namespace {

using tracing::colorAt;
using tracing::Mask;

constexpr int kRoundingOfCover = 8;
/// Past this many pixels of shaded shapes, each takes only its mean colour. That bounds the time.
constexpr double kMostShadedPixels = 60.0 * kReferenceSide * kReferenceSide;

void paintRegions(QImage& image, QPoint origin, std::span<const Region> regions, const QColor& color) {
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-origin);
    painter.scale(kPixelsPerUnit, kPixelsPerUnit);
    painter.fillPath(pathOf(regions), color);
}

/// A shape, and for one that is not flat, the pixels of the reference that tell its colours.
struct VisibleShape {
    PaintedShape painted;
    Mask sampled;
};

/// Goes through the shapes from the top down, and sums up how far those above cover each pixel.
class VisibilityFinder {
public:
    explicit VisibilityFinder(QSize size)
        : m_picture({}, size), m_opaque(size, QImage::Format_Alpha8), m_tinted(m_picture) {
        m_opaque.fill(0);
    }

    /// Nothing for a shape that is hidden.
    std::optional<Mask> cover(const PaintedShape& painted) {
        const QRectF bounds = pathOf(painted.shape.regions).controlPointRect();
        const QRect area = QRectF(bounds.topLeft() * kPixelsPerUnit, bounds.size() * kPixelsPerUnit)
                               .toAlignedRect()
                               .adjusted(-3, -3, 3, 3) &
                           m_picture;
        QImage own(area.size(), QImage::Format_Alpha8);
        own.fill(0);
        paintRegions(own, area.topLeft(), painted.shape.regions, Qt::black);
        const auto coverAt = [&](QPoint at) {
            return own.constScanLine(at.y() - area.top())[at.x() - area.left()];
        };

        const Mask sampled = painted.paint == PaintKind::Flat ? Mask() : pixelsToSample(area, coverAt);
        bool touches = false;
        bool shows = false;
        for (int y = area.top(); y <= area.bottom(); ++y) {
            uchar* above = m_opaque.scanLine(y);
            const uchar* row = own.constScanLine(y - area.top());
            for (int x = area.left(); x <= area.right(); ++x) {
                const uchar cover = row[x - area.left()];
                touches = touches || cover > 0;
                shows = shows || cover > above[x] + (above[x] > 0 ? kRoundingOfCover : 0);
                if (painted.paint != PaintKind::Translucent)
                    above[x] = std::max(above[x], cover);
                else if (cover > 0)
                    m_tinted.set({x, y});
            }
        }
        return shows || !touches ? std::optional(sampled) : std::nullopt;
    }

private:
    /// Those that it covers whole and that nothing tints, if there are enough.
    template <typename CoverAt>
    Mask pixelsToSample(const QRect& area, const CoverAt& coverAt) const {
        const auto covering = [&](int least) {
            return tracing::maskWhere(area, [&](QPoint at) {
                return coverAt(at) >= least && m_opaque.constScanLine(at.y())[at.x()] < 8;
            });
        };
        const Mask whole = covering(250);
        const Mask pure =
            tracing::maskWhere(area, [&](QPoint at) { return whole.contains(at) && !m_tinted.contains(at); });
        if (whole.count() == 0)
            return covering(100);
        return 5 * pure.count() >= 2 * whole.count() ? pure : whole;
    }

    QRect m_picture;
    QImage m_opaque;
    Mask m_tinted;
};

/// Paints from the bottom up, and keeps a picture of what it has so far.
class Shader {
public:
    Shader(const QImage& reference, QSizeF size, const tracing::TraceRules& rules)
        : m_reference(reference), m_size(size), m_rules(rules),
          m_canvas(reference.size(), QImage::Format_RGB32) {
        m_canvas.fill(Qt::white);
    }

    void add(const VisibleShape& visible) {
        const SvgShape& shape = visible.painted.shape;
        if (visible.painted.paint == PaintKind::Flat) {
            keep(shape);
            return;
        }
        const Mask& sampled = visible.sampled;
        m_shadedPixels += sampled.area().width() * sampled.area().height();
        if (m_shadedPixels > kMostShadedPixels)
            m_rules.colors = 1;
        const Mask wrong = tracing::maskWhere(sampled.area(), [&](QPoint at) {
            return sampled.contains(at) &&
                   tracing::contrastOf(colorAt(m_canvas, at), colorAt(m_reference, at)) >
                       m_rules.tolerance / 3;
        });
        // A faint shadow, or a pattern with gaps, is better added to what is there than painted over it.
        if (visible.painted.paint == PaintKind::Translucent && 2 * wrong.count() <= sampled.count()) {
            mend(sampled, shape.regions, m_rules.tolerance);
            return;
        }
        const std::vector<tracing::ColorLayer> layers =
            tracing::separateColors(m_reference, sampled, m_rules);
        if (layers.empty())
            return;
        keep({layers.front().color, shape.regions, layers.size() == 1 ? shape.stroke : std::nullopt});
        for (const tracing::ColorLayer& layer : std::span(layers).subspan(1))
            keep({layer.color,
                  intersectionOf(tracing::outlinesOf(layer.mask, m_size, m_rules.speck), shape.regions)});
    }

    /// Traces whatever still differs, such as the effect of a blend mode. Returns whether anything did.
    bool mendAll() {
        constexpr int kPlainlyWrong = 48;
        const std::size_t before = m_shapes.size();
        mend(Mask(m_reference.rect(), true), {}, std::max(m_rules.tolerance * 3 / 2, kPlainlyWrong));
        return m_shapes.size() > before;
    }

    std::vector<SvgShape> take() && { return std::move(m_shapes); }

private:
    void mend(const Mask& within, std::span<const Region> clip, int tolerance) {
        const Mask core = tracing::maskWhere(within.area(), [&](QPoint at) {
            return within.contains(at) &&
                   tracing::isFarFromAllAround(colorAt(m_reference, at), m_canvas, at, tolerance) &&
                   tracing::isFarFromAllAround(colorAt(m_canvas, at), m_reference, at, tolerance / 2);
        });
        // Outside a shaded shape, a difference one pixel wide comes from how edges are smoothed.
        const auto isThick = [&](QPoint at) {
            return core.contains(at) && core.contains(at + QPoint(1, 0)) &&
                   core.contains(at + QPoint(0, 1)) && core.contains(at + QPoint(1, 1));
        };
        if (core.count() < m_rules.speck ||
            (clip.empty() && tracing::maskWhere(core.area(), isThick).count() < m_rules.speck))
            return;
        const Mask near = core.grown(2);
        const Mask wrong = tracing::maskWhere(within.area(), [&](QPoint at) {
            return near.contains(at) &&
                   tracing::contrastOf(colorAt(m_reference, at), colorAt(m_canvas, at)) > tolerance * 3 / 4;
        });
        for (const tracing::ColorLayer& layer : tracing::separateColors(m_reference, wrong, m_rules)) {
            const Mask both = tracing::maskWhere(
                within.area(), [&](QPoint at) { return wrong.contains(at) && layer.mask.contains(at); });
            const std::vector<Region> regions = tracing::outlinesOf(both, m_size, m_rules.speck);
            keep({layer.color, clip.empty() ? regions : intersectionOf(regions, clip)});
        }
    }

    void keep(SvgShape shape) {
        if (shape.regions.empty())
            return;
        if (shape.stroke && !shape.stroke->lines.empty()) {
            const QPolygonF& line = shape.stroke->lines.front();
            if (const QPoint at = (line.value(line.size() / 2) * kPixelsPerUnit).toPoint();
                m_canvas.valid(at))
                shape.stroke->ground = colorAt(m_canvas, at);
        }
        paintRegions(m_canvas, {}, shape.regions, shape.color);
        m_shapes.push_back(std::move(shape));
    }

    const QImage& m_reference;
    QSizeF m_size;
    tracing::TraceRules m_rules;
    QImage m_canvas;
    std::vector<SvgShape> m_shapes;
    double m_shadedPixels = 0;
};

}  // namespace

std::vector<std::vector<SvgShape>> shade(std::vector<PaintedShape> painted, const QImage& reference,
                                         QSizeF size, std::span<const tracing::TraceRules> rules) {
    VisibilityFinder finder(reference.size());
    std::vector<VisibleShape> visible;
    bool allFlat = true;
    for (PaintedShape& each : std::views::reverse(painted)) {
        if (std::optional<Mask> sampled = finder.cover(each)) {
            allFlat = allFlat && each.paint == PaintKind::Flat;
            visible.push_back({std::move(each), std::move(*sampled)});
        }
    }
    std::vector<std::vector<SvgShape>> levels;
    for (const tracing::TraceRules& level : std::views::reverse(rules)) {
        Shader shader(reference, size, level);
        for (const VisibleShape& each : std::views::reverse(visible))
            shader.add(each);
        const bool mended = shader.mendAll();
        levels.insert(levels.begin(), std::move(shader).take());
        if (allFlat && !mended && levels.size() == 1)
            break;
    }
    return levels;
}

}  // namespace ems::svg
