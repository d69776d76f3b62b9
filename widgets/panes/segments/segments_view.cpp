#include "widgets/panes/segments/segments_view.h"

#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/panes/fields/field_colors.h"
#include "widgets/panes/segments/segment_bar.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QtMath>

#include <cmath>

namespace ems::ui {

namespace {

constexpr int kCardGap = 6;
constexpr int kCardRowGap = 4;

}  // namespace

SegmentsView::SegmentsView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Segments"));
    setAccessibleDescription(tr("Type two hex digits to change the selected octet."));
    viewport()->setBackgroundRole(QPalette::Window);
}

void SegmentsView::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = std::move(snapshot);
    m_selection = {};
    m_pressed.reset();
    m_dropTarget.reset();
    updateScrollRange();
}

void SegmentsView::setSelection(const MessageSelection& selection) {
    m_selection = selection;
    if (selection.part < pduCount() && !m_pressed)
        scrollToSelection();
    setPendingDigit({});
}

void SegmentsView::scrollToSelection() {
    const auto show = [](QScrollBar& bar, int from, int to, int room) {
        bar.setValue(bar.value() + std::min(std::max(0, to - room), from));
    };
    const QRect whole(originOf(m_snapshot->slotOf(m_selection.part)), m_grid.cell);
    // A card that is too tall for the view stays where it is while it fills the view.
    if (whole.top() > 0 || whole.bottom() < viewport()->height())
        show(*verticalScrollBar(), whole.top() - kCardRowGap, whole.bottom() + kCardRowGap,
             viewport()->height());
    if (m_selection.focus) {
        const QRect cell = octetRect(m_selection.part, m_selection.focus->bits.firstOctet());
        show(*verticalScrollBar(), cell.top() - 3 * cell.height(), cell.bottom() + cell.height(),
             viewport()->height());
    }
}

QRect SegmentsView::octetRect(std::size_t part, std::size_t octetIndex) const {
    return card().cellOf(octetIndex).translated(originOf(m_snapshot->slotOf(part)));
}

QString SegmentsView::selectedOctets() const {
    QStringList lines;
    for (const std::size_t part : m_snapshot->arrivalOrder) {
        Bytes octets;
        for (std::size_t index = 0; index < pdu(part).octets.size(); ++index)
            if (highlightMask(m_selection, part, index) != 0)
                octets.push_back(pdu(part).octets[index]);
        if (m_selection.bits.empty() && part == m_selection.part)
            octets = pdu(part).octets;
        if (!octets.empty())
            lines << QString::fromStdString(toHex(octets));
    }
    return lines.join(u'\n');
}

QPoint SegmentsView::originOf(std::size_t slot) const {
    return m_grid.rectOf(slot).topLeft() -
           QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value());
}

std::optional<SegmentsView::Hit> SegmentsView::hitAt(QPoint point) const {
    const std::size_t slot =
        m_grid.slotAt(point + QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value()))
            .value_or(m_snapshot->segmentSlots.size());
    const auto part =
        slot < m_snapshot->segmentSlots.size() ? m_snapshot->segmentSlots[slot].part : std::nullopt;
    if (!part)
        return std::nullopt;
    return Hit{*part, card().octetAt(point - originOf(slot), pdu(*part).octets.size())};
}

