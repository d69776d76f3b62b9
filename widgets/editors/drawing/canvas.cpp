#include "widgets/editors/drawing/canvas.h"

#include <QKeyEvent>

namespace ems::ui::sketch {

namespace {

/// Along the longer edge.
constexpr double kSnapCells = 24;

std::unique_ptr<Tool> toolOf(Canvas& canvas, ToolKind kind) {
    switch (kind) {
    case ToolKind::Select: return makeSelectTool(canvas);
    case ToolKind::Points: return makePointTool(canvas);
    case ToolKind::Curve:
    case ToolKind::Polygon: return makePathTool(canvas, kind);
    default: return makeShapeTool(canvas, kind);
    }
}

}  // namespace

Canvas::Canvas(Document& document, const Courier& courier, QWidget* parent)
    : Surface(parent), m_document(document), m_courier(courier) {
    setAccessibleName(tr("Drawing"));
    setAccessibleDescription(
        tr("The arrow keys move a cursor, and Space presses it. F6 leaves the drawing."));
    setMinimumSize(320, 240);
    for (int kind = 0; kind <= std::to_underlying(ToolKind::Star); ++kind)
        m_tools.push_back(toolOf(*this, static_cast<ToolKind>(kind)));
    placePointer(picture().center());
    connect(&document, &Document::changed, this, [this] {
        currentTool().reset();
        repaintDrawing();
    });
    connect(&document, &Document::draftChanged, this, &Canvas::repaintDrawing);
    connect(&courier, &Courier::arrived, this, &Canvas::repaintDrawing);
}

void Canvas::setTool(ToolKind kind) {
    cancelGesture();
    m_toolKind = kind;
    if (kind != ToolKind::Select && kind != ToolKind::Points)
        m_document.select({});
    setCursor(currentTool().cursorAt(pointer()));
    Q_EMIT toolChanged();
    update();
}

bool Canvas::cancelGesture() {
    const bool busy = currentTool().isBusy();
    currentTool().reset();
    m_document.dropDraft();
    update();
    return busy;
}

void Canvas::showMoment(std::optional<drawing::Moment> moment) {
    m_moment = moment;
    repaintDrawing();
}

void Canvas::showOriginal(bool original) {
    m_original = original;
    repaintDrawing();
}

QTransform Canvas::toView() const {
    constexpr double kMargin = 18;
    const QRectF area = picture();
    const double scale =
        m_zoom * std::min((width() - 2 * kMargin) / area.width(), (height() - 2 * kMargin) / area.height());
    const QPointF origin = (QRectF(rect()).center() - (area.center() + m_pan) * scale).toPoint();
    return QTransform::fromTranslate(origin.x(), origin.y()).scale(scale, scale);
}

void Canvas::zoomBy(int steps) {
    const bool selecting = !m_document.sheet().selection.empty();
    zoomAbout(toView().map(selecting ? m_document.selectionBounds().center() : pointer()),
              std::exp2(steps / 2.0));
}

void Canvas::zoomToFit() {
    m_zoom = 1;
    m_pan = {};
    panBy({});
}

QPointF Canvas::snapped(QPointF point) const {
    if (!m_kit.snaps)
        return point;
    const QPointF onGrid = QPointF(std::round(point.x() / cell()), std::round(point.y() / cell())) * cell();
    return m_document.survey().anchorNear(point, std::min(6 * pixel(), cell() / 2)).value_or(onGrid);
}

double Canvas::smallStep() const {
    return cell() / 4;
}

double Canvas::stepFor(Qt::KeyboardModifiers keys) const {
    if (keys.testFlag(Qt::ControlModifier))
        return 2 * cell();
    return m_kit.snaps ? cell() : smallStep();
}

void Canvas::draftShape(const wvg::Geometry& geometry) {
    wvg::Style style = m_kit.style;
    const auto* path = std::get_if<wvg::Path>(&geometry);
    // Filling would close an open line, and put a box behind a text.
    if ((path && !path->closed) || std::holds_alternative<wvg::Text>(geometry))
        style.filled = false;
    if (!style.filled && style.width == wvg::LineWidth::None)
        style.width = wvg::LineWidth::Fine;
    m_document.draft([&](Sheet& sheet) {
        const wvg::ElementId id = sheet.add({wvg::Shape{geometry, style}});
        // After a stroke of the pen, a new colour is meant for the next one.
        sheet.selection = m_toolKind == ToolKind::Pen ? Ids{} : Ids{id};
    });
}

void Canvas::keepShape() {
    m_document.keepDraft(tr("Draw"));
}

void Canvas::pressed(const Pointer& pointer) {
    Q_EMIT touched();
    currentTool().press(pointer);
}

void Canvas::moved(const Pointer& pointer) {
    currentTool().move(pointer);
    setCursor(currentTool().cursorAt(pointer.at));
    Q_EMIT viewChanged();
}

void Canvas::released(const Pointer& pointer) {
    currentTool().release(pointer);
}

QPointF Canvas::stepped(QPoint direction, Qt::KeyboardModifiers keys) {
    Q_EMIT touched();
    const auto within = [](QPointF point, const QRectF& box) {
        return QPointF(std::clamp(point.x(), box.left(), box.right()),
                       std::clamp(point.y(), box.top(), box.bottom()));
    };
    const QPointF to = within(pointer() + QPointF(direction) * stepFor(keys), picture());
    const QPointF inView = toView().map(to);
    if (const QPointF beyond = within(inView, rect().adjusted(12, 12, -12, -12)) - inView; !beyond.isNull())
        panBy(beyond);
    return to;
}

bool Canvas::offerKey(const QKeyEvent& event) {
    if (event.modifiers().testFlag(Qt::AltModifier))
        return false;
    const bool backwards = event.key() == Qt::Key_Tab && event.modifiers().testFlag(Qt::ShiftModifier);
    if (!currentTool().key(backwards ? Qt::Key_Backtab : event.key(), event.modifiers()))
        return false;
    Q_EMIT touched();
    update();
    return true;
}

bool Canvas::event(QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // Tab comes here before it moves the focus.
    if (event->type() == QEvent::KeyPress && offerKey(*key))
        return true;
    // Delete is for a point before it is for the whole selection.
    if (event->type() == QEvent::ShortcutOverride && currentTool().holdsPoint() &&
        (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace)) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        repaintDrawing();
    return Surface::event(event);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    m_grabbedAt = event->position();
    if (event->button() == Qt::RightButton)
        cancelGesture();
    Surface::mousePressEvent(event);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::MiddleButton))
        panBy(event->position() - std::exchange(m_grabbedAt, event->position()));
    else
        Surface::mouseMoveEvent(event);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && currentTool().doubleClick({pointer(), event->modifiers()}))
        update();
    else
        mousePressEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAbout(event->position(), std::exp2(turn.y() / 480));
    else if (m_zoom > 1)
        panBy((event->modifiers().testFlag(Qt::ShiftModifier) ? turn.transposed() : turn) / 3);
}

QRectF Canvas::picture() const {
    return {0, 0, m_document.sheet().drawing.width, m_document.sheet().drawing.height};
}

double Canvas::cell() const {
    return m_document.sheet().longerEdge() / kSnapCells;
}

void Canvas::zoomAbout(QPointF viewPoint, double factor) {
    const QPointF fixed = toView().inverted().map(viewPoint);
    m_zoom = std::clamp(m_zoom * factor, 0.25, 16.0);
    panBy(viewPoint - toView().map(fixed));
}

void Canvas::panBy(QPointF pixels) {
    const QPointF wanted = m_pan - pixels * pixel();
    const QPointF most = m_zoom > 1.01 ? picture().center() : QPointF();
    m_pan = {std::clamp(wanted.x(), -most.x(), most.x()), std::clamp(wanted.y(), -most.y(), most.y())};
    repaintDrawing();
    Q_EMIT viewChanged();
}

void Canvas::repaintDrawing() {
    m_painted = {};
    update();
}

}  // namespace ems::ui::sketch
