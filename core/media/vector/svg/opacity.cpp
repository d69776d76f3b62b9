#include "core/media/vector/svg/opacity.h"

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
constexpr ProblemKind kVeil{
    "svg-opacity", Severity::Warning, "G.3",
    say("Svg", "Translucent shapes that would hide what is under them show only where nothing is.")};

void paintMark(QImage& image, const Mark& mark, const QColor& colour) {
    QPainterPath path;
    for (const Region& region : mark.regions) {
        path.addPolygon(region.outside);
        for (const QPolygonF& hole : region.holes)
            path.addPolygon(hole);
    }
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(kBackdropSide / kArtworkSide, kBackdropSide / kArtworkSide);
    painter.fillPath(path, colour);
}

QVector3D channelsOf(const QColor& colour) {
    return {colour.redF(), colour.greenF(), colour.blueF()};
}

/// What lies under a mark.
struct Beneath {
    QVector3D mean{1, 1, 1};
    float variance = 0;
    float bare = 1;  ///< The share that is unpainted.
};

Beneath whatIsBeneath(const Mark& mark, const QImage& backdrop) {
    QImage cover(backdrop.size(), QImage::Format_Alpha8);
    cover.fill(0);
    paintMark(cover, mark, Qt::black);
    float total = 0;
    float squares = 0;
    float bare = 0;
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
            bare += under == Beneath().mean ? weight : 0;
        }
    }
    return total > 0 ? Beneath{sum / total, squares / total - (sum / total).lengthSquared(), bare / total}
                     : Beneath{};
}

QColor shownOver(QVector3D under, const QColor& colour) {
    const QVector3D mixed = under + (channelsOf(colour) - under) * colour.alphaF();
    const auto level = [&](int channel) { return std::clamp(qRound(mixed[channel] * 255), 0, 255); };
    return {level(0), level(1), level(2)};
}

/// Whether one flat colour on top is further from the truth than tinting only the unpainted part.
bool wouldHideTooMuch(const QColor& colour, const Beneath& beneath) {
    const float alpha = colour.alphaF();
    const float overAll = (channelsOf(colour) - beneath.mean).lengthSquared() + beneath.variance;
    const float overBare = beneath.bare * (channelsOf(colour) - Beneath().mean).lengthSquared();
    return alpha * alpha * (overAll - overBare) < (1 - alpha) * (1 - alpha) * beneath.variance;
}

}  // namespace

void makeOpaque(Artwork& artwork) {
    const auto translucent = [](const Mark& mark) { return mark.colour.alpha() < 255; };
    if (std::ranges::none_of(artwork.marks, translucent))
        return;
    QImage backdrop(kBackdropSide, kBackdropSide, QImage::Format_RGB32);
    backdrop.fill(Qt::white);
    std::deque<Mark> kept;
    bool previousOnTop = true;
    for (Mark& mark : artwork.marks) {
        const Beneath beneath = translucent(mark) ? whatIsBeneath(mark, backdrop) : Beneath{};
        const bool onTop = !translucent(mark) || !wouldHideTooMuch(mark.colour, beneath);
        if (translucent(mark))
            noteOnce(artwork.notes, onTop ? kOpacity() : kVeil());
        if (mark.stroke && !(previousOnTop && onTop))
            mark.stroke->edgesPrevious = false;
        previousOnTop = onTop;
        if (!onTop && beneath.bare == 0)
            continue;
        paintMark(backdrop, mark, mark.colour);
        mark.colour = shownOver(onTop ? beneath.mean : Beneath().mean, mark.colour);
        kept.insert(onTop ? kept.end() : kept.begin(), std::move(mark));
    }
    artwork.marks.assign(std::move_iterator(kept.begin()), std::move_iterator(kept.end()));
}

}  // namespace ems::svg
