#include "widgets/editors/drawing/path_edit.h"

#include "core/media/vector/painting/geometry.h"

namespace ems::ui::drawing_editor {

using drawing::Curve;
using drawing::CurveSegment;

namespace {

QPointF nodeAt(const wvg::Path& path, std::size_t index) {
    return drawing::toQt(path.nodes[index].at);
}

QPointF arcMidpoint(QPointF from, QPointF to, double bulge) {
    return (from + to) / 2 + drawing::leftOf(to - from) * bulge;
}

QPointF startOf(const Curve& curve, std::size_t piece) {
    return piece == 0 ? curve.start : curve.segments[piece - 1].to;
}

std::size_t segmentIndexOf(const wvg::Path& path, const Curve& curve, PathHandle pathHandle) {
    const auto passed =
        std::ranges::count(std::span(path.nodes).first(pathHandle.node + (pathHandle.middle ? 0 : 1)), true,
                           &wvg::PathNode::onCurve);
    return std::min<std::size_t>(passed - 1, curve.segments.size() - 1);
}

std::size_t firstNodeOf(const Curve& curve, std::size_t piece) {
    std::size_t node = 0;
    for (const CurveSegment& before : std::span(curve.segments).first(piece))
        node += before.controls.size() + 1;
    return node;
}

std::array<CurveSegment, 2> halvesOf(QPointF from, const CurveSegment& piece) {
    if (piece.controls.empty()) {
        // A bulge is half the tangent of a quarter of the arc's angle.
        const double bulge = std::tan(std::atan(2 * piece.bulge) / 2) / 2;
        return {CurveSegment{arcMidpoint(from, piece.to, piece.bulge), bulge}, CurveSegment{piece.to, bulge}};
    }
    const QPointF first = (from + piece.controls.front()) / 2;
    const QPointF last = (piece.controls.back() + piece.to) / 2;
    if (piece.controls.size() == 1)
        return {CurveSegment{(first + last) / 2, 0, {first}}, CurveSegment{piece.to, 0, {last}}};
    const QPointF between = (piece.controls.front() + piece.controls.back()) / 2;
    const QPointF second = (first + between) / 2;
    const QPointF third = (between + last) / 2;
    return {CurveSegment{(second + third) / 2, 0, {first, second}}, CurveSegment{piece.to, 0, {third, last}}};
}

/// The control point `step` (1 or -1) from `node`, if it belongs to a cubic.
wvg::PathNode* cubicControl(wvg::Path& path, std::size_t node, int step) {
    const auto count = std::ssize(path.nodes);
    const auto at = [&](int steps) -> wvg::PathNode& {
        return path.nodes[(node + count + steps % count) % count];
    };
    return !at(step).onCurve && !at(2 * step).onCurve ? &at(step) : nullptr;
}

void removeOnCurveNode(wvg::Path& path, std::size_t joint) {
    Curve curve = drawing::curveOf(path);
    std::vector<CurveSegment>& pieces = curve.segments;
    if (pieces.empty() || (path.closed && pieces.size() == 1)) {
        path.nodes.clear();
        return;
    }
    if (path.closed && joint % pieces.size() == 0) {
        curve.start = pieces.front().to;
        std::ranges::rotate(pieces, pieces.begin() + 1);
        joint = pieces.size() - 1;
    }
    if (joint == 0) {
        curve.start = pieces.front().to;
    } else if (joint < pieces.size()) {
        const CurveSegment& in = pieces[joint - 1];
        CurveSegment& out = pieces[joint];
        if (!in.controls.empty() && !out.controls.empty())
            out.controls = {in.controls.front(), out.controls.back()};
        else if (!in.controls.empty())
            out = {out.to, 0, in.controls};
    }
    pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(std::max<std::size_t>(joint, 1) - 1));
    path = drawing::toWvg(curve, path.closed);
}

}  // namespace

std::vector<PathHandle> pathHandlesOf(const wvg::Path& path, double shortest) {
    std::vector<PathHandle> pathHandles;
    for (std::size_t node = 0; node < path.nodes.size(); ++node) {
        if (node > 0 && path.nodes[node].onCurve && path.nodes[node - 1].onCurve &&
            (path.nodes[node].bulge != 0 ||
             drawing::lengthOf(nodeAt(path, node) - nodeAt(path, node - 1)) > shortest))
            pathHandles.push_back({node, true});
        pathHandles.push_back({node});
    }
    return pathHandles;
}

