#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/write/output.h"

#include <cmath>
#include <utility>

namespace ems::wvg {

namespace {

class ShapeWriter {
public:
    ShapeWriter(WvgOutput& out, const ShapeStyle& style, const ShapeCoding& shapeCoding,
                const GridScope& scope)
        : m_out(out), m_style(style), m_line(shapeCoding.line), m_mode(shapeCoding.mode), m_scope(scope) {}

    void operator()(const Path& path) {
        start(path.closed ? WvgElementKind::Polygon : m_line);
        if (path.closed)
            m_out.put(std::ranges::find(kLineKinds, m_line) - kLineKinds.begin(), 2);
        if (m_line == WvgElementKind::Circular)
            arcs(path.nodes);
        else
            points(path.nodes);
    }

    void operator()(const Rectangle& rectangle) {
        simple(false, rectangle.center, rectangle.width, rectangle.height);
        m_out.flag(rectangle.rounded);
        m_out.angle(rectangle.angle);
    }

    void operator()(const Ellipse& ellipse) {
        simple(true, ellipse.center, ellipse.width, ellipse.height);
        m_out.angle(ellipse.angle);
    }

    void operator()(const RegularPolygon& polygon) {
        special(0, polygon.center, polygon.angle);
        m_out.put(polygon.vertices - 3, 3);
        length(polygon.diameter, kX);
    }

    void operator()(const Star& star) {
        special(1, star.center, star.angle);
        m_out.put(star.vertices - 3, 3);
        m_out.put(std::ranges::find(kVertexAngles, star.vertexAngle) - kVertexAngles.begin(), 2);
        length(star.diameter, kX);
    }

    void operator()(const GridShape& grid) {
        special(2, grid.center, grid.angle);
        extents(grid.width, grid.height);
        m_out.put(grid.rows - 1, 4);
        m_out.put(grid.columns - 1, 4);
    }

    void operator()(const TextShape& text) {
        start(WvgElementKind::TextShape);
        m_out.point(text.corner, m_scope);
        length(text.size, kY);
        m_out.angle(text.angle);
        m_out.string(text.characters, m_out.flag(needsUcs2(text.characters)));
    }

private:
    void start(WvgElementKind kind) {
        putType(m_out, kind);
        if (m_out.coding.redefines && !m_scope.local && m_out.flag(m_mode.resolution.has_value()))
            m_out.put(*m_mode.resolution, 3);
        else if (!m_scope.flat && m_out.coding.relative)
            m_out.flag(m_mode.relative);
        if (m_mode.relative)
            m_out.put(m_mode.levels[kX] << 1 | m_mode.levels[kY], 2);
        attributes();
    }

    void attributes() {
        const AttributeMask& mask = m_out.coding.attributes;
        const ColorCoding& byDefault = m_out.coding.colors;
        if (!mask.any() || !m_out.flag(!isPlain(m_style) || m_style.line != byDefault.line))
            return;
        if (mask.type)
            m_out.put(std::to_underlying(m_style.type), 2);
        if (mask.width)
            m_out.put(std::to_underlying(m_style.width), 2);
        if (mask.line && m_style.width != LineWidth::None)
            m_out.colorUnless(m_style.line, byDefault.line);
        if (mask.fill && m_out.flag(m_style.filled))
            m_out.colorUnless(m_style.fill, byDefault.fill);
    }

    void simple(bool ellipse, Point center, double width, double height) {
        start(WvgElementKind::SimpleShape);
        m_out.flag(ellipse);
        m_out.point(center, m_scope);
        extents(width, height);
    }

    void special(unsigned kind, Point center, double angle) {
        start(WvgElementKind::SpecialShape);
        m_out.point(center, m_scope);
        m_out.angle(angle);
        m_out.put(kind, 2);
    }

    unsigned offsetBits(std::size_t direction) const {
        return m_out.coding.offsetBits[direction][m_mode.levels[direction]];
    }

    void offset(std::int64_t value, unsigned needed, std::size_t direction) {
        m_out.required.offsetBits[direction] = std::max(m_out.required.offsetBits[direction], needed);
        ++m_out.required.offsets[direction];
        m_out.ok = m_out.ok && needed <= (m_scope.flat ? kMaxFlatBits : 4);
        m_out.put(value, offsetBits(direction));
    }

    void length(double value, std::size_t direction) {
        const std::int64_t steps = m_out.exact(multipleOf(value, stepOf(m_mode, m_scope, direction)));
        if (m_mode.relative)
            offset(steps, unsignedBits(static_cast<std::uint64_t>(steps)), direction);
        else
            m_out.coordinate(steps, direction, m_scope);
    }

    void extents(double width, double height) {
        length(width, kX);
        if (m_out.flag(!fuzzyEqual(width, height)))
            length(height, kY);
    }

    void absolutePoint(Point at) {
        m_out.point(at, m_scope);
        m_cursor = PathCursor(at, m_mode, m_scope);
    }

    /// Where a terminator could stand, dx must not look like one.
    void nextPoint(Point at, bool couldEnd) {
        if (!m_mode.relative)
            return m_out.point(at, m_scope);
        for (const std::size_t direction : {kX, kY}) {
            const std::int64_t line =
                m_out.exact(m_cursor.gridLines[direction].lineAt(componentOf(at, direction)));
            const std::int64_t steps = line - std::exchange(m_cursor.lines[direction], line);
            offset(steps, signedBits(couldEnd && direction == kX ? std::abs(steps) : steps), direction);
        }
    }

