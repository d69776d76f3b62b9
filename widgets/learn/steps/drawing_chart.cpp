#include "widgets/learn/steps/drawing_chart.h"

#include "core/content/wvg/scope.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/painting/scene.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace ems::ui {

namespace {

constexpr double kDrawingShare = 0.52;
/// Of a finer grid only every few lines are painted.
constexpr double kLeastGridGap = 4;
constexpr std::size_t kMaxMarkedShapes = 300;
constexpr std::size_t kMaxLabelledPoints = 6;

drawing::PlaybackPosition lastPageOf(const wvg::WvgDrawing& partial) {
    return {.page = partial.pages.size() - 1};
}

wvg::GridScope gridScopeOf(const wvg::WvgDrawing& whole, const wvg::WvgElement* element) {
    const wvg::GridScope global =
        wvg::globalScope(whole.grid.value_or(wvg::FlatGrid{}), whole.width, whole.height);
    return element && element->envelope ? wvg::localScope(*element->envelope, global) : global;
}

/// A point's row has its two numbers, which the tree has as its children.
QString summaryOfField(const Field& field) {
    if (field.children.size() == 2 &&
        (field.children.front().spec->name == "x" || field.children.front().spec->name == "dx"))
        return QStringLiteral("%1, %2").arg(valueOf(field.children.front()), valueOf(field.children.back()));
    return field.meaning.empty() ? valueOf(field) : translated(field.meaning);
}

/// Groups that have nothing to say themselves give way to their fields.
void collectFieldRows(const FieldTree& fields, std::vector<const Field*>& rows) {
    for (const Field& field : fields) {
        if (!field.children.empty() && summaryOfField(field).isEmpty())
            collectFieldRows(field.children, rows);
        else if (field.spec->name != "given")
            rows.push_back(&field);
    }
}

}  // namespace

void DrawingChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<DrawingSteps>(*snapshot, subject) : nullptr;
}

QRectF DrawingChart::drawingRect() const {
    QRectF area = bodyArea().united(titleArea()).adjusted(4, 4, 0, -4);
    area.setWidth(area.width() * kDrawingShare);
    const std::optional<wvg::WvgDrawing>& whole = m_steps->drawing();
    QRectF fitted = fittedInto(whole ? QSizeF(whole->width, whole->height) : QSizeF(1, 1), area);
    fitted.moveLeft(area.left());
    return fitted;
}

QTransform DrawingChart::toChart() const {
    const QRectF place = drawingRect();
    const std::optional<wvg::WvgDrawing>& whole = m_steps->drawing();
    const double scale = whole ? place.width() / whole->width : 1;
    return QTransform::fromTranslate(place.left(), place.top()).scale(scale, scale);
}

void DrawingChart::paintStep(QPainter& painter) const {
    const QRectF place = drawingRect();
    const wvg::WvgDrawing partial = m_steps->drawingAfter(current());
    painter.fillRect(place, Qt::white);
    drawing::paint(painter, partial, place, {.position = lastPageOf(partial)});
    // Qt 6.4 writes no clipping into SVG, so what lies outside the picture is covered.
    for (const QRect& outside : QRegion(rect()) - place.toAlignedRect())
        painter.fillRect(outside, palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    paintGrid(painter);
    if (current() > 0)
        paintCurrent(painter, partial);
    QRectF side = bodyArea().united(titleArea());
    side.setLeft(place.right() + lineHeight());
    paintFields(painter, side);
}

void DrawingChart::paintGrid(QPainter& painter) const {
    const QRectF place = drawingRect();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(0x70, 0x78, 0x88, 0x58), 0.7));
    painter.drawRect(place);
    const std::optional<wvg::WvgDrawing>& whole = m_steps->drawing();
    if (!whole)
        return;
    const wvg::GridScope scope = gridScopeOf(*whole, m_steps->element(current()));
    const double scale = toChart().m11();
    const QPointF edges(whole->width, whole->height);
    const auto lastLine = [&](std::size_t direction) {
        return scope.flat ? scope.gridLines[direction].nearest(direction == wvg::kX ? edges.x() : edges.y())
                          : scope.lastLine(direction);
    };
    const auto pointAt = [&](std::int64_t x, std::int64_t y) {
        return toChart().map(
            QPointF(scope.gridLines[wvg::kX].position(x), scope.gridLines[wvg::kY].position(y)));
    };
    for (const std::size_t direction : {wvg::kX, wvg::kY}) {
        const auto stride = static_cast<std::int64_t>(
            std::clamp(std::ceil(kLeastGridGap / (scope.gridLines[direction].step() * scale)), 1.0, 1e6));
        for (std::int64_t line = 0; line <= lastLine(direction); line += stride)
            painter.drawLine(direction == wvg::kX
                                 ? QLineF(pointAt(line, 0), pointAt(line, lastLine(wvg::kY)))
                                 : QLineF(pointAt(0, line), pointAt(lastLine(wvg::kX), line)));
    }
}

