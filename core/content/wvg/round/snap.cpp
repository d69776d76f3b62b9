#include "core/content/wvg/round/snap.h"

#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/output.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kSnapped{"wvg-rounded", Severity::Note, "G.1.3",
                               sayN("Problem", "%n coordinate(s) or length(s) are rounded to the grid.")};
constexpr ProblemKind kPulledIn{
    "wvg-out-of-reach", Severity::Warning, "G.1.3",
    sayN("Problem", "%n coordinate(s) or length(s) lay beyond the grid's reach, and are now at its limit.")};
constexpr ProblemKind kPointsMerged{
    "wvg-points-merged", Severity::Note, "G.1.3",
    sayN("Problem", "%n point(s) that fell on their neighbours are left out.")};
constexpr ProblemKind kPictureResized{
    "wvg-aspect", Severity::Note, "G.1.3.1",
    sayN("Problem", "%n edge(s) of the picture moved, to give it a shape that the grid has.")};

struct Reach {
    std::int64_t least;
    std::int64_t most;
};

/// Flat coordinates and the offsets between them both have at most 15 bits.
Reach flatReach(const FlatGrid& grid) {
    const int steps = std::max(grid.width, grid.height);
    if (steps <= 8191)
        return {-8191, 8191};
    return {0, steps <= 16383 ? 16383 : 32767};
}

class Snapper {
public:
    Snapper(const Scope& scope, Reach flat) : m_scope(scope), m_flat(flat) {}

    void snap(Geometry& geometry) {
        forEachPoint(geometry, [&](Point& at) { point(at, reach(kX), reach(kY)); });
        std::optional<std::pair<double, double>> width;  // Before and after.
        forEachLength(geometry, [&](double& value, std::size_t direction) {
            const double given = value;
            if (width && same(given, width->first))  // A circle stays one, though the steps may differ.
                value = width->second;
            else
                length(value, direction, {0, m_scope.flat ? 32767 : reach(direction).most});
            width = {given, value};
        });
    }

    void snap(Transform& transform) {
        const Reach far{-mostTranslation(m_scope), mostTranslation(m_scope)};
        length(transform.translation.x, kX, far);
        length(transform.translation.y, kY, far);
        if (transform.centre)
            point(*transform.centre, m_scope.flat ? far : reach(kX), m_scope.flat ? far : reach(kY));
    }

    void snap(Motion& motion) {
        snap(motion.begin);
        snap(motion.end);
    }

    void snap(Reuse& reuse) {
        snap(reuse.transform);
        Array& array = reuse.array;
        const bool square = array.columns > 1 && same(array.width, array.height);
        length(array.width, kX, reach(kX));
        if (square)
            array.height = array.width;
        else
            length(array.height, kY, reach(kY));
    }

    void snap(Point& at) { point(at, reach(kX), reach(kY)); }

    /// Whether snapping would leave it as it is.
    template <typename Thing>
    bool holds(Thing thing) const {
        Snapper trial(m_scope, m_flat);
        trial.snap(thing);
        return trial.rounded + trial.pulledIn == 0;
    }

    double largestShift = 0;
    std::size_t rounded = 0;
    std::size_t pulledIn = 0;

private:
    Reach reach(std::size_t direction) const {
        return m_scope.flat ? m_flat : Reach{0, m_scope.lastLine(direction)};
    }

    void move(double& value, const Ruler& ruler, Reach within) {
        const std::int64_t nearest = ruler.nearest(value);
        const std::int64_t line = std::clamp(nearest, within.least, within.most);
        if (line != nearest)
            ++pulledIn;
        else if (!ruler.lineAt(value))
            ++rounded;
        largestShift = std::max(largestShift, std::abs(ruler.position(line) - value));
        value = ruler.position(line);
    }

    void point(Point& at, Reach x, Reach y) {
        move(at.x, m_scope.rulers[kX], x);
        move(at.y, m_scope.rulers[kY], y);
    }

    void length(double& value, std::size_t direction, Reach within) {
        move(value, Ruler(0, m_scope.rulers[direction].step()), within);
    }

    Scope m_scope;
    Reach m_flat;
};

std::size_t mergePoints(Path& path) {
    const std::size_t before = path.nodes.size();
    const auto together = [](const Node& a, const Node& b) { return a.onCurve && b.onCurve && a.at == b.at; };
    path.nodes.erase(std::ranges::unique(path.nodes, together).begin(), path.nodes.end());
    if (path.closed && path.nodes.size() > 1 && path.nodes.back().bulge == 0 &&
        together(path.nodes.front(), path.nodes.back()))
        path.nodes.pop_back();
    return before - path.nodes.size();
}

/// Snaps elements to the global grid, but for those that a finer one of the stream's already holds.
class ElementSnapper {
public:
    ElementSnapper(const Drawing& drawing, const Grid& grid)
        : m_global(globalScope(grid, drawing.width, drawing.height)),
          m_snapper(m_global, m_global.flat ? flatReach(std::get<FlatGrid>(grid)) : Reach{}),
          m_anyCoding{.size = drawing.size,
                      .kinds = (1U << kKindCount) - 1,
                      .redefines = drawing.size == DrawingSize::Standard} {}

    void snap(Element& element) {
        if (Transform* own = ownTransform(element);
            own && own->angle == 0 && own->scaleX == 1 && own->scaleY == 1)
            own->centre.reset();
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

    double report(Changes& changes) const {
        changes.note(kSnapped, m_snapper.rounded);
        changes.note(kPulledIn, m_snapper.pulledIn);
        changes.note(kPointsMerged, m_merged);
        return m_snapper.largestShift;
    }

private:
    bool canStart(const std::optional<LocalEnvelope>& envelope) const {
        return envelope && !m_global.flat && m_snapper.holds(envelope->origin);
    }

    template <typename Thing>
    void snapUnlessLocal(Thing& thing, std::optional<LocalEnvelope>& envelope) {
        if (canStart(envelope) && Snapper(localScope(*envelope, m_global), {}).holds(thing))
            return;
        envelope.reset();
        m_snapper.snap(thing);
    }

    void snapShape(Shape& shape, std::optional<LocalEnvelope>& envelope) {
        if (canStart(envelope) && chooseShapeCoding(shape, m_anyCoding, localScope(*envelope, m_global)))
            return;
        envelope.reset();
        if (!m_global.flat && !m_snapper.holds(shape.geometry) &&
            chooseShapeCoding(shape, m_anyCoding, m_global))
            return;
        m_snapper.snap(shape.geometry);
        if (auto* path = std::get_if<Path>(&shape.geometry))
            m_merged += mergePoints(*path);
    }

    Scope m_global;
    Snapper m_snapper;
    Coding m_anyCoding;
    std::size_t m_merged = 0;
};

}  // namespace

Point pictureOn(const Drawing& drawing, const Grid& grid) {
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

double snapToGrid(Drawing& drawing, const Grid& grid, Changes& changes) {
    const Point picture = pictureOn(drawing, grid);
    for (const auto& [edge, length] :
         {std::pair(&drawing.width, picture.x), std::pair(&drawing.height, picture.y)})
        if (std::abs(*edge - length) > 1e-13 * length)
            changes.set(*edge, length, kPictureResized);
    drawing.grid = grid;
    ElementSnapper snapper(drawing, grid);
    forEachElement(drawing, [&](Element& element) { snapper.snap(element); });
    return snapper.report(changes);
}

}  // namespace ems::wvg