void SegmentsView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    const std::vector<SegmentSlot>& cards = m_snapshot->segmentSlots;
    if (cards.empty()) {
        painter.setPen(secondaryTextColor(palette()));
        if (!m_snapshot->problems.empty())
            painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                             tr("There are no PDUs until the problems are fixed."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintDropIndicator(painter);
    const SegmentCard& cardPainter = card();
    const int height = m_grid.cell.height();
    for (std::size_t slot = m_grid.firstSlotAt(verticalScrollBar()->value());
         slot < cards.size() && originOf(slot).y() < viewport()->height(); ++slot) {
        painter.setTransform(QTransform::fromTranslate(originOf(slot).x(), originOf(slot).y()));
        if (cards[slot].part)
            cardPainter.paint(painter, height, *m_snapshot, *cards[slot].part, m_selection);
        else
            cardPainter.paintMissing(painter, height, cards[slot].number, *m_snapshot->decoded);
        if (m_pendingDigit && cards[slot].part == m_selection.part)
            cardPainter.paintTyping(painter, m_selection.focus->bits.firstOctet(),
                                    QChar(*m_pendingDigit).toUpper());
    }
}

void SegmentsView::paintDropIndicator(QPainter& painter) const {
    if (!m_dropTarget)
        return;
    const std::size_t slot = m_snapshot->slotOf(*m_dropTarget);
    const int x =
        originOf(slot).x() +
        (slot > m_snapshot->slotOf(m_selection.part) ? card().width() + kCardGap / 2 : -kCardGap / 2);
    painter.fillRect(QRect(x - 2, originOf(slot).y(), 4, m_grid.cell.height()),
                     palette().color(QPalette::Active, QPalette::Highlight));
}

void SegmentsView::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

void SegmentsView::mousePressEvent(QMouseEvent* event) {
    const auto hit = hitAt(event->pos());
    if (!hit)
        return;
    // The context menu acts on all that is selected.
    const bool left = event->button() == Qt::LeftButton;
    if (!left && hit->octetIndex && highlightMask(m_selection, hit->part, *hit->octetIndex) != 0)
        return;
    m_pressed = left ? hit : std::nullopt;
    Q_EMIT picked({hit->part, hit->octetIndex ? BitRange::ofOctets(*hit->octetIndex, 1) : BitRange{}});
}

void SegmentsView::mouseMoveEvent(QMouseEvent* event) {
    const auto hit = hitAt(event->pos());
    if (!m_pressed)
        return;
    if (!m_pressed->octetIndex) {
        m_dropTarget = hit && hit->part != m_pressed->part ? std::optional(hit->part) : std::nullopt;
        viewport()->update();
    } else if (hit && hit->octetIndex && hit->part == m_pressed->part) {
        const auto [first, last] = std::minmax({*m_pressed->octetIndex, *hit->octetIndex});
        Q_EMIT picked({hit->part, BitRange::ofOctets(first, last - first + 1)});
    }
}

void SegmentsView::mouseReleaseEvent(QMouseEvent*) {
    m_pressed.reset();
    if (const auto target = std::exchange(m_dropTarget, std::nullopt))
        Q_EMIT dragged(m_snapshot->positionOf(*target));
}

/// About as many columns as rows, and up to three cards in one row.
QSize SegmentsView::wholeSize() const {
    const auto count = static_cast<int>(m_snapshot->segmentSlots.size());
    const int columns = std::max({1, std::min(count, 3), qCeil(std::sqrt(count))});
    const int cardWidth = card().minimumWidth() + (count == 1 ? card().minimumWidth() / 2 : 0);
    return {columns * (cardWidth + kCardGap) + kCardGap, 0};
}

/// Wide enough for a card, with its margins and the scroll bar.
QSize SegmentsView::minimumSizeHint() const {
    constexpr int kMargins = 14;
    return QAbstractScrollArea::minimumSizeHint().expandedTo(
        {m_card.minimumWidth() + kMargins + verticalScrollBar()->sizeHint().width(), 0});
}

/// Escape cancels a half-typed octet, and Copy copies octets; these take priority over any shortcut.
bool SegmentsView::event(QEvent* event) {
    if (const auto* key =
            event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        key && ((m_pendingDigit && key->key() == Qt::Key_Escape) || key->matches(QKeySequence::Copy))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) {
        m_card = {font(), palette()};
        updateGeometry();
        updateScrollRange();
    }
    return QAbstractScrollArea::event(event);
}

void SegmentsView::focusOutEvent(QFocusEvent* event) {
    setPendingDigit({});
    QAbstractScrollArea::focusOutEvent(event);
}

void SegmentsView::setPendingDigit(std::optional<char> digit) {
    m_pendingDigit = digit;
    viewport()->update();
}

bool SegmentsView::handleHexKey(const QKeyEvent& event) {
    if (m_pendingDigit && (event.key() == Qt::Key_Escape || event.key() == Qt::Key_Backspace)) {
        setPendingDigit({});
        return true;
    }
    const char character = event.text().size() == 1 ? event.text().front().toLatin1() : '\0';
    const auto digit = hexDigit(character);
    if (!digit || !m_selection.focus || event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        return false;
    const auto first = m_pendingDigit;
    setPendingDigit(first ? std::nullopt : std::optional(character));
    if (first)
        Q_EMIT octetTyped(octet(*hexDigit(*first) << 4 | *digit));
    return true;
}

void SegmentsView::keyPressEvent(QKeyEvent* event) {
    if (m_selection.part >= pduCount() || handleHexKey(*event))
        return;
    if (event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(selectedOctets());
        return;
    }
    auto position = static_cast<int>(m_snapshot->positionOf(m_selection.part));
    int index = m_selection.focus ? static_cast<int>(m_selection.focus->bits.firstOctet()) : -1;
    constexpr int kRow = SegmentCard::kColumns;
    switch (event->key()) {
    case Qt::Key_Left: index -= 1; break;
    case Qt::Key_Right: index += 1; break;
    case Qt::Key_Up: index -= kRow; break;
    case Qt::Key_Down: index += index < 0 ? 1 : kRow; break;
    case Qt::Key_PageUp: position -= 1; break;
    case Qt::Key_PageDown: position += 1; break;
    case Qt::Key_Home: position = 0; break;
    case Qt::Key_End: position = static_cast<int>(pduCount()); break;
    default: QAbstractScrollArea::keyPressEvent(event); return;
    }
    const std::size_t part =
        m_snapshot->arrivalOrder[std::clamp(position, 0, static_cast<int>(pduCount()) - 1)];
    Q_EMIT picked(
        {part, BitRange::ofOctets(std::clamp(index, 0, static_cast<int>(pdu(part).octets.size()) - 1), 1)});
}

bool SegmentsView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const auto hit = hitAt(help->pos()); hit && hit->octetIndex) {
        const DecodedPdu& decoded = pdu(hit->part);
        const Field& field = *fieldOfOctet(decoded.fields, decoded.octets.size(), *hit->octetIndex);
        text =
            tr("Octet %1: %2").arg(*hit->octetIndex).arg(labelOf(field)) + u'\n' + translated(field.meaning);
        text = text.trimmed() + u'\n' + tr("Click it and type hex digits to change it.");
    } else if (hit) {
        text = translated(partEndReason(*m_snapshot, hit->part));
        if (!m_snapshot->discardedAt(hit->part))
            text.prepend(contentsText(m_snapshot->overview[hit->part]) + u'\n');
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

void SegmentsView::updateScrollRange() {
    std::size_t longest = 0;
    for (const std::size_t part : m_snapshot->arrivalOrder)
        longest = std::max(longest, pdu(part).octets.size());
    // Room for the scroll bar is always left, so that it does not change the number of columns.
    const bool scrolls = verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff;
    const int room = width() - (scrolls ? verticalScrollBar()->sizeHint().width() : 0);
    const int columns = std::max(1, (room - kCardGap) / (card().minimumWidth() + kCardGap));
    m_grid = SlotGrid::filling(room, static_cast<int>(m_snapshot->segmentSlots.size()), columns,
                               card().heightFor(longest), {kCardGap, kCardRowGap});
    m_card.setWidth(m_grid.cell.width());
    m_grid.cell.setWidth(card().width());
    horizontalScrollBar()->setRange(0, std::max(0, card().width() + kCardGap - room));
    horizontalScrollBar()->setPageStep(room);
    verticalScrollBar()->setRange(0, std::max(0, m_grid.height() - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    viewport()->update();
}

}  // namespace ems::ui