QPointF positionOf(const wvg::Path& path, PathHandle pathHandle) {
    const QPointF at = nodeAt(path, pathHandle.node);
    return pathHandle.middle
               ? arcMidpoint(nodeAt(path, pathHandle.node - 1), at, path.nodes[pathHandle.node].bulge)
               : at;
}

double bulgeThrough(QPointF from, QPointF to, QPointF through) {
    const QPointF left = drawing::leftOf(to - from);
    if (left.isNull())
        return 0;
    return std::clamp(QPointF::dotProduct(through - from, left) / QPointF::dotProduct(left, left), -0.5, 0.5);
}

void movePathHandle(wvg::Path& path, PathHandle pathHandle, QPointF to) {
    wvg::PathNode& node = path.nodes[pathHandle.node];
    if (pathHandle.middle) {
        node.bulge = bulgeThrough(nodeAt(path, pathHandle.node - 1), nodeAt(path, pathHandle.node), to);
        return;
    }
    const QPointF shift = to - nodeAt(path, pathHandle.node);
    node.at = drawing::toWvg(to);
    for (const int step : {-1, 1})
        if (wvg::PathNode* control = node.onCurve ? cubicControl(path, pathHandle.node, step) : nullptr)
            control->at = drawing::toWvg(drawing::toQt(control->at) + shift);
}

void removePathHandle(wvg::Path& path, PathHandle pathHandle) {
    if (pathHandle.middle)
        path.nodes[pathHandle.node].bulge = 0;
    else if (!path.nodes[pathHandle.node].onCurve)
        path.nodes.erase(path.nodes.begin() + static_cast<std::ptrdiff_t>(pathHandle.node));
    else
        removeOnCurveNode(path, std::ranges::count(std::span(path.nodes).first(pathHandle.node), true,
                                                   &wvg::PathNode::onCurve));
}

PathHandle splitAt(wvg::Path& path, PathHandle pathHandle) {
    Curve curve = drawing::curveOf(path);
    if (curve.segments.empty())
        return pathHandle;
    const std::size_t piece = segmentIndexOf(path, curve, pathHandle);
    const auto [first, second] = halvesOf(startOf(curve, piece), curve.segments[piece]);
    curve.segments[piece] = second;
    curve.segments.insert(curve.segments.begin() + static_cast<std::ptrdiff_t>(piece), first);
    path = drawing::toWvg(curve, path.closed);
    return {firstNodeOf(curve, piece + 1)};
}

PathHandle handleOfNearestSegment(const wvg::Path& path, QPointF point) {
    constexpr int kSamples = 32;
    const Curve curve = drawing::curveOf(path);
    std::pair<double, std::size_t> nearest{std::numeric_limits<double>::max(), 0};
    for (std::size_t piece = 0; piece < curve.segments.size(); ++piece) {
        const QPainterPath line = drawing::pathOf({startOf(curve, piece), {curve.segments[piece]}});
        for (int sample = 0; sample < kSamples && !line.isEmpty(); ++sample) {
            const QPointF onLine = line.pointAtPercent((sample + 0.5) / kSamples);
            nearest = std::min(nearest, {drawing::lengthOf(onLine - point), piece});
        }
    }
    return {firstNodeOf(curve, nearest.second)};
}

void convertToCubic(wvg::Path& path, PathHandle pathHandle) {
    Curve curve = drawing::curveOf(path);
    if (curve.segments.empty())
        return;
    const std::size_t index = segmentIndexOf(path, curve, pathHandle);
    const QPointF from = startOf(curve, index);
    CurveSegment& piece = curve.segments[index];
    if (piece.controls.size() == 2)
        return;
    // The quadratic through the same middle, raised to a cubic.
    const QPointF pull =
        piece.controls.empty() ? arcMidpoint(from, piece.to, 2 * piece.bulge) : piece.controls.front();
    piece = {piece.to, 0, {(from + 2 * pull) / 3, (piece.to + 2 * pull) / 3}};
    path = drawing::toWvg(curve, path.closed);
}

}  // namespace ems::ui::drawing_editor
