#include "core/media/vector/svg/import/outline_reader.h"

#include "core/base/bytes/limits.h"
#include "core/media/vector/svg/import/cairo_values.h"
#include "core/media/vector/svg/import/svg_index.h"
#include "core/media/vector/svg/tracing/mask.h"

#include <QPainter>

#include <numeric>

namespace ems::svg {

namespace {

constexpr double kFlatness = 0.06;  ///< In the picture's units: a tenth of the finest tolerance.
constexpr std::size_t kMaxShapes = 0x7FFF;
constexpr double kMaxDashes = 2000;
/// Finding regions takes time and memory for each crossing. An outline can cross itself about as often as the
/// square of its length, measured in picture sides. The sum of those squares is limited to the square of
/// this.
constexpr double kMaxOutlineLength = 500;

constexpr ProblemKind kGradient{
    "svg-gradient", Severity::Warning, "G.3",
    say("Svg", "WVG has no gradients, so each becomes bands of flat colour: more detail gives more.")};
constexpr ProblemKind kOpacity{
    "svg-opacity", Severity::Warning, "G.3",
    say("Svg", "WVG has no opacity, so translucent shapes take the colours that they show.")};
constexpr ProblemKind kPattern{"svg-pattern", Severity::Warning, "G.3",
                               say("Svg", "WVG has no patterns, so each is traced.")};
constexpr ProblemKind kImage{
    "svg-image", Severity::Warning, "G.2",
    say("Svg", "WVG has no pixel images, filters or blend modes, so what they show is traced.")};
constexpr ProblemKind kTooManyShapes{
    "too-many-elements", Severity::Error, "G.6",
    say("Svg", "The picture has more than the %1 shapes that a drawing can hold.")};
constexpr ProblemKind kTooComplex{"svg-too-intricate", Severity::Error, "",
                                  say("Svg", "The outlines pass the limit of %1 points, or are as tangled "
                                             "as one line %2 times as long as the picture.")};
constexpr ProblemKind kFineDashes{"svg-dashes", Severity::Warning, "G.3",
                                  say("Svg", "A line with more than %1 dashes is drawn solid.")};

/// The length through a path's control points, which is at least its own. QPainterPath::length() halves a
/// curve until it is exact to 0.01, and never gets there with huge coordinates.
double controlLengthOf(const QPainterPath& path) {
    double length = 0;
    for (int index = 1; index < path.elementCount(); ++index)
        if (!path.elementAt(index).isMoveTo())
            length += QLineF(path.elementAt(index - 1), path.elementAt(index)).length();
    return length;
}

wvg::LineType lineTypeOf(const QPen& pen) {
    if (pen.dashPattern().empty())
        return wvg::LineType::Solid;
    return pen.dashPattern().front() <= 1.5 ? wvg::LineType::Dotted : wvg::LineType::Dashed;
}

/// What the groups around an element do to it.
struct GroupState {
    QTransform transform;
    std::shared_ptr<const std::vector<Region>> clip;  ///< Null for none.
    bool translucent = false;
    QString fill;  ///< Glyphs inherit theirs.
    std::size_t depth = 0;
};

class OutlineReader {
public:
    OutlineReader(const XmlNode& root, QSizeF size, Problems& notes)
        : m_index(root), m_picture({}, size), m_notes(notes) {
        visit(root, {});
    }

    Result<std::vector<PaintedShape>> take() && {
        return m_error ? Result<std::vector<PaintedShape>>(fail(*m_error)) : std::move(m_shapes);
    }

private:
    void visit(const XmlNode& node, GroupState state) {
        if (m_error ||
            isOneOf(node.name, u" defs clipPath mask filter pattern linearGradient radialGradient "))
            return;
        if (++state.depth > 8 * limits::kNesting || ++m_visits > limits::kExpandedElements) {
            m_error = problem::kTooMany(limits::kExpandedElements);
            return;
        }
        // Newer versions of Cairo compose blend modes with a filter.
        if (node.attributes.contains(u"filter"_qs)) {
            noteOnce(m_notes, kImage());
            return;
        }
        enter(node, state);
        if (const XmlNode* target = node.name == u"use" ? m_index.targetOf(node) : nullptr) {
            state.transform.translate(cairo::numberOf(node, u"x"_qs), cairo::numberOf(node, u"y"_qs));
            visit(*target, state);
        } else if (node.name == u"image") {
            noteOnce(m_notes, kImage());
            add(state.transform.map(cairo::outlineOf(node)), {.paint = PaintKind::Translucent}, state);
        } else if (node.name == u"path" || node.name == u"rect") {
            fillAndStroke(node, state);
        }
        for (const XmlNode& child : node.children)
            visit(child, state);
    }

