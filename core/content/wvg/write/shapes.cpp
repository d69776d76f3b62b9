#include "core/content/wvg/round/mend.h"
#include "core/content/wvg/write/output.h"

#include <cmath>
#include <utility>

namespace ems::wvg {

namespace {

class ShapeWriter {
public:
    ShapeWriter(Output& out, const Style& style, const ShapeCoding& how, const Scope& scope)
        : m_out(out), m_style(style), m_line(how.line), m_mode(how.mode), m_scope(scope) {}

    void operator()(const Path& path) {
        start(path.closed ? Kind::Polygon : m_line);
        if (path.closed)
            m_out.put(std::ranges::find(kLineKinds, m_line) - kLineKinds.begin(), 2);
        if (m_line == Kind::Circular)
            arcs(path.nodes);
        else
            points(path.nodes);
    }

    void operator()(const Rectangle& rectangle) {
        simple(false, rectangle.centre, rectangle.width, rectangle.height);
        m_out.flag(rectangle.rounded);
        m_out.angle(rectangle.angle);
    }

    void operator()(const Ellipse& ellipse) {
        simple(true, ellipse.centre, ellipse.width, ellipse.height);
        m_out.angle(ellipse.angle);
    }

    void operator()(const RegularPolygon& polygon) {
        special(0, polygon.centre, polygon.angle);
        m_out.put(polygon.vertices - 3, 3);
        length(polygon.diameter, kX);
    }

    void operator()(const Star& star) {
        special(1, star.centre, star.angle);
        m_out.put(star.vertices - 3, 3);
        m_out.put(std::ranges::find(kVertexAngles, star.vertexAngle) - kVertexAngles.begin(), 2);
        length(star.diameter, kX);
    }

    void operator()(const GridShape& grid) {
        special(2, grid.centre, grid.angle);
        extents(grid.width, grid.height);
        m_out.put(grid.rows - 1, 4);
        m_out.put(grid.columns - 1, 4);
    }

    void operator()(const Text& text) {
        start(Kind::Text);
        m_out.point(text.corner, m_scope);
        length(text.size, kY);
        m_out.angle(text.angle);
        m_out.string(text.characters, m_out.flag(needsUcs2(text.characters)));
    }

private:
    void start(Kind kind) {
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
        const ColourCoding& usual = m_out.coding.colours;
        if (!mask.any() || !m_out.flag(!isPlain(m_style) || m_style.line != usual.line))
            return;
        if (mask.type)
            m_out.put(std::to_underlying(m_style.type), 2);
        if (mask.width)
            m_out.put(std::to_underlying(m_style.width), 2);
        if (mask.line && m_style.width != LineWidth::None)
            m_out.colourUnless(m_style.line, usual.line);
        if (mask.fill && m_out.flag(m_style.filled))
            m_out.colourUnless(m_style.fill, usual.fill);
    }

    void simple(bool ellipse, Point centre, double width, double height) {
        start(Kind::SimpleShape);
        m_out.flag(ellipse);
        m_out.point(centre, m_scope);
        extents(width, height);
    }

    void special(unsigned kind, Point centre, double angle) {
        start(Kind::SpecialShape);
        m_out.point(centre, m_scope);
        m_out.angle(angle);
        m_out.put(kind, 2);
    }

    unsigned offsetBits(std::size_t direction) const {
        return m_out.coding.offsetBits[direction][m_mode.levels[direction]];
    }

    void offset(std::int64_t value, unsigned needed, std::size_t direction) {
        m_out.needs.offsetBits[direction] = std::max(m_out.needs.offsetBits[direction], needed);
        ++m_out.needs.offsets[direction];
        m_out.ok = m_out.ok && needed <= (m_scope.flat ? kMostFlatBits : 4);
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
        if (m_out.flag(!same(width, height)))
            length(height, kY);
    }

    void absolutePoint(Point at) {
        m_out.point(at, m_scope);
        m_cursor = Cursor(at, m_mode, m_scope);
    }

    /// Where a terminator could stand, dx must not look like one.
    void nextPoint(Point at, bool couldEnd) {
        if (!m_mode.relative)
            return m_out.point(at, m_scope);
        for (const std::size_t direction : {kX, kY}) {
            const std::int64_t line = m_out.exact(m_cursor.rulers[direction].lineAt(along(at, direction)));
            const std::int64_t steps = line - std::exchange(m_cursor.lines[direction], line);
            offset(steps, signedBits(couldEnd && direction == kX ? std::abs(steps) : steps), direction);
        }
    }

