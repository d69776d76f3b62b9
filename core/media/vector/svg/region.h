#pragma once

#include "core/media/vector/painting/curve.h"

#include <QPolygonF>

#include <span>

namespace ems::svg {

/// One connected area. Its loops cross nowhere, and the holes run the other way round.
struct Region {
    QPolygonF outside;
    std::vector<QPolygonF> holes;
};

/// The part of `within` that `loops` fill. Numbers are kept to a 64th of a unit.
std::vector<Region> regionsOf(const QList<QPolygonF>& loops, Qt::FillRule rule, const QRectF& within);

/// The part of `regions` that is also in `clip`.
std::vector<Region> intersectionOf(std::span<const Region> regions, std::span<const Region> clip);

QPainterPath pathOf(std::span<const Region> regions);
double areaOf(std::span<const Region> regions);

/// Positive if it runs clockwise on the screen.
double signedAreaOf(const QPolygonF& loop);
double areaOf(const QPolygonF& loop);
double perimeterOf(const QPolygonF& loop);

/// WVG has no holes, but fills non-zero: a loop that goes out to each hole, round it and back the same way
/// leaves them empty. All the curves end where they start, and so does the result.
drawing::Curve bridgeHoles(drawing::Curve outside, std::vector<drawing::Curve> holes);

}  // namespace ems::svg
