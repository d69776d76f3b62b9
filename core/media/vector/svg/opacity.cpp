#include "core/media/vector/svg/artwork.h"
#include "core/media/vector/svg/xml_tree.h"

#include <QPainter>
#include <QVector3D>

#include <algorithm>
#include <deque>

namespace ems::svg {

namespace {

constexpr int kBackdropSide = 64;

constexpr ProblemKind kOpacity{
    "svg-opacity", Severity::Warning, "G.3",
    say("Svg", "WVG has no opacity, so each translucent shape takes the mean colour that it shows.")};
constexpr ProblemKind kTranslucentMovedBehind{
    "svg-opacity", Severity::Warning, "G.3",
    say("Svg", "Translucent shapes that would hide what is under them show only where nothing is.")};

void paintSvgShape(QImage& image, const SvgShape& svgShape, const QColor& color) {
    QPainterPath path;
    for (const Region& region : svgShape.regions) {
        path.addPolygon(region.outside);
        for (const QPolygonF& hole : region.holes)
            path.addPolygon(hole);
    }
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(kBackdropSide / kArtworkSide, kBackdropSide / kArtworkSide);
    painter.fillPath(path, color);
}

QVector3D channelsOf(const QColor& color) {
    return {color.redF(), color.greenF(), color.blueF()};
}

/// Statistics of the pixels under a shape.
struct BackdropStats {
    QVector3D mean{1, 1, 1};
    float variance = 0;
    float unpainted = 1;  ///< The fraction that is unpainted.
};

BackdropStats measureBackdrop(const SvgShape& svgShape, const QImage& backdrop) {
    QImage cover(backdrop.size(), QImage::Format_Alpha8);
    cover.fill(0);
    paintSvgShape(cover, svgShape, Qt::black);
    float total = 0;
    float squares = 0;
    float unpainted = 0;
    QVector3D sum;
    for (int y = 0; y < kBackdropSide; ++y) {
        const uchar* row = cover.constScanLine(y);
        for (int x = 0; x < kBackdropSide; ++x) {
            if (row[x] == 0)
                continue;
            // Cubed, so that neighbours which share the pixels at its edge count for little.
            const auto weight = static_cast<float>(row[x] * row[x] * row[x]);
            const QVector3D under = channelsOf(backdrop.pixelColor(x, y));
            total += weight;
            sum += under * weight;
            squares += under.lengthSquared() * weight;
            unpainted += under == BackdropStats().mean ? weight : 0;
        }
    }
    return total > 0 ? BackdropStats{sum / total, squares / total - (sum / total).lengthSquared(),
                                     unpainted / total}
                     : BackdropStats{};
}

QColor shownOver(QVector3D under, const QColor& color) {
    const QVector3D mixed = under + (channelsOf(color) - under) * color.alphaF();
    const auto level = [&](int channel) { return std::clamp(qRound(mixed[channel] * 255), 0, 255); };
    return {level(0), level(1), level(2)};
}

/// Whether one flat colour on top would give a larger error than tinting only the unpainted part.
bool wouldHideTooMuch(const QColor& color, const BackdropStats& below) {
    const float alpha = color.alphaF();
    const float overAll = (channelsOf(color) - below.mean).lengthSquared() + below.variance;
    const float overUnpainted = below.unpainted * (channelsOf(color) - BackdropStats().mean).lengthSquared();
    return alpha * alpha * (overAll - overUnpainted) < (1 - alpha) * (1 - alpha) * below.variance;
}

}  // namespace

void makeOpaque(SvgArtwork& artwork) {
    const auto translucent = [](const SvgShape& svgShape) { return svgShape.color.alpha() < 255; };
    if (std::ranges::none_of(artwork.shapes, translucent))
        return;
    QImage backdrop(kBackdropSide, kBackdropSide, QImage::Format_RGB32);
    backdrop.fill(Qt::white);
    std::deque<SvgShape> kept;
    bool previousOnTop = true;
    for (SvgShape& svgShape : artwork.shapes) {
        const BackdropStats below =
            translucent(svgShape) ? measureBackdrop(svgShape, backdrop) : BackdropStats{};
        const bool onTop = !translucent(svgShape) || !wouldHideTooMuch(svgShape.color, below);
        if (translucent(svgShape))
            noteOnce(artwork.notes, onTop ? kOpacity() : kTranslucentMovedBehind());
        if (svgShape.stroke && !(previousOnTop && onTop))
            svgShape.stroke->outlinesPrevious = false;
        previousOnTop = onTop;
        if (!onTop && below.unpainted == 0)
            continue;
        paintSvgShape(backdrop, svgShape, svgShape.color);
        svgShape.color = shownOver(onTop ? below.mean : BackdropStats().mean, svgShape.color);
        kept.insert(onTop ? kept.end() : kept.begin(), std::move(svgShape));
    }
    artwork.shapes.assign(std::move_iterator(kept.begin()), std::move_iterator(kept.end()));
}

}  // namespace ems::svg
