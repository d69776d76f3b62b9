#include "core/media/vector/svg/region.h"

#include <clipper.hpp>

#include <algorithm>
#include <limits>

namespace ems::svg {

namespace {

constexpr double kClipperUnits = 64;

ClipperLib::Path toClipper(const QPolygonF& loop) {
    const auto whole = [](double value) {
        return std::llround(std::clamp(value, -1e12, 1e12) * kClipperUnits);
    };
    ClipperLib::Path path;
    for (const QPointF point : loop)
        path.emplace_back(whole(point.x()), whole(point.y()));
    return path;
}

QPolygonF fromClipper(const ClipperLib::Path& path) {
    QPolygonF loop;
    for (const ClipperLib::IntPoint& point : path)
        loop << QPointF(static_cast<double>(point.X), static_cast<double>(point.Y)) / kClipperUnits;
    return loop;
}

std::vector<Region> intersect(ClipperLib::Clipper& clipper, ClipperLib::PolyFillType rule) {
    ClipperLib::PolyTree tree;
    clipper.Execute(ClipperLib::ctIntersection, tree, rule);
    std::vector<Region> regions;
    for (const ClipperLib::PolyNode* node = tree.GetFirst(); node; node = node->GetNext()) {
        if (node->IsHole())
            continue;
        regions.push_back({fromClipper(node->Contour), {}});
        for (const ClipperLib::PolyNode* hole : node->Childs)
            regions.back().holes.push_back(fromClipper(hole->Contour));
    }
    return regions;
}

/// Returns the index of a segment of each curve. The bridge joins the ends of those two.
std::pair<std::size_t, std::size_t> shortestBridge(const drawing::Curve& loop, const drawing::Curve& hole) {
    // Any bridge will do, so a long loop is only sampled.
    constexpr std::size_t kMaxTried = 256;
    std::pair<std::size_t, std::size_t> best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t from = 0; from < loop.segments.size(); from += 1 + loop.segments.size() / kMaxTried) {
        for (std::size_t to = 0; to < hole.segments.size(); to += 1 + hole.segments.size() / kMaxTried) {
            if (const double length = drawing::lengthOf(loop.segments[from].to - hole.segments[to].to);
                length < least) {
                least = length;
                best = {from, to};
            }
        }
    }
    return best;
}

/// Where a bridge is in line with an edge, the point between them adds no area.
drawing::Curve withoutCollinearPoints(drawing::Curve loop) {
    std::vector<drawing::CurveSegment> kept;
    for (drawing::CurveSegment& segment : loop.segments) {
        while (segment.straight() && !kept.empty() && kept.back().straight()) {
            const QPointF from = kept.size() > 1 ? kept[kept.size() - 2].to : loop.start;
            const QPointF first = kept.back().to - from;
            if (std::abs(drawing::cross(first, segment.to - from)) > 1e-9 * QPointF::dotProduct(first, first))
                break;
            kept.pop_back();
        }
        if (segment.to != (kept.empty() ? loop.start : kept.back().to) || !segment.straight())
            kept.push_back(std::move(segment));
    }
    return {loop.start, std::move(kept)};
}

}  // namespace

std::vector<Region> regionsOf(const QList<QPolygonF>& loops, Qt::FillRule rule, const QRectF& within) {
    ClipperLib::Clipper clipper;
    for (const QPolygonF& loop : loops)
        clipper.AddPath(toClipper(loop), ClipperLib::ptSubject, true);
    clipper.AddPath(toClipper(within), ClipperLib::ptClip, true);
    return intersect(clipper, rule == Qt::OddEvenFill ? ClipperLib::pftEvenOdd : ClipperLib::pftNonZero);
}

std::vector<Region> intersectionOf(std::span<const Region> regions, std::span<const Region> clip) {
    ClipperLib::Clipper clipper;
    for (const auto& [all, type] : {std::pair(regions, ClipperLib::ptSubject), {clip, ClipperLib::ptClip}}) {
        for (const Region& region : all) {
            clipper.AddPath(toClipper(region.outside), type, true);
            for (const QPolygonF& hole : region.holes)
                clipper.AddPath(toClipper(hole), type, true);
        }
    }
    return intersect(clipper, ClipperLib::pftEvenOdd);
}

QPainterPath pathOf(std::span<const Region> regions) {
    QPainterPath path;
    for (const Region& region : regions) {
        path.addPolygon(region.outside);
        path.closeSubpath();
        for (const QPolygonF& hole : region.holes) {
            path.addPolygon(hole);
            path.closeSubpath();
        }
    }
    return path;
}

double areaOf(std::span<const Region> regions) {
    double area = 0;
    for (const Region& region : regions) {
        area += areaOf(region.outside);
        for (const QPolygonF& hole : region.holes)
            area -= areaOf(hole);
    }
    return area;
}

double signedAreaOf(const QPolygonF& loop) {
    double twice = 0;
    for (qsizetype index = 0; index < loop.size(); ++index)
        twice += drawing::cross(loop[index], loop[(index + 1) % loop.size()]);
    return twice / 2;
}

double areaOf(const QPolygonF& loop) {
    return std::abs(signedAreaOf(loop));
}

double perimeterOf(const QPolygonF& loop) {
    double length = 0;
    for (qsizetype index = 0; index < loop.size(); ++index)
        length += drawing::lengthOf(loop[index] - loop[(index + 1) % loop.size()]);
    return length;
}

drawing::Curve bridgeHoles(drawing::Curve outside, std::vector<drawing::Curve> holes) {
    for (drawing::Curve& hole : holes) {
        const auto [from, to] = shortestBridge(outside, hole);
        const QPointF near = outside.segments[from].to;
        const QPointF far = hole.segments[to].to;
        std::vector<drawing::CurveSegment>& detour = hole.segments;
        std::ranges::rotate(detour, detour.begin() + static_cast<std::ptrdiff_t>(to + 1));
        if (near != far) {
            detour.insert(detour.begin(), {far});
            detour.push_back({near});
        }
        outside.segments.insert(outside.segments.begin() + static_cast<std::ptrdiff_t>(from + 1),
                                detour.begin(), detour.end());
    }
    return holes.empty() ? outside : withoutCollinearPoints(std::move(outside));
}

}  // namespace ems::svg
