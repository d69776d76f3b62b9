#include "widgets/editors/drawing/path_edit.h"

#include "core/media/vector/painting/geometry.h"

namespace ems::ui::sketch {

using drawing::Curve;
using drawing::Piece;

namespace {

QPointF nodeAt(const wvg::Path& path, std::size_t index) {
    return drawing::toQt(path.nodes[index].at);
}

QPointF topOfArc(QPointF from, QPointF to, double bulge) {
    return (from + to) / 2 + drawing::leftOf(to - from) * bulge;
}

QPointF startOf(const Curve& curve, std::size_t piece) {
    return piece == 0 ? curve.start : curve.pieces[piece - 1].to;
}

std::size_t pieceOf(const wvg::Path& path, const Curve& curve, Grip grip) {
    const auto passed = std::ranges::count(std::span(path.nodes).first(grip.node + (grip.middle ? 0 : 1)),
                                           true, &wvg::Node::onCurve);
    return std::min<std::size_t>(passed - 1, curve.pieces.size() - 1);
}

std::size_t firstNodeOf(const Curve& curve, std::size_t piece) {
    std::size_t node = 0;
    for (const Piece& before : std::span(curve.pieces).first(piece))
        node += before.controls.size() + 1;
    return node;
}

std::array<Piece, 2> halvesOf(QPointF from, const Piece& piece) {
    if (piece.controls.empty()) {
        // A bulge is half the tangent of a quarter of the arc's angle.
        const double bulge = std::tan(std::atan(2 * piece.bulge) / 2) / 2;
        return {Piece{topOfArc(from, piece.to, piece.bulge), bulge}, Piece{piece.to, bulge}};
    }
    const QPointF first = (from + piece.controls.front()) / 2;
    const QPointF last = (piece.controls.back() + piece.to) / 2;
    if (piece.controls.size() == 1)
        return {Piece{(first + last) / 2, 0, {first}}, Piece{piece.to, 0, {last}}};
    const QPointF between = (piece.controls.front() + piece.controls.back()) / 2;
    const QPointF second = (first + between) / 2;
    const QPointF third = (between + last) / 2;
    return {Piece{(second + third) / 2, 0, {first, second}}, Piece{piece.to, 0, {third, last}}};
}

/// The control point `step` (1 or -1) from `node`, if it belongs to a cubic.
wvg::Node* cubicControl(wvg::Path& path, std::size_t node, int step) {
    const auto count = std::ssize(path.nodes);
    const auto at = [&](int steps) -> wvg::Node& {
        return path.nodes[(node + count + steps % count) % count];
    };
    return !at(step).onCurve && !at(2 * step).onCurve ? &at(step) : nullptr;
}

void removeJoint(wvg::Path& path, std::size_t joint) {
    Curve curve = drawing::curveOf(path);
    std::vector<Piece>& pieces = curve.pieces;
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
        const Piece& in = pieces[joint - 1];
        Piece& out = pieces[joint];
        if (!in.controls.empty() && !out.controls.empty())
            out.controls = {in.controls.front(), out.controls.back()};
        else if (!in.controls.empty())
            out = {out.to, 0, in.controls};
    }
    pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(std::max<std::size_t>(joint, 1) - 1));
    path = drawing::toWvg(curve, path.closed);
}

}  // namespace

std::vector<Grip> gripsOf(const wvg::Path& path, double shortest) {
    std::vector<Grip> grips;
    for (std::size_t node = 0; node < path.nodes.size(); ++node) {
        if (node > 0 && path.nodes[node].onCurve && path.nodes[node - 1].onCurve &&
            (path.nodes[node].bulge != 0 ||
             drawing::lengthOf(nodeAt(path, node) - nodeAt(path, node - 1)) > shortest))
            grips.push_back({node, true});
        grips.push_back({node});
    }
    return grips;
}

QPointF positionOf(const wvg::Path& path, Grip grip) {
    const QPointF at = nodeAt(path, grip.node);
    return grip.middle ? topOfArc(nodeAt(path, grip.node - 1), at, path.nodes[grip.node].bulge) : at;
}

double bulgeThrough(QPointF from, QPointF to, QPointF through) {
    const QPointF left = drawing::leftOf(to - from);
    if (left.isNull())
        return 0;
    return std::clamp(QPointF::dotProduct(through - from, left) / QPointF::dotProduct(left, left), -0.5, 0.5);
}

void moveGrip(wvg::Path& path, Grip grip, QPointF to) {
    wvg::Node& node = path.nodes[grip.node];
    if (grip.middle) {
        node.bulge = bulgeThrough(nodeAt(path, grip.node - 1), nodeAt(path, grip.node), to);
        return;
    }
    const QPointF shift = to - nodeAt(path, grip.node);
    node.at = drawing::toWvg(to);
    for (const int step : {-1, 1})
        if (wvg::Node* control = node.onCurve ? cubicControl(path, grip.node, step) : nullptr)
            control->at = drawing::toWvg(drawing::toQt(control->at) + shift);
}

void removeGrip(wvg::Path& path, Grip grip) {
    if (grip.middle)
        path.nodes[grip.node].bulge = 0;
    else if (!path.nodes[grip.node].onCurve)
        path.nodes.erase(path.nodes.begin() + static_cast<std::ptrdiff_t>(grip.node));
    else
        removeJoint(path,
                    std::ranges::count(std::span(path.nodes).first(grip.node), true, &wvg::Node::onCurve));
}

Grip splitAt(wvg::Path& path, Grip grip) {
    Curve curve = drawing::curveOf(path);
    if (curve.pieces.empty())
        return grip;
    const std::size_t piece = pieceOf(path, curve, grip);
    const auto [first, second] = halvesOf(startOf(curve, piece), curve.pieces[piece]);
    curve.pieces[piece] = second;
    curve.pieces.insert(curve.pieces.begin() + static_cast<std::ptrdiff_t>(piece), first);
    path = drawing::toWvg(curve, path.closed);
    return {firstNodeOf(curve, piece + 1)};
}

Grip pieceNear(const wvg::Path& path, QPointF point) {
    constexpr int kSamples = 32;
    const Curve curve = drawing::curveOf(path);
    std::pair<double, std::size_t> nearest{std::numeric_limits<double>::max(), 0};
    for (std::size_t piece = 0; piece < curve.pieces.size(); ++piece) {
        const QPainterPath line = drawing::pathOf({startOf(curve, piece), {curve.pieces[piece]}});
        for (int sample = 0; sample < kSamples && !line.isEmpty(); ++sample) {
            const QPointF onLine = line.pointAtPercent((sample + 0.5) / kSamples);
            nearest = std::min(nearest, {drawing::lengthOf(onLine - point), piece});
        }
    }
    return {firstNodeOf(curve, nearest.second)};
}

void curveAt(wvg::Path& path, Grip grip) {
    Curve curve = drawing::curveOf(path);
    if (curve.pieces.empty())
        return;
    const std::size_t index = pieceOf(path, curve, grip);
    const QPointF from = startOf(curve, index);
    Piece& piece = curve.pieces[index];
    if (piece.controls.size() == 2)
        return;
    // The quadratic through the same middle, raised to a cubic.
    const QPointF pull =
        piece.controls.empty() ? topOfArc(from, piece.to, 2 * piece.bulge) : piece.controls.front();
    piece = {piece.to, 0, {(from + 2 * pull) / 3, (piece.to + 2 * pull) / 3}};
    path = drawing::toWvg(curve, path.closed);
}

}  // namespace ems::ui::sketch