/// Shapes are painted in the order of the stream, so those past the ones of the step before are new.
void DrawingChart::paintCurrent(QPainter& painter, const wvg::WvgDrawing& partial) const {
    const wvg::WvgDrawing before = m_steps->drawingBefore(current());
    std::size_t earlier = 0;
    drawing::DrawingScene(before, lastPageOf(before)).forEachShape([&](const drawing::PlacedShape&) {
        ++earlier;
        return true;
    });
    const wvg::WvgElement* element = m_steps->element(current());
    const bool isShape = element && std::holds_alternative<wvg::Shape>(element->content);
    std::size_t index = 0;
    drawing::DrawingScene(partial, lastPageOf(partial)).forEachShape([&](const drawing::PlacedShape& placed) {
        if (index++ < earlier)
            return true;
        const QTransform transform = placed.transform * toChart();
        paintMark(painter, transform.map(drawing::outlineOf(placed.shape)), kStepMarkColor);
        if (isShape)
            paintPoints(painter, placed.shape, transform);
        return index - earlier < kMaxMarkedShapes;
    });
}

/// Control points are hollow. A few points get the numbers of their grid lines; of many, only the first.
void DrawingChart::paintPoints(QPainter& painter, const wvg::Shape& shape,
                               const QTransform& transform) const {
    const auto* path = std::get_if<wvg::Path>(&shape.geometry);
    const std::vector<wvg::PathNode> nodes =
        path ? path->nodes : std::vector<wvg::PathNode>{{.at = wvg::referencePoint(shape.geometry)}};
    const double radius = lineHeight() * 0.24;
    for (const wvg::PathNode& node : nodes) {
        painter.setPen(QPen(node.onCurve ? QColor(Qt::white) : kStepMarkColor, 1.5));
        painter.setBrush(node.onCurve ? kStepMarkColor : QColor(Qt::white));
        painter.drawEllipse(transform.map(drawing::toQt(node.at)), radius, radius);
    }
    const std::optional<wvg::WvgDrawing>& whole = m_steps->drawing();
    if (!whole)
        return;
    const wvg::GridScope scope = gridScopeOf(*whole, m_steps->element(current()));
    std::vector<QRectF> labels;
    painter.setFont(font());
    for (const wvg::PathNode& node : std::span(nodes).first(std::min(nodes.size(), kMaxLabelledPoints))) {
        const auto x = scope.gridLines[wvg::kX].lineAt(node.at.x);
        const auto y = scope.gridLines[wvg::kY].lineAt(node.at.y);
        if (!x || !y)
            continue;
        const QString text = QStringLiteral("%1, %2").arg(*x).arg(*y);
        QRectF label(transform.map(drawing::toQt(node.at)) + QPointF(radius, -radius - lineHeight()),
                     QSizeF(fontMetrics().horizontalAdvance(text) + 6, lineHeight()));
        label.moveRight(std::min(label.right(), drawingRect().right() + radius));
        label.moveTop(std::max(label.top(), 2.0));
        if (std::ranges::any_of(labels, [&](const QRectF& other) { return other.intersects(label); }))
            continue;
        labels.push_back(label);
        painter.setPen(kStepMarkColor);
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(label, 3, 3);
        painter.setPen(Qt::black);
        painter.drawText(label, Qt::AlignCenter, text);
    }
}

void DrawingChart::paintFields(QPainter& painter, const QRectF& area) const {
    const Field& element = m_steps->field(current());
    std::vector<const Field*> rows;
    collectFieldRows(element.children, rows);
    const std::size_t room = std::max(1, static_cast<int>(area.height() / lineHeight()));
    const std::size_t shown = rows.size() > room ? room - 1 : rows.size();
    const double bitsWidth = fontMetrics().horizontalAdvance(tr("%n bit(s)", nullptr, 100));
    const double nameWidth = std::min((area.width() - bitsWidth) * 0.45, 13.0 * lineHeight());
    const double valueWidth = std::min(area.width() - bitsWidth - nameWidth, 16.0 * lineHeight());
    QRectF line(area.topLeft(), QSizeF(area.width(), lineHeight()));
    const auto paintColumn = [&](double left, double width, const QString& text, const QColor& color,
                                 int flags) {
        painter.setPen(color);
        painter.drawText(
            QRectF(line.left() + left, line.top(), width, line.height()), flags,
            fontMetrics().elidedText(text, Qt::ElideRight, qRound(width) - (flags == 0 ? 6 : 0)));
    };
    painter.setFont(font());
    const QColor secondary = secondaryTextColor(palette());
    for (const Field* field : std::span(rows).first(shown)) {
        paintColumn(0, nameWidth, translated(field->spec->title()), secondary, 0);
        paintColumn(nameWidth, valueWidth, summaryOfField(*field), palette().text().color(), 0);
        paintColumn(nameWidth + valueWidth, bitsWidth,
                    tr("%n bit(s)", nullptr, static_cast<int>(field->range.bits)), secondary, Qt::AlignRight);
        line.translate(0, lineHeight());
    }
    if (shown < rows.size())
        paintColumn(0, area.width(),
                    tr("and %n more field(s)", nullptr, static_cast<int>(rows.size() - shown)), secondary, 0);
}

/// The element under the pointer, of those that are drawn so far.
std::optional<std::size_t> DrawingChart::stepAt(QPointF point) const {
    const wvg::WvgDrawing partial = m_steps->drawingAfter(current());
    const wvg::WvgElement* element = drawing::DrawingScene(partial, lastPageOf(partial))
                                         .elementAt(toChart().inverted().map(point), 4 / toChart().m11());
    return element ? std::optional<std::size_t>(element->id) : std::nullopt;
}

}  // namespace ems::ui
