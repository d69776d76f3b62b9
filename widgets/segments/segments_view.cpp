#include "widgets/segments/segments_view.h"

#include "core/qt/field_text.h"
#include "core/qt/language.h"
#include "widgets/common/shades.h"
#include "widgets/segments/field_colours.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace ems::ui {

namespace {

constexpr int kBetweenCards = 8;
constexpr int kAboveCards = 2;

}  // namespace

SegmentsView::SegmentsView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Segments"));
    viewport()->setBackgroundRole(QPalette::Window);
}

void SegmentsView::setPresentation(PresentationPtr presentation) {
    m_presentation = std::move(presentation);
    m_selection = {};
    m_pressed.reset();
    updateScrollRange();
}

void SegmentsView::setSelection(const Selection& selection) {
    m_selection = selection;
    if (selection.part < parts().size() && !m_pressed) {
        QScrollBar& bar = *horizontalScrollBar();
        const int left = originOf(parts()[selection.part].sequence()).x() + bar.value() - kBetweenCards;
        bar.setValue(std::min(
            std::max(bar.value(), left + card().width() + 2 * kBetweenCards - viewport()->width()), left));
    }
    viewport()->update();
}

QRect SegmentsView::placeOf(std::size_t part, std::size_t octetIndex) const {
    return card().cellOf(octetIndex).translated(originOf(parts()[part].sequence()));
}

int SegmentsView::cardHeight() const {
    std::size_t longest = 0;
    for (const DecodedPdu& part : parts())
        longest = std::max(longest, part.octets.size());
    return std::max(card().heightFor(longest), viewport()->height() - 3 * kAboveCards);
}

QPoint SegmentsView::originOf(std::size_t number) const {
    return {kBetweenCards + static_cast<int>(number - 1) * (card().width() + kBetweenCards) -
                horizontalScrollBar()->value(),
            kAboveCards - verticalScrollBar()->value()};
}

std::optional<std::size_t> SegmentsView::partNumbered(std::size_t number) const {
    const auto found = std::ranges::lower_bound(parts(), number, {}, &DecodedPdu::sequence);
    if (found == parts().end() || found->sequence() != number)
        return std::nullopt;
    return found - parts().begin();
}

std::optional<SegmentsView::Hit> SegmentsView::hitAt(QPoint point) const {
    const std::size_t number =
        std::max(0, point.x() - originOf(1).x()) / (card().width() + kBetweenCards) + 1;
    const auto part = partNumbered(number);
    if (!part)
        return std::nullopt;
    return Hit{*part, card().octetAt(point - originOf(number), parts()[*part].octets.size())};
}

void SegmentsView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    if (parts().empty()) {
        painter.setPen(quietText(palette()));
        if (!m_presentation->problems.empty())
            painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                             tr("There are no PDUs until the problems are mended."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const SegmentCard drawing = card();
    const int height = cardHeight();
    const std::size_t total = m_presentation->received->announced;
    for (std::size_t number = horizontalScrollBar()->value() / (drawing.width() + kBetweenCards) + 1;
         number <= total && originOf(number).x() < viewport()->width(); ++number) {
        painter.setTransform(QTransform::fromTranslate(originOf(number).x(), originOf(number).y()));
        if (const auto part = partNumbered(number))
            drawing.paint(painter, height, *m_presentation, *part, m_selection);
        else
            drawing.paintMissing(painter, height, number, total);
    }
}

void SegmentsView::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

void SegmentsView::mousePressEvent(QMouseEvent* event) {
    m_pressed = hitAt(event->pos());
    if (m_pressed)
        Q_EMIT picked({m_pressed->part,
                       m_pressed->octetIndex ? BitRange::ofOctets(*m_pressed->octetIndex, 1) : BitRange{}});
}

void SegmentsView::mouseMoveEvent(QMouseEvent* event) {
    const auto hit = hitAt(event->pos());
    if (!m_pressed || !m_pressed->octetIndex || !hit || !hit->octetIndex || hit->part != m_pressed->part)
        return;
    const auto [first, last] = std::minmax({*m_pressed->octetIndex, *hit->octetIndex});
    Q_EMIT picked({hit->part, BitRange::ofOctets(first, last - first + 1)});
}

void SegmentsView::mouseReleaseEvent(QMouseEvent*) {
    m_pressed.reset();
}

void SegmentsView::keyPressEvent(QKeyEvent* event) {
    if (m_selection.part >= parts().size())
        return;
    auto part = static_cast<int>(m_selection.part);
    int index = m_selection.focus ? static_cast<int>(m_selection.focus->bits.firstOctet()) : -1;
    constexpr int kRow = SegmentCard::kColumns;
    switch (event->key()) {
    case Qt::Key_Left: index -= 1; break;
    case Qt::Key_Right: index += 1; break;
    case Qt::Key_Up: index -= kRow; break;
    case Qt::Key_Down: index += index < 0 ? 1 : kRow; break;
    case Qt::Key_PageUp: part -= 1; break;
    case Qt::Key_PageDown: part += 1; break;
    case Qt::Key_Home: part = 0; break;
    case Qt::Key_End: part = static_cast<int>(parts().size()); break;
    default: QAbstractScrollArea::keyPressEvent(event); return;
    }
    const std::size_t chosen = std::clamp(part, 0, static_cast<int>(parts().size()) - 1);
    Q_EMIT picked(
        {chosen,
         BitRange::ofOctets(std::clamp(index, 0, static_cast<int>(parts()[chosen].octets.size()) - 1), 1)});
}

/// The segments lie in a row, so the wheel moves along it.
void SegmentsView::wheelEvent(QWheelEvent* event) {
    if (verticalScrollBar()->maximum() > 0)
        QAbstractScrollArea::wheelEvent(event);
    else
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().x() -
                                        event->angleDelta().y());
}

bool SegmentsView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const auto hit = hitAt(help->pos()); hit && hit->octetIndex) {
        const DecodedPdu& pdu = parts()[hit->part];
        const Field& field = *fieldOfOctet(pdu.fields, pdu.octets.size(), *hit->octetIndex);
        text =
            tr("Octet %1: %2").arg(*hit->octetIndex).arg(labelOf(field)) + u'\n' + translated(field.meaning);
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text.trimmed()), this);
    return true;
}

void SegmentsView::updateScrollRange() {
    const int pitch = card().width() + kBetweenCards;
    const int count = parts().empty() ? 0 : static_cast<int>(m_presentation->received->announced);
    horizontalScrollBar()->setRange(0, std::max(0, count * pitch + kBetweenCards - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(pitch / 4);
    verticalScrollBar()->setRange(0, std::max(0, cardHeight() + 2 * kAboveCards - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    viewport()->update();
}

}  // namespace ems::ui
