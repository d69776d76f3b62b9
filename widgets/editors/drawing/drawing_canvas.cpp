#include "widgets/editors/drawing/drawing_canvas.h"

#include <QKeyEvent>

namespace ems::ui::drawing_editor {

namespace {

/// The number of snap grid cells along the longer edge.
constexpr double kSnapCells = 24;

std::unique_ptr<DrawingTool> makeTool(DrawingCanvas& canvas, ToolKind kind) {
    switch (kind) {
    case ToolKind::Select: return makeSelectTool(canvas);
    case ToolKind::Points: return makePointTool(canvas);
    case ToolKind::Curve:
    case ToolKind::Polygon: return makePathTool(canvas, kind);
    default: return makeShapeTool(canvas, kind);
    }
}

}  // namespace

DrawingCanvas::DrawingCanvas(DrawingDocument& document, const BackgroundEncoder& encoder, QWidget* parent)
    : DrawingSurface(parent), m_document(document), m_encoder(encoder) {
    setAccessibleName(tr("Drawing"));
    setAccessibleDescription(
        tr("The arrow keys move a cursor, and Space presses it. F6 leaves the drawing."));
    setMinimumSize(320, 240);
    for (int kind = 0; kind <= std::to_underlying(ToolKind::Star); ++kind)
        m_tools.push_back(makeTool(*this, static_cast<ToolKind>(kind)));
    placePointer(pictureBounds().center());
    connect(&document, &DrawingDocument::changed, this, [this] {
        currentTool().reset();
        repaintDrawing();
    });
    connect(&document, &DrawingDocument::draftChanged, this, &DrawingCanvas::repaintDrawing);
    connect(&encoder, &BackgroundEncoder::encodingFinished, this, &DrawingCanvas::repaintDrawing);
}

void DrawingCanvas::setTool(ToolKind kind) {
    cancelGesture();
    m_toolKind = kind;
    if (kind != ToolKind::Select && kind != ToolKind::Points)
        m_document.select({});
    setCursor(currentTool().cursorAt(pointer()));
    Q_EMIT toolChanged();
    update();
}

bool DrawingCanvas::cancelGesture() {
    const bool busy = currentTool().isGestureActive();
    currentTool().reset();
    m_document.discardDraft();
    update();
    return busy;
}

void DrawingCanvas::showAnimationAt(std::optional<drawing::PlaybackPosition> moment) {
    m_moment = moment;
    repaintDrawing();
}

void DrawingCanvas::showOriginal(bool original) {
    m_original = original;
    repaintDrawing();
}

QTransform DrawingCanvas::toView() const {
    constexpr double kMargin = 18;
    const QRectF area = pictureBounds();
    const double scale =
        m_zoom * std::min((width() - 2 * kMargin) / area.width(), (height() - 2 * kMargin) / area.height());
    const QPointF origin = (QRectF(rect()).center() - (area.center() + m_pan) * scale).toPoint();
    return QTransform::fromTranslate(origin.x(), origin.y()).scale(scale, scale);
}

void DrawingCanvas::zoomBy(int steps) {
    const bool selecting = !m_document.state().selection.empty();
    zoomAbout(toView().map(selecting ? m_document.selectionBounds().center() : pointer()),
              std::exp2(steps / 2.0));
}

void DrawingCanvas::zoomToFit() {
    m_zoom = 1;
    m_pan = {};
    panBy({});
}

QPointF DrawingCanvas::snapped(QPointF point) const {
    if (!m_toolSettings.snapEnabled)
        return point;
    const QPointF onGrid =
        QPointF(std::round(point.x() / snapCellSize()), std::round(point.y() / snapCellSize())) *
        snapCellSize();
    return m_document.hitTestIndex()
        .snapPointNear(point, std::min(6 * pixelSize(), snapCellSize() / 2))
        .value_or(onGrid);
}

double DrawingCanvas::smallStep() const {
    return snapCellSize() / 4;
}

double DrawingCanvas::stepFor(Qt::KeyboardModifiers keys) const {
    if (keys.testFlag(Qt::ControlModifier))
        return 2 * snapCellSize();
    return m_toolSettings.snapEnabled ? snapCellSize() : smallStep();
}

void DrawingCanvas::draftShape(const wvg::Geometry& geometry) {
    wvg::ShapeStyle style = m_toolSettings.style;
    const auto* path = std::get_if<wvg::Path>(&geometry);
    // Filling would close an open line, and put a box behind a text.
    if ((path && !path->closed) || std::holds_alternative<wvg::TextShape>(geometry))
        style.filled = false;
    if (!style.filled && style.width == wvg::LineWidth::None)
        style.width = wvg::LineWidth::Fine;
    m_document.setDraft([&](DrawingState& state) {
        const wvg::ElementId id = state.add({wvg::Shape{geometry, style}});
        // After a stroke of the pen, a new colour is meant for the next one.
        state.selection = m_toolKind == ToolKind::Pen ? ElementIdSet{} : ElementIdSet{id};
    });
}

void DrawingCanvas::commitShape() {
    m_document.commitDraft(tr("Draw"));
}

void DrawingCanvas::pointerPressed(const PointerState& pointer) {
    Q_EMIT editingStarted();
    currentTool().press(pointer);
}

void DrawingCanvas::pointerMoved(const PointerState& pointer) {
    currentTool().move(pointer);
    setCursor(currentTool().cursorAt(pointer.at));
    Q_EMIT viewChanged();
}

void DrawingCanvas::pointerReleased(const PointerState& pointer) {
    currentTool().release(pointer);
}

QPointF DrawingCanvas::positionAfterArrowKey(QPoint direction, Qt::KeyboardModifiers keys) {
    Q_EMIT editingStarted();
    const auto within = [](QPointF point, const QRectF& box) {
        return QPointF(std::clamp(point.x(), box.left(), box.right()),
                       std::clamp(point.y(), box.top(), box.bottom()));
    };
    const QPointF to = within(pointer() + QPointF(direction) * stepFor(keys), pictureBounds());
    const QPointF inView = toView().map(to);
    if (const QPointF beyond = within(inView, rect().adjusted(12, 12, -12, -12)) - inView; !beyond.isNull())
        panBy(beyond);
    return to;
}

bool DrawingCanvas::forwardKeyToTool(const QKeyEvent& event) {
    if (event.modifiers().testFlag(Qt::AltModifier))
        return false;
    const bool backwards = event.key() == Qt::Key_Tab && event.modifiers().testFlag(Qt::ShiftModifier);
    if (!currentTool().key(backwards ? Qt::Key_Backtab : event.key(), event.modifiers()))
        return false;
    Q_EMIT editingStarted();
    update();
    return true;
}

bool DrawingCanvas::event(QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // Tab comes here before it moves the focus.
    if (event->type() == QEvent::KeyPress && forwardKeyToTool(*key))
        return true;
    // If the tool has a current point, Delete removes that point and not the whole selection.
    if (event->type() == QEvent::ShortcutOverride && currentTool().hasCurrentPoint() &&
        (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace)) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        repaintDrawing();
    return DrawingSurface::event(event);
}

void DrawingCanvas::mousePressEvent(QMouseEvent* event) {
    m_panAnchor = event->position();
    if (event->button() == Qt::RightButton)
        cancelGesture();
    DrawingSurface::mousePressEvent(event);
}

void DrawingCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::MiddleButton))
        panBy(event->position() - std::exchange(m_panAnchor, event->position()));
    else
        DrawingSurface::mouseMoveEvent(event);
}

void DrawingCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && currentTool().doubleClick({pointer(), event->modifiers()}))
        update();
    else
        mousePressEvent(event);
}

void DrawingCanvas::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAbout(event->position(), std::exp2(turn.y() / 480));
    else if (m_zoom > 1)
        panBy((event->modifiers().testFlag(Qt::ShiftModifier) ? turn.transposed() : turn) / 3);
}

QRectF DrawingCanvas::pictureBounds() const {
    return {0, 0, m_document.state().drawing.width, m_document.state().drawing.height};
}

double DrawingCanvas::snapCellSize() const {
    return m_document.state().longerEdge() / kSnapCells;
}

void DrawingCanvas::zoomAbout(QPointF viewPoint, double factor) {
    const QPointF fixed = toView().inverted().map(viewPoint);
    m_zoom = std::clamp(m_zoom * factor, 0.25, 16.0);
    panBy(viewPoint - toView().map(fixed));
}

void DrawingCanvas::panBy(QPointF pixels) {
    const QPointF wanted = m_pan - pixels * pixelSize();
    const QPointF most = m_zoom > 1.01 ? pictureBounds().center() : QPointF();
    m_pan = {std::clamp(wanted.x(), -most.x(), most.x()), std::clamp(wanted.y(), -most.y(), most.y())};
    repaintDrawing();
    Q_EMIT viewChanged();
}

void DrawingCanvas::repaintDrawing() {
    m_cachedPixmap = {};
    update();
}

}  // namespace ems::ui::drawing_editor
