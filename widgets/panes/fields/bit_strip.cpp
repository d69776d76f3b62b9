#include "widgets/panes/fields/bit_strip.h"

#include "core/base/bytes/bit_stream.h"
#include "widgets/common/colors.h"
#include "widgets/panes/fields/field_colors.h"

#include <QMouseEvent>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kOctetSpacing = 8;
constexpr int kStripMargin = 6;

}  // namespace

BitStrip::BitStrip(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Bits"));
    setToolTip(tr("Double-click a bit, or press Space, to flip it."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void BitStrip::setSelection(SnapshotPtr snapshot, const MessageSelection& selection) {
    m_snapshot = std::move(snapshot);
    m_selection = selection;
    // The octets stay where they are while the selection is among them, so that clicks do not move them.
    const BitRange bits = selection.focus ? selection.focus->bits : BitRange{};
    const bool keepsCursor = hasFocus() && bits.overlaps({m_cursorBit, 1}) && m_cursorBit < endBit();
    if (!keepsCursor) {
        m_cursorBit = bits.bit;
        if (bits.firstOctet() < m_firstOctet || bits.endOctet() > m_firstOctet + octetsInView())
            m_firstOctet = bits.firstOctet();
    }
    update();
}

const DecodedPdu* BitStrip::pdu() const {
    return m_selection.part < m_snapshot->arrivalOrder.size() ? &m_snapshot->pdu(m_selection.part) : nullptr;
}

int BitStrip::cellWidth() const {
    return fontMetrics().horizontalAdvance(u'0') + 4;
}

std::size_t BitStrip::octetsInView() const {
    return std::max(1, (width() - 2 * kStripMargin + kOctetSpacing) / (8 * cellWidth() + kOctetSpacing));
}

std::size_t BitStrip::endBit() const {
    return pdu() ? 8 * std::min(m_firstOctet + octetsInView(), pdu()->octets.size()) : 0;
}

QRect BitStrip::bitRect(std::size_t bit) const {
    const auto offset = static_cast<int>(bit - m_firstOctet * 8);
    return {kStripMargin + offset * cellWidth() + offset / 8 * kOctetSpacing, fontMetrics().height() + 3,
            cellWidth(), fontMetrics().height() + 3};
}

QSize BitStrip::sizeHint() const {
    return {0, bitRect(m_firstOctet * 8).bottom() + 4};
}

void BitStrip::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    for (std::size_t bit = m_firstOctet * 8; bit < endBit(); ++bit) {
        const QRect cell = bitRect(bit);
        if (bit % 8 == 0) {
            const QRect title(cell.left(), 2, 8 * cellWidth(), fontMetrics().height());
            painter.setPen(secondaryTextColor(palette()));
            painter.drawText(title, Qt::AlignLeft, tr("Octet %1").arg(bit / 8));
            painter.drawText(title, Qt::AlignRight, QString::fromStdString(toHex(pdu()->octets[bit / 8])));
        }
        const Field* field = fieldAt(pdu()->fields, {bit, 1});
        const bool highlighted =
            (highlightMask(m_selection, m_selection.part, bit / 8) & 0x80 >> bit % 8) != 0;
        const bool endsField = field != fieldAt(pdu()->fields, {bit + 1, 1});
        painter.fillRect(cell.adjusted(0, 0, endsField ? -2 : 0, 0),
                         highlighted ? palette().color(QPalette::Active, QPalette::Highlight)
                                     : backgroundColorOf(field->role, palette()));
        painter.setPen(
            palette().color(QPalette::Active, highlighted ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(cell.adjusted(0, 0, -1, 0), Qt::AlignCenter,
                         QString::number(bitsAt(pdu()->octets, bit, 1)));
        if (hasFocus() && bit == m_cursorBit) {
            painter.setPen(palette().text().color());
            painter.drawRect(cell.adjusted(0, -1, -2, 0));
        }
    }
}

std::optional<std::size_t> BitStrip::bitAt(QPoint point) const {
    for (std::size_t bit = m_firstOctet * 8; bit < endBit(); ++bit)
        if (bitRect(bit).contains(point))
            return bit;
    return std::nullopt;
}

void BitStrip::moveTo(std::size_t bit) {
    m_cursorBit = bit;
    m_firstOctet = std::clamp(m_firstOctet, std::max(bit / 8 + 1, octetsInView()) - octetsInView(), bit / 8);
    Q_EMIT picked({m_selection.part, fieldAt(pdu()->fields, {bit, 1})->range});
}

void BitStrip::mousePressEvent(QMouseEvent* event) {
    if (const auto bit = bitAt(event->pos()))
        moveTo(*bit);
}

void BitStrip::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto bit = bitAt(event->pos())) {
        m_cursorBit = *bit;
        Q_EMIT flipped(m_cursorBit);
    }
}

void BitStrip::keyPressEvent(QKeyEvent* event) {
    const std::size_t end = pdu() ? 8 * pdu()->octets.size() : 0;
    if (event->key() == Qt::Key_Left && m_cursorBit > 0 && m_cursorBit < end)
        moveTo(m_cursorBit - 1);
    else if (event->key() == Qt::Key_Right && m_cursorBit + 1 < end)
        moveTo(m_cursorBit + 1);
    else if (event->key() == Qt::Key_Space && m_cursorBit < end)
        Q_EMIT flipped(m_cursorBit);
    else
        QWidget::keyPressEvent(event);
}

}  // namespace ems::ui
