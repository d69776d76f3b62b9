#include "widgets/editors/picture_import/crop_view.h"

#include "core/media/imaging/image.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/picture_import/backdrop.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr double kHandleTolerance = 8;
constexpr Qt::Edges kAllEdges = Qt::LeftEdge | Qt::TopEdge | Qt::RightEdge | Qt::BottomEdge;

Qt::CursorShape cursorFor(Qt::Edges edges) {
    if (edges == kAllEdges)
        return Qt::SizeAllCursor;
    const bool across = edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge);
    const bool down = edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    if (across && down)
        return edges.testFlag(Qt::LeftEdge) == edges.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor
                                                                           : Qt::SizeBDiagCursor;
    if (across)
        return Qt::SizeHorCursor;
    return down ? Qt::SizeVerCursor : Qt::CrossCursor;
}

/// Whichever of two opposite edges is within reach and nearer.
Qt::Edges edgeNear(double position, double low, double high, Qt::Edge lowEdge, Qt::Edge highEdge) {
    const double toLow = std::abs(position - low);
    const double toHigh = std::abs(position - high);
    if (std::min(toLow, toHigh) > kHandleTolerance)
        return {};
    return toLow < toHigh ? lowEdge : highEdge;
}

}  // namespace

CropView::CropView(const imaging::SourceImage& source, QWidget* parent)
    : QWidget(parent), m_whole(source.rect()), m_crop(m_whole) {
    if (!source.frames.empty()) {
        const imaging::SourceFrame& first = source.frames.front();
        m_image = first.reduced.isNull() ? first.image : first.reduced;
    }
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Crop rectangle"));
}

void CropView::setCrop(const QRect& crop) {
    m_crop = crop;
    update();
}

double CropView::scale() const {
    return backdropScale(*this, m_whole.size());
}

QRectF CropView::toView(const QRect& area) const {
    const QPointF origin = backdropOrigin(*this, QSizeF(m_whole.size()) * scale());
    return {origin + QPointF(area.topLeft()) * scale(), QSizeF(area.size()) * scale()};
}

void CropView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBackdrop(painter, *this);
    if (m_image.isNull())
        return;
    const QRectF whole = toView(m_whole);
    const QSize pixels = (whole.size() * devicePixelRatio()).toSize().expandedTo({1, 1});
    if (m_scaled.size() != pixels)
        m_scaled = imaging::resampled(m_image, m_image.rect(), pixels);
    painter.drawImage(whole, m_scaled);
    paintRectangle(painter);
}

void CropView::paintRectangle(QPainter& painter) const {
    const QRectF box = toView(m_crop);
    for (const QRect& outside : QRegion(m_whole) - m_crop)
        painter.fillRect(toView(outside), QColor(0, 0, 0, 140));

    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accent, 2));
    painter.drawRect(box.adjusted(-1, -1, 1, 1));
    painter.setPen(QPen(accent, 1.5));
    painter.setBrush(Qt::white);
    for (const double x : {box.left(), box.center().x(), box.right()})
        for (const double y : {box.top(), box.center().y(), box.bottom()})
            if (QPointF(x, y) != box.center())
                painter.drawEllipse(QPointF(x, y), 4, 4);
}

Qt::Edges CropView::edgesAt(QPointF position) const {
    const QRectF box = toView(m_crop);
    if (!box.adjusted(-kHandleTolerance, -kHandleTolerance, kHandleTolerance, kHandleTolerance)
             .contains(position))
        return {};
    const Qt::Edges edges = edgeNear(position.x(), box.left(), box.right(), Qt::LeftEdge, Qt::RightEdge) |
                            edgeNear(position.y(), box.top(), box.bottom(), Qt::TopEdge, Qt::BottomEdge);
    // A crop of the whole picture cannot move, so a drag inside it starts a new crop.
    return !edges && m_crop != m_whole ? kAllEdges : edges;
}

QRect CropView::movedWithin(const QRect& crop, QPoint by) const {
    return {QPoint(std::clamp(crop.x() + by.x(), 0, m_whole.width() - crop.width()),
                   std::clamp(crop.y() + by.y(), 0, m_whole.height() - crop.height())),
            crop.size()};
}

QRect CropView::dragged(const Drag& drag, QPointF to) const {
    if (!drag.edges) {
        const QPointF origin = toView(m_whole).topLeft();
        const QRectF drawn((drag.from - origin) / scale(), (to - origin) / scale());
        return drawn.normalized().toAlignedRect() & m_whole;
    }
    const QPoint by = ((to - drag.from) / scale()).toPoint();
    QRect crop = drag.crop;
    if (drag.edges == kAllEdges)
        return movedWithin(crop, by);
    if (drag.edges.testFlag(Qt::LeftEdge))
        crop.setLeft(std::min(crop.left() + by.x(), crop.right()));
    if (drag.edges.testFlag(Qt::RightEdge))
        crop.setRight(std::max(crop.right() + by.x(), crop.left()));
    if (drag.edges.testFlag(Qt::TopEdge))
        crop.setTop(std::min(crop.top() + by.y(), crop.bottom()));
    if (drag.edges.testFlag(Qt::BottomEdge))
        crop.setBottom(std::max(crop.bottom() + by.y(), crop.top()));
    return crop & m_whole;
}

void CropView::edit(const QRect& crop) {
    if (crop.isEmpty() || crop == m_crop)
        return;
    setCrop(crop);
    Q_EMIT cropEdited(crop);
}

void CropView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !m_image.isNull())
        m_drag = Drag{event->position(), m_crop, edgesAt(event->position())};
}

void CropView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag) {
        setCursor(cursorFor(edgesAt(event->position())));
        return;
    }
    // A click with a slight movement must not create a tiny crop.
    const bool belowDragThreshold =
        !m_drag->edges && m_crop == m_drag->crop &&
        (event->position() - m_drag->from).manhattanLength() < QApplication::startDragDistance();
    if (!belowDragThreshold)
        edit(dragged(*m_drag, event->position()));
}

void CropView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        m_drag.reset();
}

void CropView::keyPressEvent(QKeyEvent* event) {
    const bool fine = event->modifiers().testFlag(Qt::ControlModifier);
    const QPoint by =
        arrowKeyDirection(event->key()) * (fine ? 1 : std::max(qRound(kHandleTolerance / scale()), 1));
    if (event->key() == Qt::Key_Home)
        edit(m_whole);
    else if (by.isNull())
        QWidget::keyPressEvent(event);
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        edit(QRect(m_crop.topLeft(), (m_crop.size() + QSize(by.x(), by.y())).expandedTo({1, 1})) & m_whole);
    else
        edit(movedWithin(m_crop, by));
}

}  // namespace ems::ui
