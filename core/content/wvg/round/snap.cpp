#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/output.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kSnapped{"wvg-rounded", Severity::Note, "G.1.3",
                               sayN("Problem", "%n coordinate(s) or length(s) are rounded to the grid.")};
constexpr ProblemKind kClamped{
    "wvg-out-of-reach", Severity::Warning, "G.1.3",
    sayN("Problem", "%n coordinate(s) or length(s) lay beyond the grid's reach, and are now at its limit.")};
constexpr ProblemKind kPointsMerged{
    "wvg-points-merged", Severity::Note, "G.1.3",
    sayN("Problem", "%n point(s) that fell on their neighbours are left out.")};
constexpr ProblemKind kPictureResized{
    "wvg-aspect", Severity::Note, "G.1.3.1",
    sayN("Problem", "%n edge(s) of the picture moved, to give it a shape that the grid has.")};

struct GridLineRange {
    std::int64_t minimum;
    std::int64_t maximum;
};

/// Flat coordinates and the offsets between them both have at most 15 bits.
GridLineRange flatLineRange(const FlatGrid& grid) {
    const int steps = std::max(grid.width, grid.height);
    if (steps <= 8191)
        return {-8191, 8191};
    return {0, steps <= 16383 ? 16383 : 32767};
}

class Snapper {
public:
    Snapper(const GridScope& scope, GridLineRange flat) : m_scope(scope), m_flat(flat) {}

    void snap(Geometry& geometry) {
        forEachPoint(geometry, [&](Point& at) { point(at, lineRange(kX), lineRange(kY)); });
        std::optional<std::pair<double, double>> width;  // Before and after.
        forEachLength(geometry, [&](double& value, std::size_t direction) {
            const double given = value;
            if (width && fuzzyEqual(given, width->first))  // A circle stays one, though the steps may differ.
                value = width->second;
            else
                length(value, direction, {0, m_scope.flat ? 32767 : lineRange(direction).maximum});
            width = {given, value};
        });
    }

    void snap(Transform& transform) {
        const GridLineRange far{-maxTranslation(m_scope), maxTranslation(m_scope)};
        length(transform.translation.x, kX, far);
        length(transform.translation.y, kY, far);
        if (transform.center)
            point(*transform.center, m_scope.flat ? far : lineRange(kX), m_scope.flat ? far : lineRange(kY));
    }

    void snap(Motion& motion) {
        snap(motion.begin);
        snap(motion.end);
    }

    void snap(Reuse& reuse) {
        snap(reuse.transform);
        ReuseArray& array = reuse.array;
        const bool square = array.columns > 1 && fuzzyEqual(array.width, array.height);
        length(array.width, kX, lineRange(kX));
        if (square)
            array.height = array.width;
        else
            length(array.height, kY, lineRange(kY));
    }

    void snap(Point& at) { point(at, lineRange(kX), lineRange(kY)); }

    /// Whether snapping would leave it as it is.
    template <typename Snappable>
    bool isOnGrid(Snappable object) const {
        Snapper trial(m_scope, m_flat);
        trial.snap(object);
        return trial.rounded + trial.clampedCount == 0;
    }

    double largestShift = 0;
    std::size_t rounded = 0;
    std::size_t clampedCount = 0;

private:
    GridLineRange lineRange(std::size_t direction) const {
        return m_scope.flat ? m_flat : GridLineRange{0, m_scope.lastLine(direction)};
    }

    void move(double& value, const GridLines& axisLines, GridLineRange within) {
        const std::int64_t nearest = axisLines.nearest(value);
        const std::int64_t line = std::clamp(nearest, within.minimum, within.maximum);
        if (line != nearest)
            ++clampedCount;
        else if (!axisLines.lineAt(value))
            ++rounded;
        largestShift = std::max(largestShift, std::abs(axisLines.position(line) - value));
        value = axisLines.position(line);
    }

    void point(Point& at, GridLineRange x, GridLineRange y) {
        move(at.x, m_scope.gridLines[kX], x);
        move(at.y, m_scope.gridLines[kY], y);
    }

    void length(double& value, std::size_t direction, GridLineRange within) {
        move(value, GridLines(0, m_scope.gridLines[direction].step()), within);
    }

    GridScope m_scope;
    GridLineRange m_flat;
};

