// The canvas as a view: zoom, scrolling and painting. Its input handling is in pixel_canvas_input.cpp.
#include "widgets/editors/pixel/pixel_canvas.h"

#include "core/media/imaging/image.h"

#include <QPainter>
#include <QPainterPath>
#include <QScrollBar>

#include <cmath>

namespace ems::ui::pixel {

namespace {

constexpr int kCanvasMargin = 10;
constexpr int kMinGridZoom = 4;
constexpr QRgb kEarlierTint = 0xFFE5484D;
constexpr QRgb kLaterTint = 0xFF2F7DE1;

QRgb mixed(QRgb a, QRgb b) {
    return qRgb((qRed(a) + qRed(b)) / 2, (qGreen(a) + qGreen(b)) / 2, (qBlue(a) + qBlue(b)) / 2);
}

/// Shows `neighbour` through the white of `frame`, pale and tinted so that it is not mistaken for drawn
/// pixels.
void addOnionSkin(QImage& image, const Bitmap& frame, const Bitmap& neighbour, QRgb tint) {
    const Pixel white = whitePixel(frame.depth());
    for (int y = 0; y < frame.height(); ++y) {
        const auto row = imaging::writableRowOf(image, y);
        for (int x = 0; x < frame.width(); ++x)
            if (frame.at(x, y) == white && neighbour.at(x, y) != white) {
                const QRgb tinted = mixed(mixed(rgbOf(neighbour.at(x, y), frame.depth()), tint), tint);
                row[x] = mixed(mixed(tinted, row[x]), row[x]);
            }
    }
}

/// In black and white, to show on any colour.
void outline(QPainter& painter, const QRect& area, Qt::PenStyle style) {
    const QRect edge = area.adjusted(0, 0, -1, -1);
    painter.setPen(Qt::white);
    painter.drawRect(style == Qt::SolidLine ? edge.adjusted(1, 1, -1, -1) : edge);
    painter.setPen(QPen(Qt::black, 1, style));
    painter.drawRect(edge);
}

}  // namespace

PixelCanvas::PixelCanvas(PixelDocument& document, QWidget* parent)
    : QAbstractScrollArea(parent), m_document(document),
      m_zoom(*viewport(), [this] { return shownState().size(); }, CanvasZoom::Scales::Whole, kCanvasMargin) {
    setAccessibleName(tr("Canvas"));
    setAccessibleDescription(tr("The arrow keys move the cursor and Space draws."));
    setFocusPolicy(Qt::StrongFocus);
    setLayoutDirection(Qt::LeftToRight);
    setMinimumSize(280, 200);
    viewport()->setMouseTracking(true);
    viewport()->setCursor(Qt::CrossCursor);
    connect(&m_zoom, &CanvasZoom::changed, this, &PixelCanvas::showZoom);
    for (const QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        connect(bar, &QScrollBar::actionTriggered, this, [this] {
            m_zoom.scrollTo({horizontalScrollBar()->sliderPosition(), verticalScrollBar()->sliderPosition()});
        });
    connect(&document, &PixelDocument::changed, this, &PixelCanvas::syncWithDocument);
    syncWithDocument();
}

void PixelCanvas::setPen(const PixelPen& pen, const QString& toolName) {
    if (pen.tool != m_pen.tool)
        m_gesture.reset();
    m_pen = pen;
    m_toolName = toolName;
    render();
}

void PixelCanvas::showGrid(bool on) {
    m_grid = on;
    viewport()->update();
}

void PixelCanvas::showOnionSkin(bool on) {
    m_onionSkin = on;
    render();
}

void PixelCanvas::zoomBy(int steps) {
    const QPoint cursor = areaOf({m_cursor, m_cursor}).center();
    const QRect view = viewport()->rect();
    m_zoom.zoomBy(steps, m_cursorShown && view.contains(cursor) ? cursor : view.center());
}

QRect PixelCanvas::areaOf(const QRect& pixels) const {
    return {m_zoom.origin() + pixels.topLeft() * zoom(), pixels.size() * zoom()};
}

QPoint PixelCanvas::firstVisiblePixel() const {
    const QPoint pixel = pixelAt(QPoint(zoom() - 1, zoom() - 1));
    return {std::max(pixel.x(), 0), std::max(pixel.y(), 0)};
}

QString PixelCanvas::position() const {
    QStringList parts;
    if (m_cursorShown && shownState().rect().contains(m_cursor))
        parts << tr("x %1, y %2").arg(m_cursor.x()).arg(m_cursor.y());
    if (const auto& selection = shownState().selection)
        parts << tr("%1×%2 selected").arg(selection->area.width()).arg(selection->area.height());
    else if (m_gesture && m_pen.isTwoPointTool())
        parts << tr("%1×%2").arg(m_gesture->extent().width()).arg(m_gesture->extent().height());
    return parts.join(QStringLiteral(" · "));
}

QPoint PixelCanvas::pixelAt(QPointF position) const {
    const QPointF exact = (position - m_zoom.origin()) / zoom();
    return {static_cast<int>(std::floor(exact.x())), static_cast<int>(std::floor(exact.y()))};
}

void PixelCanvas::syncWithDocument() {
    m_gesture.reset();
    if (m_image.size() != shownState().size())
        zoomToFit();
    render();
}

void PixelCanvas::render() {
    const PixelState& state = shownState();
    m_image = imaging::toImage(state.bitmap());
    // The neighbours are those of the loop, in which the last frame comes before the first.
    const int count = m_onionSkin ? state.frameCount() : 1;
    if (count > 2)
        addOnionSkin(m_image, state.bitmap(), *state.frames[(state.current + 1) % count], kLaterTint);
    if (count > 1)
        addOnionSkin(m_image, state.bitmap(), *state.frames[(state.current + count - 1) % count],
                     kEarlierTint);
    viewport()->update();
    Q_EMIT viewChanged();
}

void PixelCanvas::showZoom() {
    const auto setUp = [this](QScrollBar* bar, int value, int maximum, int page) {
        bar->setRange(0, maximum);
        bar->setValue(value);
        bar->setPageStep(page);
        bar->setSingleStep(std::max(zoom(), 16));
    };
    setUp(horizontalScrollBar(), m_zoom.scroll().x(), m_zoom.maxScroll().x(), viewport()->width());
    setUp(verticalScrollBar(), m_zoom.scroll().y(), m_zoom.maxScroll().y(), viewport()->height());
    viewport()->update();
    Q_EMIT viewChanged();
}

void PixelCanvas::resizeEvent(QResizeEvent* /*event*/) {
    showZoom();
}

void PixelCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRect view = viewport()->rect();
    painter.fillRect(view, palette().window().color().darker(118));
    const QRect pixels = QRect(pixelAt(view.topLeft()), pixelAt(view.bottomRight())) & m_image.rect();
    painter.fillRect(areaOf(m_image.rect()) + (QMargins() + 1),
                     hasFocus() ? palette().highlight().color() : QColor(Qt::gray));
    painter.drawImage(areaOf(pixels), m_image, pixels);
    if (!m_gesture)
        paintPreview(painter);
    if (m_grid && zoom() >= kMinGridZoom)
        paintGrid(painter, pixels);
    paintGuides(painter);
}

void PixelCanvas::paintGrid(QPainter& painter, const QRect& pixels) const {
    // Every eighth line is stronger: basic EMS counts widths in eights.
    const auto color = [](int line) { return QColor(128, 128, 128, line % 8 == 0 ? 150 : 60); };
    const QRect area = areaOf(pixels);
    for (int x = pixels.left() + 1; x <= pixels.right(); ++x)
        painter.fillRect(m_zoom.origin().x() + x * zoom(), area.top(), 1, area.height(), color(x));
    for (int y = pixels.top() + 1; y <= pixels.bottom(); ++y)
        painter.fillRect(area.left(), m_zoom.origin().y() + y * zoom(), area.width(), 1, color(y));
}

/// Pale, so that it is not mistaken for drawn pixels. Beyond the picture it shows what would be cut off.
void PixelCanvas::paintPreview(QPainter& painter) const {
    const PixelState& state = shownState();
    const bool isText = m_pen.tool == PixelTool::Text;
    if (!isText && !m_cursorShown)
        return;
    QPainterPath ink;
    ink.setFillRule(Qt::WindingFill);
    for (const auto& [left, top, right, bottom] :
         m_pen.preview(state, isText ? cursorInPicture() : m_cursor, m_modifiers))
        ink.addRect(areaOf({QPoint(left, top), QPoint(right, bottom)}));
    QColor color = QColor::fromRgb(rgbOf(m_pen.color(ColorSlot::First, state.depth()), state.depth()));
    color.setAlpha(110);
    painter.fillPath(ink, color);
    if (isText && !ink.isEmpty())
        outline(painter, ink.boundingRect().toRect() + (QMargins() + 5), Qt::DashLine);
}

void PixelCanvas::paintGuides(QPainter& painter) const {
    const PixelState& state = shownState();
    const QRect whole = areaOf(state.rect());
    const QRect axes = whole + (QMargins() + kCanvasMargin / 2);
    if (m_pen.symmetry.leftRight)
        painter.fillRect(whole.center().x(), axes.top(), 2, axes.height(), palette().highlight());
    if (m_pen.symmetry.topBottom)
        painter.fillRect(axes.left(), whole.center().y(), axes.width(), 2, palette().highlight());
    if (state.selection) {
        QColor highlight = palette().highlight().color();
        highlight.setAlpha(40);
        painter.fillRect(areaOf(state.selection->area), highlight);
        outline(painter, areaOf(state.selection->area), Qt::DashLine);
    }
    if (m_cursorShown && state.rect().contains(m_cursor))
        for (const auto& [left, top, right, bottom] : m_pen.footprint(state.bitmap(), m_cursor)) {
            const QRect touched = QRect(QPoint(left, top), QPoint(right, bottom)) & state.rect();
            outline(painter, areaOf(touched) + (QMargins() + (zoom() < kMinGridZoom ? 2 : 1)), Qt::SolidLine);
        }
}

}  // namespace ems::ui::pixel
