#include "core/content/wvg/read/productions.h"

#include <algorithm>
#include <utility>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNothingPainted{
    "wvg-no-line", Severity::Warning, "G.3",
    say("Problem", "A shape has neither a line nor a fill; “no line” is valid only with a fill.")};

constexpr ProblemKind kBadCurve{
    "wvg-bad-curve", Severity::Error, "G.6",
    say("Problem", "A curve offset of %1 is more than a half circle. A half circle is drawn.")};
constexpr ProblemKind kThirdControl{
    "wvg-bad-curve", Severity::Error, "G.6",
    say("Problem", "A Bezier curve has three control points in a row. It is drawn only up to them.")};
constexpr ProblemKind kOpenEnd{
    "wvg-bad-curve", Severity::Error, "G.6",
    say("Problem", "A Bezier polyline ends on a control point. Its last piece is left out.")};

constexpr std::array kPointModeNames{say("Field", "Absolute"), say("Field", "Relative")};
constexpr std::array kPolygonNames{say("Field", "Polyline"), say("Field", "Circular polyline"),
                                   say("Field", "Bezier polyline")};
constexpr std::array kSimpleNames{say("Field", "Rectangle"), say("Field", "Ellipse")};
constexpr std::array kSpecialNames{say("Field", "Regular polygon"), say("Field", "Star"),
                                   say("Field", "Grid")};

constexpr FieldSpec kRedefineField{"redefine-resolution", say("Field", "Redefines the resolution"), "G.1.3.1",
                                   1, yesOrNo};
constexpr FieldSpec kPointModeField{"point-mode", say("Field", "Point mode"), "G.1.3.3", 1,
                                    nameFromList<kPointModeNames>};
constexpr FieldSpec kOffsetUseField{"offset-bit-use", say("Field", "Offset bit use"), "G.6", 2};
constexpr FieldSpec kAttributesField{"attributes", say("Field", "Attributes"), "G.3"};
constexpr FieldSpec kPolygonKindField{"polygon-kind", say("Field", "Kind of polygon"), "", 2,
                                      nameFromList<kPolygonNames>};
constexpr FieldSpec kCurveHintField{"curve-hint", say("Field", "Straight pieces are flagged"), "", 1,
                                    yesOrNo};
constexpr FieldSpec kPointCountField{"point-count", say("Field", "Number of further points")};
constexpr FieldSpec kFirstPointField{"first-point", say("Field", "First point")};
constexpr FieldSpec kNextPointField{"point", say("Field", "Next point")};
constexpr FieldSpec kOffsetField{"offset", say("Field", "Offset")};
constexpr std::array<FieldSpec, 2> kOffsetFields{
    {{"dx", say("Field", "X offset")}, {"dy", say("Field", "Y offset")}}};
constexpr FieldSpec kCurveField{"curve-offset", say("Field", "Curve offset")};
constexpr FieldSpec kOnCurveField{"on-curve", say("Field", "On the curve"), "", 1, yesOrNo};
constexpr FieldSpec kTerminatorField{"terminator", say("Field", "Terminator"), "G.6", 0,
                                     [](unsigned) { return say("Field", "No more points")(); }};
constexpr FieldSpec kSimpleKindField{"shape-kind", say("Field", "Kind of shape"), "", 1,
                                     nameFromList<kSimpleNames>};
constexpr FieldSpec kSpecialKindField{"shape-kind", say("Field", "Kind of shape"), "", 2,
                                      nameFromList<kSpecialNames>};
constexpr FieldSpec kCenterField{"centre", say("Field", "Centre")};
constexpr FieldSpec kWidthField{"width", say("Field", "Width")};
constexpr FieldSpec kHeightField{"height", say("Field", "Height")};
constexpr FieldSpec kRoundedField{"rounded", say("Field", "Round corners"), "", 1, yesOrNo};
constexpr FieldSpec kVerticesField{"vertices", say("Field", "Vertices"), "", 3, countFrom<3>};
constexpr FieldSpec kVertexAngleField{"vertex-angle", say("Field", "Vertex angle"), "", 2,
                                      [](unsigned code) { return degreesMeaning(kVertexAngles[code]); }};
constexpr FieldSpec kDiameterField{"diameter", say("Field", "Diameter")};
constexpr FieldSpec kCellRowsField{"rows", say("Field", "Rows"), "", 4, countFrom<1>};
constexpr FieldSpec kCellColumnsField{"columns", say("Field", "Columns"), "", 4, countFrom<1>};
constexpr FieldSpec kCornerField{"corner", say("Field", "Top left corner")};
constexpr FieldSpec kFontSizeField{"font-size", say("Field", "Font size")};