    const XmlNode* referredBy(const XmlNode& node, const QString& property) const {
        return m_index.find(cairo::idIn(cairo::propertyOf(node, property)));
    }

    void enter(const XmlNode& node, GroupState& state) {
        state.transform = cairo::transformOf(node) * state.transform;
        if (const QString fill = cairo::propertyOf(node, u"fill"_qs); !fill.isEmpty())
            state.fill = fill;
        if (const XmlNode* clip = referredBy(node, u"clip-path"_qs)) {
            // Cairo names the rule on the group or, in newer versions, on the path.
            for (const XmlNode& part : clip->children) {
                QPainterPath path = (cairo::transformOf(part) * state.transform).map(cairo::outlineOf(part));
                const bool evenOdd = cairo::propertyOf(node, u"clip-rule"_qs) == u"evenodd" ||
                                     cairo::propertyOf(part, u"clip-rule"_qs) == u"evenodd";
                path.setFillRule(evenOdd ? Qt::OddEvenFill : Qt::WindingFill);
                clipTo(regionsIn(path), state);
            }
        }
        if (const XmlNode* mask = referredBy(node, u"mask"_qs))
            applyMask(*mask, state);
    }

    void clipTo(std::vector<Region> regions, GroupState& state) const {
        if (areaOf(regions) < m_picture.width() * m_picture.height() - kArtworkSide)
            state.clip = std::make_shared<const std::vector<Region>>(
                state.clip ? intersectionOf(regions, *state.clip) : std::move(regions));
    }

    /// librsvg turns a mask into an image. Any other mask that Cairo writes is a group's opacity.
    void applyMask(const XmlNode& mask, GroupState& state) {
        const XmlNode* part = &mask;
        QTransform transform = state.transform;
        for (std::size_t depth = 0; part && part->name != u"image" && depth < limits::kNesting; ++depth) {
            part = part->name == u"use"     ? m_index.targetOf(*part)
                   : part->children.empty() ? nullptr
                                            : &part->children.front();
            transform = part ? cairo::transformOf(*part) * transform : transform;
        }
        const QImage alpha =
            part ? QImage::fromData(
                       QByteArray::fromBase64(part->attributes.value(u"href"_qs).section(u',', 1).toLatin1()),
                       "png")
                 : QImage();
        if (alpha.isNull() || !clipToMask(alpha, transform, state)) {
            state.translucent = true;
            noteOnce(m_notes, kOpacity());
        }
    }

    /// Returns whether the mask is a shape, with nothing translucent but its edge.
    bool clipToMask(const QImage& alpha, const QTransform& transform, GroupState& state) const {

        QImage placed((m_picture.size() * kPixelsPerUnit).toSize().expandedTo({1, 1}),
                      QImage::Format_ARGB32_Premultiplied);
        placed.fill(Qt::transparent);
        QPainter painter(&placed);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setTransform(transform * QTransform::fromScale(kPixelsPerUnit, kPixelsPerUnit));
        painter.drawImage(0, 0, alpha);
        painter.end();
        const auto above = [&](int level) {
            return tracing::maskWhere(
                placed.rect(), [&](QPoint at) { return qAlpha(tracing::colorAt(placed, at)) > level; });
        };
        const tracing::Mask any = above(8);
        const bool isShape = any.count() - above(247).count() <= 2 * any.perimeter();
        clipTo(tracing::outlinesOf(isShape ? above(127) : any, m_picture.size(), 1), state);
        return isShape;
    }

    std::optional<PaintedShape> paintOf(const QString& value, double opacity, const GroupState& state) {
        const XmlNode* server = m_index.find(cairo::idIn(value));
        PaintedShape painted{{cairo::colorIn(value)}};
        if ((!server && !painted.shape.color.isValid()) || opacity <= 0)
            return std::nullopt;
        if (server) {
            const bool opaque =
                server->name != u"pattern" && std::ranges::all_of(server->children, [](const XmlNode& stop) {
                    return cairo::numberOf(stop, u"stop-opacity"_qs, 1) > 0.99;
                });
            noteOnce(m_notes, server->name == u"pattern" ? kPattern() : kGradient());
            painted.paint = opaque ? PaintKind::Gradient : PaintKind::Translucent;
        }
        if (opacity < 0.99)
            noteOnce(m_notes, kOpacity());
        if (opacity < 0.99 || state.translucent)
            painted.paint = PaintKind::Translucent;
        return painted;
    }