std::size_t mergePoints(Path& path) {
    const std::size_t before = path.nodes.size();
    const auto together = [](const PathNode& a, const PathNode& b) {
        return a.onCurve && b.onCurve && a.at == b.at;
    };
    path.nodes.erase(std::ranges::unique(path.nodes, together).begin(), path.nodes.end());
    if (path.closed && path.nodes.size() > 1 && path.nodes.back().bulge == 0 &&
        together(path.nodes.front(), path.nodes.back()))
        path.nodes.pop_back();
    return before - path.nodes.size();
}

/// Snaps elements to the global grid, except those that already lie on a finer grid that the stream can
/// encode.
class ElementSnapper {
public:
    ElementSnapper(const WvgDrawing& drawing, const Grid& grid)
        : m_global(globalScope(grid, drawing.width, drawing.height)),
          m_snapper(m_global, m_global.flat ? flatLineRange(std::get<FlatGrid>(grid)) : GridLineRange{}),
          m_anyCoding{.size = drawing.size,
                      .kinds = (1U << kKindCount) - 1,
                      .redefines = drawing.size == DrawingSize::Standard} {}

    void snap(WvgElement& element) {
        if (Transform* own = ownTransform(element);
            own && own->angle == 0 && own->scaleX == 1 && own->scaleY == 1)
            own->center.reset();
        if (auto* shape = std::get_if<Shape>(&element.content))
            snapShape(*shape, element.envelope);
        else if (auto* group = std::get_if<Group>(&element.content))
            snapUnlessLocal(group->transform, element.envelope);
        else if (auto* reuse = std::get_if<Reuse>(&element.content))
            snapUnlessLocal(*reuse, element.envelope);
        else
            element.envelope.reset();
        forEachAnimation(element,
                         [&](auto& animation) { snapUnlessLocal(animation.motion, animation.envelope); });
    }

    double report(RoundingChanges& changes) const {
        changes.record(kSnapped, m_snapper.rounded);
        changes.record(kClamped, m_snapper.clampedCount);
        changes.record(kPointsMerged, m_merged);
        return m_snapper.largestShift;
    }

private:
    bool canStart(const std::optional<LocalEnvelope>& envelope) const {
        return envelope && !m_global.flat && m_snapper.isOnGrid(envelope->origin);
    }

    template <typename Snappable>
    void snapUnlessLocal(Snappable& object, std::optional<LocalEnvelope>& envelope) {
        if (canStart(envelope) && Snapper(localScope(*envelope, m_global), {}).isOnGrid(object))
            return;
        envelope.reset();
        m_snapper.snap(object);
    }

    void snapShape(Shape& shape, std::optional<LocalEnvelope>& envelope) {
        if (canStart(envelope) && chooseShapeCoding(shape, m_anyCoding, localScope(*envelope, m_global)))
            return;
        envelope.reset();
        if (!m_global.flat && !m_snapper.isOnGrid(shape.geometry) &&
            chooseShapeCoding(shape, m_anyCoding, m_global))
            return;
        m_snapper.snap(shape.geometry);
        if (auto* path = std::get_if<Path>(&shape.geometry))
            m_merged += mergePoints(*path);
    }

    GridScope m_global;
    Snapper m_snapper;
    CodingParameters m_anyCoding;
    std::size_t m_merged = 0;
};

}  // namespace

Point pictureSizeOn(const WvgDrawing& drawing, const Grid& grid) {
    const bool wide = drawing.width >= drawing.height;
    if (const auto* flat = std::get_if<FlatGrid>(&grid)) {
        const double step = wide ? drawing.width / flat->width : drawing.height / flat->height;
        return {step * flat->width, step * flat->height};
    }
    const double coded = ratioOf(nearestAspect(drawing.width, drawing.height));
    const double tall = drawing.size == DrawingSize::Character ? 1 : 1 / coded;
    const double ratio = wide ? coded : tall;
    return {std::max(drawing.width, drawing.height * ratio), std::max(drawing.height, drawing.width / ratio)};
}

double snapToGrid(WvgDrawing& drawing, const Grid& grid, RoundingChanges& changes) {
    const Point picture = pictureSizeOn(drawing, grid);
    for (const auto& [edge, length] :
         {std::pair(&drawing.width, picture.x), std::pair(&drawing.height, picture.y)})
        if (std::abs(*edge - length) > 1e-13 * length)
            changes.set(*edge, length, kPictureResized);
    drawing.grid = grid;
    ElementSnapper snapper(drawing, grid);
    forEachElement(drawing, [&](WvgElement& element) { snapper.snap(element); });
    return snapper.report(changes);
}

}  // namespace ems::wvg
