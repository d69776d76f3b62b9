#include "widgets/editors/drawing/drawing_canvas.h"

#include <QKeyEvent>

namespace ems::ui::drawing_editor {

namespace {

/// The number of snap grid cells along the longer edge.
constexpr double kSnapCells = 24;
constexpr int kPictureMargin = 18;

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
    : DrawingSurface(parent), m_document(document), m_encoder(encoder),
      m_zoom(*this, [this] { return pictureBounds().size(); }, CanvasZoom::Scales::Any, kPictureMargin) {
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
    connect(&m_zoom, &CanvasZoom::changed, this, &DrawingCanvas::repaintDrawing);
    connect(&m_zoom, &CanvasZoom::changed, this, &DrawingCanvas::viewChanged);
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

void DrawingCanvas::enterSelectedGroup() {
    setTool(ToolKind::Select);
    if (!m_document.enterSelectedGroup())
        Q_EMIT statusMessage(
            tr("This is turned, mirrored or stretched as a whole, so it cannot be edited inside."));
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
    return QTransform::fromTranslate(m_zoom.origin().x(), m_zoom.origin().y())
        .scale(m_zoom.scale(), m_zoom.scale());
}

void DrawingCanvas::zoomBy(int steps) {
    const bool selecting = !m_document.state().selection.empty();
    m_zoom.zoomBy(steps, toView().map(selecting ? m_document.selectionBounds().center() : pointer()));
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
    const QPointF to = clampedTo(pictureBounds(), pointer() + QPointF(direction) * stepFor(keys));
    m_zoom.reveal({toView().map(to).toPoint(), QSize(1, 1)});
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
    if (event->button() == Qt::RightButton)
        cancelGesture();
    DrawingSurface::mousePressEvent(event);
}

void DrawingCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && currentTool().doubleClick({pointer(), event->modifiers()}))
        update();
    else
        mousePressEvent(event);
}

QRectF DrawingCanvas::pictureBounds() const {
    return m_document.state().pictureBounds();
}

double DrawingCanvas::snapCellSize() const {
    return m_document.state().longerEdge() / kSnapCells;
}

void DrawingCanvas::repaintDrawing() {
    m_cachedPixmap = {};
    update();
}

}  // namespace ems::ui::drawing_editor