    void count(std::size_t points) {
        if (!m_scope.flat)
            return;
        m_out.required.countBits = std::max(m_out.required.countBits, unsignedBits(points));
        m_out.put(points, m_out.coding.countBits);
    }

    void points(std::span<const PathNode> nodes) {
        count(nodes.size() - 1);
        absolutePoint(nodes.front().at);
        for (const PathNode& node : nodes.subspan(1)) {
            if (!m_out.ok)
                return;
            if (m_line == WvgElementKind::Bezier)
                m_out.flag(node.onCurve);
            nextPoint(node.at, node.onCurve && !m_scope.flat);
        }
        if (m_scope.flat)
            return;
        if (m_line == WvgElementKind::Bezier)
            m_out.flag(true);
        if (m_mode.relative)
            offset(1 << (offsetBits(kX) - 1), 0, kX);
        else
            m_out.put(m_scope.lastLine(kX) + 1, m_scope.bits[kX]);
    }

    void arcs(std::span<const PathNode> nodes) {
        const unsigned bits = m_out.coding.curveBits;
        const auto straight =
            static_cast<std::size_t>(std::ranges::count(nodes.subspan(1), 0.0, &PathNode::bulge));
        const bool hint = m_out.flag(straight * bits > nodes.size() - (m_scope.flat ? 1 : 0));
        count(nodes.size() - 2);
        absolutePoint(nodes.front().at);
        for (std::size_t index = 1; index < nodes.size() && m_out.ok; ++index) {
            const PathNode& node = nodes[index];
            if (!hint || m_out.flag(node.bulge != 0))
                m_out.put(std::lround(node.bulge * m_out.coding.curveSteps()), bits);
            if (index == 1)
                absolutePoint(node.at);
            else
                nextPoint(node.at, false);
        }
        if (!m_scope.flat)
            m_out.put(0b11 << (bits - 1), bits + (hint ? 1 : 0));
    }

    WvgOutput& m_out;
    const ShapeStyle& m_style;
    WvgElementKind m_line;
    const PointMode& m_mode;
    const GridScope& m_scope;
    PathCursor m_cursor;
};

/// Tries the possible codings of a shape and keeps the shortest.
class ShapeCodingSearch {
public:
    ShapeCodingSearch(const Shape& shape, const CodingParameters& coding, const GridScope& scope)
        : m_shape(shape), m_coding(coding), m_scope(scope) {}

    void tryLine(WvgElementKind line) {
        if (!m_scope.flat)
            tryMode(line, {});
        if (m_coding.relative)
            tryMode(line, {true});
        if (m_coding.redefines && !m_scope.local)
            for (unsigned resolution = 0; resolution < kResolutions.size(); ++resolution)
                tryMode(line, {true, {}, resolution});
    }

    std::optional<ShapeCoding> best;

private:
    void tryMode(WvgElementKind line, const PointMode& mode) {
        ShapeCoding shapeCoding{line, mode};
        WvgOutput out(m_coding);
        putShape(out, m_shape, shapeCoding, m_scope);
        if (!out.ok || out.required.countBits > kMaxFlatBits)
            return;
        shapeCoding.offsetBits = out.required.offsetBits;
        shapeCoding.offsets = out.required.offsets;
        chooseLevels(shapeCoding, m_coding);
        // It was measured at level 1; a compact level 2 has one bit more.
        const std::size_t bits = out.size + shapeCoding.offsets[kX] * shapeCoding.mode.levels[kX] +
                                 shapeCoding.offsets[kY] * shapeCoding.mode.levels[kY];
        if (!best || bits < m_bestBits) {
            best = shapeCoding;
            m_bestBits = bits;
        }
    }

    const Shape& m_shape;
    const CodingParameters& m_coding;
    const GridScope& m_scope;
    std::size_t m_bestBits = 0;
};

}  // namespace

std::optional<ShapeCoding> chooseShapeCoding(const Shape& shape, const CodingParameters& coding,
                                             const GridScope& scope) {
    ShapeCodingSearch search(shape, coding, scope);
    const auto* path = std::get_if<Path>(&shape.geometry);
    const auto allowed = [&](WvgElementKind line) { return path->closed || coding.has(line); };
    if (!path) {
        search.tryLine(WvgElementKind::Polyline);
    } else if (hasArcs(*path)) {
        search.tryLine(WvgElementKind::Circular);
    } else if (hasControlPoints(*path)) {
        search.tryLine(WvgElementKind::Bezier);
    } else {
        // Any kind can be straight. The circular one has a second absolute point, which may shorten its
        // offsets.
        if (allowed(WvgElementKind::Polyline) || allowed(WvgElementKind::Bezier))
            search.tryLine(allowed(WvgElementKind::Polyline) ? WvgElementKind::Polyline
                                                             : WvgElementKind::Bezier);
        if (allowed(WvgElementKind::Circular) && path->nodes.size() > 1 && !(scope.flat && search.best))
            search.tryLine(WvgElementKind::Circular);
    }
    return search.best;
}

void chooseLevels(ShapeCoding& shape, const CodingParameters& coding) {
    for (const std::size_t direction : {kX, kY})
        shape.mode.levels[direction] = shape.offsetBits[direction] > coding.offsetBits[direction][0] ? 1 : 0;
}

void putShape(WvgOutput& out, const Shape& shape, const ShapeCoding& shapeCoding, const GridScope& scope) {
    std::visit(ShapeWriter(out, shape.style, shapeCoding, scope), shape.geometry);
}

}  // namespace ems::wvg
