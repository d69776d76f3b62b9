#include "core/content/wvg/round/steps.h"

#include <cmath>
#include <numbers>

namespace ems::wvg {

namespace {

constexpr ProblemKind kControlsMoved{
    "wvg-control-point", Severity::Warning, "G.2.1.3",
    sayN("Problem", "%n control point(s) at the end of a path, or third in a row, now lie on the curve.")};
constexpr ProblemKind kBulgesDropped{
    "wvg-stray-arc", Severity::Warning, "G.2.1.2",
    sayN("Problem", "%n arc(s) that did not join two points on the curve are left out.")};
constexpr ProblemKind kArcsSplit{"wvg-arc-split", Severity::Note, "G.2.1.2",
                                 sayN("Problem", "%n arc(s) of more than a half circle are split in two.")};
constexpr ProblemKind kArcsConverted{
    "wvg-arcs-to-curves", Severity::Note, "G.2.1",
    sayN("Problem", "In %n path(s) with both arcs and Bezier curves, the arcs are now curves too.")};

/// Appends the arc to `node` as its two halves.
void appendHalves(std::vector<PathNode>& nodes, const PathNode& node) {
    const Point from = nodes.back().at;
    const Point chord{node.at.x - from.x, node.at.y - from.y};
    const double bulge = std::tan(std::atan(2 * node.bulge) / 2) / 2;
    const Point top{from.x + chord.x / 2 + chord.y * node.bulge, from.y + chord.y / 2 - chord.x * node.bulge};
    nodes.push_back({top, true, bulge});
    nodes.push_back({node.at, true, bulge});
}

/// Splits each arc with a bulge above `maximum` in two, and returns how many there were.
std::size_t halveArcs(Path& path, double maximum) {
    const auto tooRound = [&](const PathNode& node) { return std::abs(node.bulge) > maximum; };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(path.nodes, tooRound));
    if (count == 0)
        return 0;
    std::vector<PathNode> nodes;
    for (const PathNode& node : path.nodes) {
        if (tooRound(node))
            appendHalves(nodes, node);
        else
            nodes.push_back(node);
    }
    path.nodes = std::move(nodes);
    return count;
}

void appendCubic(std::vector<PathNode>& nodes, const PathNode& node) {
    const Point from = nodes.back().at;
    const Point chord{node.at.x - from.x, node.at.y - from.y};
    // The handles of the usual cubic for an arc, along the chord and across it.
    const double forward = (1 - 4 * node.bulge * node.bulge) / 3;
    const double left = 4 * node.bulge / 3;
    nodes.push_back(
        {{from.x + chord.x * forward + chord.y * left, from.y + chord.y * forward - chord.x * left}, false});
    nodes.push_back(
        {{node.at.x - chord.x * forward + chord.y * left, node.at.y - chord.y * forward - chord.x * left},
         false});
    nodes.push_back({node.at});
}

}  // namespace

bool hasArcs(const Path& path) {
    return std::ranges::any_of(path.nodes, [](const PathNode& node) { return node.bulge != 0; });
}

bool hasControlPoints(const Path& path) {
    return !std::ranges::all_of(path.nodes, &PathNode::onCurve);
}

void arcsToCubics(Path& path) {
    halveArcs(path, (std::numbers::sqrt2 - 1) / 2 + 1e-9);  // A cubic follows a quarter circle well.
    std::vector<PathNode> nodes;
    for (const PathNode& node : path.nodes) {
        if (node.bulge == 0)
            nodes.push_back(node);
        else
            appendCubic(nodes, node);
    }
    path.nodes = std::move(nodes);
}

void repairPath(Path& path, RoundingChanges& changes) {
    int controls = 0;
    for (PathNode& node : path.nodes) {
        const bool first = &node == &path.nodes.front();
        if (first || controls == 2 || (&node == &path.nodes.back() && !path.closed))
            changes.set(node.onCurve, true, kControlsMoved);
        if (first || controls > 0 || !node.onCurve)
            changes.set(node.bulge, 0.0, kBulgesDropped);
        controls = node.onCurve ? 0 : controls + 1;
    }
    changes.record(kArcsSplit, halveArcs(path, 0.5 + 1e-9));
    if (hasArcs(path) && hasControlPoints(path)) {
        arcsToCubics(path);
        changes.record(kArcsConverted);
    }
}

}  // namespace ems::wvg