    void fillAndStroke(const XmlNode& node, const GroupState& state) {
        const QPainterPath path = cairo::outlineOf(node);
        const QPainterPath placed = state.transform.map(path);
        if (auto fill = paintOf(state.fill, cairo::numberOf(node, u"fill-opacity"_qs, 1), state);
            fill && add(placed, std::move(*fill), state))
            m_lastFill = placed.controlPointRect();
        auto stroke = paintOf(cairo::propertyOf(node, u"stroke"_qs),
                              cairo::numberOf(node, u"stroke-opacity"_qs, 1), state);
        const double scale = std::sqrt(std::abs(state.transform.determinant()));
        // The stroker is exact only to a fraction of a unit, so it works at the picture's scale.
        QPen pen = cairo::penOf(node, scale);
        if (!stroke || !(pen.widthF() > 0))
            return;
        const QRectF bounds = placed.controlPointRect();
        const bool outlinesFill = (bounds.topLeft() - m_lastFill.topLeft()).manhattanLength() +
                                      (bounds.bottomRight() - m_lastFill.bottomRight()).manhattanLength() <
                                  1;
        const auto staysWithin = [&](double margin) {
            return m_picture.adjusted(-margin, -margin, margin, margin)
                .contains(bounds.adjusted(-1, -1, 1, 1));
        };
        // Cairo's numbers overflow there. Whatever shows of such a stroke is traced.
        if (!staysWithin(kMaxOutlineLength * kArtworkSide))
            return;
        if (staysWithin(kArtworkSide))
            stroke->shape.stroke = {drawing::flatten(placed, kFlatness), pen.widthF(), lineTypeOf(pen),
                                    pen.capStyle() == Qt::RoundCap && pen.joinStyle() == Qt::RoundJoin,
                                    outlinesFill};

        const QList<qreal> dashes = pen.dashPattern();
        const double period = std::reduce(dashes.begin(), dashes.end()) * pen.widthF();
        if (!dashes.empty() && !(controlLengthOf(placed) < period * kMaxDashes)) {
            noteOnce(m_notes, kFineDashes(static_cast<int>(kMaxDashes)));
            pen.setStyle(Qt::SolidLine);
        }
        QPainterPathStroker stroker(pen);
        stroker.setCurveThreshold(0.02);
        const QTransform enlarged = QTransform::fromScale(scale, scale);
        QPainterPath area =
            (enlarged.inverted() * state.transform).map(stroker.createStroke(enlarged.map(path)));
        area.setFillRule(Qt::WindingFill);
        add(area, std::move(*stroke), state);
    }

    std::vector<Region> regionsIn(const QPainterPath& area) {
        if (m_error || !area.controlPointRect().intersects(m_picture))
            return {};
        const QList<QPolygonF> loops = drawing::flatten(area, kFlatness);
        double length = 0;
        for (const QPolygonF& loop : loops) {
            m_points += loop.size();
            for (qsizetype index = 1; index < loop.size(); ++index)
                length += std::min(drawing::lengthOf(loop[index] - loop[index - 1]), kArtworkSide);
        }
        m_complexity += std::pow(length / kArtworkSide, 2);
        if (m_points > limits::kExpandedElements || !(m_complexity < kMaxOutlineLength * kMaxOutlineLength))
            m_error = kTooComplex(limits::kExpandedElements, static_cast<int>(kMaxOutlineLength));
        return m_error ? std::vector<Region>{} : regionsOf(loops, area.fillRule(), m_picture);
    }

    bool add(const QPainterPath& area, PaintedShape painted, const GroupState& state) {
        std::vector<Region>& regions = painted.shape.regions;
        regions = regionsIn(area);
        if (state.clip) {
            for (const Region& region : *state.clip)
                m_points += region.outside.size() / 16;
            // A stroke that is cut is no longer a line. One that is not stays as exact as it was.
            if (std::vector<Region> inside = intersectionOf(regions, *state.clip);
                areaOf(inside) < 0.995 * areaOf(regions)) {
                regions = std::move(inside);
                painted.shape.stroke.reset();
            }
        }
        if (m_shapes.size() == kMaxShapes)
            m_error = kTooManyShapes(kMaxShapes);
        if (regions.empty() || m_error)
            return false;
        m_shapes.push_back(std::move(painted));
        m_lastFill = {};
        return true;
    }

    SvgIndex m_index;
    QRectF m_picture;
    Problems& m_notes;
    std::vector<PaintedShape> m_shapes;
    QRectF m_lastFill;  ///< The bounds of the last shape, if it is a fill.
    std::size_t m_visits = 0;
    std::size_t m_points = 0;
    double m_complexity = 0;
    std::optional<Problem> m_error;
};

}  // namespace

Result<std::vector<PaintedShape>> readOutlines(const QByteArray& outlines, QSizeF size, Problems& notes) {
    Problems unused;
    const Result<XmlNode> root = readXml(QString::fromUtf8(outlines), unused);
    if (!root)
        return fail(kTooComplex(limits::kExpandedElements, static_cast<int>(kMaxOutlineLength)));
    return OutlineReader(*root, size, notes).take();
}

}  // namespace ems::svg