PointMode readPointMode(WvgInput& in) {
    const CodingParameters& coding = in.coding;
    PointMode mode;
    if (coding.redefines && !in.scope.local && in.flag(kRedefineField))
        mode.resolution = in.fields.read(field::kResolution);
    mode.relative = in.scope.flat || mode.resolution || (coding.relative && in.flag(kPointModeField));
    if (mode.relative) {
        const unsigned use = in.fields.read(kOffsetUseField);
        mode.levels = {use >> 1, use & 1};
        in.fields.annotate([&](Field& field) {
            field.meaning = say("Field", "Offsets of %1 and %2 bits")(coding.offsetBits[kX][mode.levels[kX]],
                                                                      coding.offsetBits[kY][mode.levels[kY]]);
        });
    }
    return mode;
}

ShapeStyle readAttributeSet(WvgInput& in, ShapeStyle style) {
    const AttributeMask& mask = in.coding.attributes;
    if (mask.type)
        style.type = readLineType(in);
    if (mask.width)
        style.width = readLineWidth(in);
    if (mask.line && style.width != LineWidth::None)
        style.line = in.optionalColor(field::kLineColor).value_or(style.line);
    style.filled = mask.fill && in.flag(field::kFilled);
    if (style.filled)
        style.fill = in.optionalColor(field::kFillColor).value_or(style.fill);
    else if (style.width == LineWidth::None && in.fields.ok())
        in.reportOnce(kNothingPainted(), {in.fields.position() - 1, 1});
    return style;
}

ShapeStyle readStyle(WvgInput& in) {
    const ShapeStyle byDefault{.line = in.coding.colors.line, .fill = in.coding.colors.fill};
    if (!in.coding.attributes.any())
        return byDefault;
    return in.optional(kAttributesField, [&] { return readAttributeSet(in, byDefault); }).value_or(byDefault);
}

/// Reads what follows the header of a basic element.
class GeometryReader {
public:
    GeometryReader(WvgInput& in, const PointMode& mode) : m_in(in), m_mode(mode) {}

    Path path(WvgElementKind kind, bool closed) {
        m_path.closed = closed;
        const bool hint = kind == WvgElementKind::Circular && m_in.flag(kCurveHintField);
        m_left = m_in.scope.flat ? m_in.number(kPointCountField, m_in.coding.countBits) : 0;
        add({absolutePoint(kFirstPointField)});
        if (kind == WvgElementKind::Circular)
            readArcs(hint);
        else if (kind == WvgElementKind::Bezier)
            readCurves();
        else
            while (morePoints(false))
                add({nextPoint()});
        return std::move(m_path);
    }

    Geometry simpleShape() {
        const bool ellipse = m_in.flag(kSimpleKindField);
        const Point center = m_in.point(kCenterField, m_in.scope);
        const auto [width, height] = extents();
        if (ellipse)
            return Ellipse{center, width, height, m_in.angle()};
        const bool rounded = m_in.flag(kRoundedField);
        return Rectangle{center, width, height, m_in.angle(), rounded};
    }

    Geometry specialShape() {
        const Point center = m_in.point(kCenterField, m_in.scope);
        const double angle = m_in.angle();
        const unsigned kind = m_in.fields.read(kSpecialKindField);
        const auto count = [&](const FieldSpec& spec) { return static_cast<int>(m_in.fields.read(spec)); };
        if (kind == 3)
            m_in.reportFatal(kReservedValue(kSpecialKindField.title, kind));
        if (kind == 2) {
            const auto [width, height] = extents();
            return GridShape{
                center, width, height, angle, count(kCellRowsField) + 1, count(kCellColumnsField) + 1};
        }
        const int vertices = count(kVerticesField) + 3;
        if (kind == 0)
            return RegularPolygon{center, length(kDiameterField, kX), angle, vertices};
        const int vertexAngle = kVertexAngles[m_in.fields.read(kVertexAngleField)];
        return Star{center, length(kDiameterField, kX), angle, vertices, vertexAngle};
    }

    TextShape text() {
        return {m_in.point(kCornerField, m_in.scope), length(kFontSizeField, kY), m_in.angle(),
                m_in.string(m_in.flag(field::kCodeMode))};
    }

private:
    unsigned offsetBits(std::size_t direction) const {
        return m_in.coding.offsetBits[direction][m_mode.levels[direction]];
    }

    double length(const FieldSpec& spec, std::size_t direction) {
        const std::size_t start = m_in.fields.position();
        const std::int64_t steps = m_mode.relative ? m_in.number(spec, offsetBits(direction))
                                                   : m_in.coordinate(spec, direction, m_in.scope);
        const double value = static_cast<double>(steps) * stepOf(m_mode, m_in.scope, direction);
        m_in.setMeaning(start, [&] { return m_in.lengthMeaning(value, direction); });
        return value;
    }

    std::pair<double, double> extents() {
        const double width = length(kWidthField, kX);
        return {width, m_in.optional(kHeightField, [&] { return length(kHeightField, kY); }).value_or(width)};
    }