    void count(std::size_t points) {
        if (!m_scope.flat)
            return;
        m_out.needs.countBits = std::max(m_out.needs.countBits, unsignedBits(points));
        m_out.put(points, m_out.coding.countBits);
    }

    void points(std::span<const Node> nodes) {
        count(nodes.size() - 1);
        absolutePoint(nodes.front().at);
        for (const Node& node : nodes.subspan(1)) {
            if (!m_out.ok)
                return;
            if (m_line == Kind::Bezier)
                m_out.flag(node.onCurve);
            nextPoint(node.at, node.onCurve && !m_scope.flat);
        }
        if (m_scope.flat)
            return;
        if (m_line == Kind::Bezier)
            m_out.flag(true);
        if (m_mode.relative)
            offset(1 << (offsetBits(kX) - 1), 0, kX);
        else
            m_out.put(m_scope.lastLine(kX) + 1, m_scope.bits[kX]);
    }

    void arcs(std::span<const Node> nodes) {
        const unsigned bits = m_out.coding.curveBits;
        const auto straight =
            static_cast<std::size_t>(std::ranges::count(nodes.subspan(1), 0.0, &Node::bulge));
        const bool hint = m_out.flag(straight * bits > nodes.size() - (m_scope.flat ? 1 : 0));
        count(nodes.size() - 2);
        absolutePoint(nodes.front().at);
        for (std::size_t index = 1; index < nodes.size() && m_out.ok; ++index) {
            const Node& node = nodes[index];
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

    Output& m_out;
    const Style& m_style;
    Kind m_line;
    const PointMode& m_mode;
    const Scope& m_scope;
    Cursor m_cursor;
};

/// Tries one way after another, and keeps the shortest.
class ShapeTrials {
public:
    ShapeTrials(const Shape& shape, const Coding& coding, const Scope& scope)
        : m_shape(shape), m_coding(coding), m_scope(scope) {}

    void tryLine(Kind line) {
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
    void tryMode(Kind line, const PointMode& mode) {
        ShapeCoding how{line, mode};
        Output out(m_coding);
        putShape(out, m_shape, how, m_scope);
        if (!out.ok || out.needs.countBits > kMostFlatBits)
            return;
        how.offsetBits = out.needs.offsetBits;
        how.offsets = out.needs.offsets;
        chooseLevels(how, m_coding);
        // It was measured at level 1; a compact level 2 has one bit more.
        const std::size_t bits =
            out.size + how.offsets[kX] * how.mode.levels[kX] + how.offsets[kY] * how.mode.levels[kY];
        if (!best || bits < m_fewest) {
            best = how;
            m_fewest = bits;
        }
    }

    const Shape& m_shape;
    const Coding& m_coding;
    const Scope& m_scope;
    std::size_t m_fewest = 0;
};

}  // namespace

std::optional<ShapeCoding> chooseShapeCoding(const Shape& shape, const Coding& coding, const Scope& scope) {
    ShapeTrials trials(shape, coding, scope);
    const auto* path = std::get_if<Path>(&shape.geometry);
    const auto allowed = [&](Kind line) { return path->closed || coding.has(line); };
    if (!path) {
        trials.tryLine(Kind::Polyline);
    } else if (hasArcs(*path)) {
        trials.tryLine(Kind::Circular);
    } else if (hasControlPoints(*path)) {
        trials.tryLine(Kind::Bezier);
    } else {
        // Any kind can be straight. The circular one has a second absolute point, which may shorten its
        // offsets.
        if (allowed(Kind::Polyline) || allowed(Kind::Bezier))
            trials.tryLine(allowed(Kind::Polyline) ? Kind::Polyline : Kind::Bezier);
        if (allowed(Kind::Circular) && path->nodes.size() > 1 && !(scope.flat && trials.best))
            trials.tryLine(Kind::Circular);
    }
    return trials.best;
}

void chooseLevels(ShapeCoding& shape, const Coding& coding) {
    for (const std::size_t direction : {kX, kY})
        shape.mode.levels[direction] = shape.offsetBits[direction] > coding.offsetBits[direction][0] ? 1 : 0;
}

void putShape(Output& out, const Shape& shape, const ShapeCoding& how, const Scope& scope) {
    std::visit(ShapeWriter(out, shape.style, how, scope), shape.geometry);
}

}  // namespace ems::wvg