    Point absolutePoint(const FieldSpec& spec) {
        const Point at = m_in.point(spec, m_in.scope);
        m_cursor = PathCursor(at, m_mode, m_in.scope);
        return at;
    }

    Point nextPoint() {
        if (!m_mode.relative)
            return m_in.point(kNextPointField, m_in.scope);
        const std::size_t start = m_in.fields.position();
        {
            const FieldReader::Group group(m_in.fields, kOffsetField);
            for (const std::size_t direction : {kX, kY})
                m_cursor.lines[direction] +=
                    m_in.signedNumber(kOffsetFields[direction], offsetBits(direction));
        }
        const Point at{m_cursor.gridLines[kX].position(m_cursor.lines[kX]),
                       m_cursor.gridLines[kY].position(m_cursor.lines[kY])};
        m_in.setMeaning(start, [&] { return m_in.pointMeaning(at); });
        return at;
    }

    void add(const PathNode& node) {
        if (m_in.fields.ok())
            m_path.nodes.push_back(node);
    }

    /// Whether the path has more points. Flat coordinates use a count. Compact ones end with `terminator`,
    /// preceded by a 1 bit if `flagged`, which this consumes.
    bool more(unsigned terminator, unsigned bits, bool flagged) {
        if (!m_in.fields.ok())
            return false;
        if (m_in.scope.flat)
            return m_left-- > 0;
        const unsigned flag = flagged ? 1 : 0;
        if (m_in.peek(bits + flag) != (flag << bits | terminator))
            return true;
        m_in.number(kTerminatorField, flag);
        m_in.number(kTerminatorField, bits);
        return false;
    }

    bool morePoints(bool flagged) {
        const unsigned bits = m_mode.relative ? offsetBits(kX) : m_in.scope.bits[kX];
        return more(m_mode.relative ? (1U << bits) / 2 : (1U << bits) - 1, bits, flagged);
    }

    double curveOffset(bool hint) {
        const auto read = [&] {
            const int steps = m_in.coding.curveSteps();
            const int value = m_in.signedNumber(kCurveField, m_in.coding.curveBits);
            m_in.fields.annotate(
                [&](Field& field) { field.meaning = say("Field", "%1/%2 of the chord")(value, steps); });
            if (value < -steps / 2)
                m_in.reportError(kBadCurve(value));
            return std::max(-0.5, static_cast<double>(value) / steps);
        };
        return hint ? m_in.optional(kCurveField, read).value_or(0) : read();
    }

    void readArcs(bool hint) {
        const double first = curveOffset(hint);
        add({.at = absolutePoint(kNextPointField), .bulge = first});
        while (more(1U << (m_in.coding.curveBits - 1), m_in.coding.curveBits, hint)) {
            const double bulge = curveOffset(hint);
            add({.at = nextPoint(), .bulge = bulge});
        }
    }

    void readCurves() {
        int controls = 0;
        bool broken = false;
        while (morePoints(true)) {
            const bool onCurve = m_in.flag(kOnCurveField);
            controls = onCurve ? 0 : controls + 1;
            if (controls == 3 && !std::exchange(broken, true))
                m_in.reportError(kThirdControl());
            const Point at = nextPoint();
            if (!broken)
                add({at, onCurve});
        }
        if (!m_path.closed && controls > 0 && !broken)
            m_in.reportError(kOpenEnd());
        if (!m_path.closed || broken || !m_in.fields.ok())
            while (!m_path.nodes.empty() && !m_path.nodes.back().onCurve)
                m_path.nodes.pop_back();
    }

    WvgInput& m_in;
    PointMode m_mode;
    Path m_path;
    std::int64_t m_left = 0;
    PathCursor m_cursor;
};

Geometry readGeometry(WvgInput& in, WvgElementKind kind, const PointMode& mode) {
    GeometryReader reader(in, mode);
    switch (kind) {
    case WvgElementKind::SimpleShape: return reader.simpleShape();
    case WvgElementKind::SpecialShape: return reader.specialShape();
    case WvgElementKind::TextShape: return reader.text();
    case WvgElementKind::Polygon: break;
    default: return reader.path(kind, false);
    }
    const unsigned code = in.fields.read(kPolygonKindField);
    if (code < kLineKinds.size())
        return reader.path(kLineKinds[code], true);
    in.reportFatal(kReservedValue(kPolygonKindField.title, code));
    return Path{};
}

}  // namespace

std::optional<Shape> readShape(WvgInput& in, WvgElementKind kind) {
    const PointMode mode = readPointMode(in);
    const ShapeStyle style = readStyle(in);
    Shape shape{readGeometry(in, kind, mode), style};
    const auto* path = std::get_if<Path>(&shape.geometry);
    if (in.fields.ok() || (path && path->nodes.size() > 1))
        return shape;
    return std::nullopt;
}

}  // namespace ems::wvg
