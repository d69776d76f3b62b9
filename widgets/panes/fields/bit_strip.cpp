#include "widgets/panes/fields/bit_strip.h"

#include "core/base/bytes/bit_stream.h"
#include "widgets/common/shades.h"
#include "widgets/panes/fields/field_colours.h"

#include <QMouseEvent>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kBetweenOctets = 8;
constexpr int kStripMargin = 6;

}  // namespace

BitStrip::BitStrip(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Bits"));
    setToolTip(tr("Double-click a bit, or press Space, to flip it."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void BitStrip::follow(PresentationPtr presentation, const Selection& selection) {
    m_presentation = std::move(presentation);
    m_selection = selection;
    // The octets stay where they are while the selection is among them, so that clicks do not move them.
    const BitRange bits = selection.focus ? selection.focus->bits : BitRange{};
    const bool held = hasFocus() && bits.overlaps({m_bit, 1}) && m_bit < endBit();
    if (!held) {
        m_bit = bits.bit;
        if (bits.firstOctet() < m_firstOctet || bits.endOctet() > m_firstOctet + octetsInView())
            m_firstOctet = bits.firstOctet();
    }
    update();
}

const DecodedPdu* BitStrip::pdu() const {
    return m_selection.part < m_presentation->order.size() ? &m_presentation->pdu(m_selection.part) : nullptr;
}

int BitStrip::cellWidth() const {
    return fontMetrics().horizontalAdvance(u'0') + 4;
}

std::size_t BitStrip::octetsInView() const {
    return std::max(1, (width() - 2 * kStripMargin + kBetweenOctets) / (8 * cellWidth() + kBetweenOctets));
}

std::size_t BitStrip::endBit() const {
    return pdu() ? 8 * std::min(m_firstOctet + octetsInView(), pdu()->octets.size()) : 0;
}

QRect BitStrip::placeOf(std::size_t bit) const {
    const auto own = static_cast<int>(bit - m_firstOctet * 8);
    return {kStripMargin + own * cellWidth() + own / 8 * kBetweenOctets, fontMetrics().height() + 3,
            cellWidth(), fontMetrics().height() + 3};
}

QSize BitStrip::sizeHint() const {
    return {0, placeOf(m_firstOctet * 8).bottom() + 4};
}

void BitStrip::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    for (std::size_t bit = m_firstOctet * 8; bit < endBit(); ++bit) {
        const QRect cell = placeOf(bit);
        if (bit % 8 == 0) {
            const QRect title(cell.left(), 2, 8 * cellWidth(), fontMetrics().height());
            painter.setPen(quietText(palette()));
            painter.drawText(title, Qt::AlignLeft, tr("Octet %1").arg(bit / 8));
            painter.drawText(title, Qt::AlignRight, QString::fromStdString(toHex(pdu()->octets[bit / 8])));
        }
        const Field* field = fieldAt(pdu()->fields, {bit, 1});
        const bool lit = (litMask(m_selection, m_selection.part, bit / 8) & 0x80 >> bit % 8) != 0;
        const bool endsField = field != fieldAt(pdu()->fields, {bit + 1, 1});
        painter.fillRect(cell.adjusted(0, 0, endsField ? -2 : 0, 0),
                         lit ? palette().color(QPalette::Active, QPalette::Highlight)
                             : washOf(field->role, palette()));
        painter.setPen(palette().color(QPalette::Active, lit ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(cell.adjusted(0, 0, -1, 0), Qt::AlignCenter,
                         QString::number(bitsAt(pdu()->octets, bit, 1)));
        if (hasFocus() && bit == m_bit) {
            painter.setPen(palette().text().color());
            painter.drawRect(cell.adjusted(0, -1, -2, 0));
        }
    }
}

std::optional<std::size_t> BitStrip::bitAt(QPoint point) const {
    for (std::size_t bit = m_firstOctet * 8; bit < endBit(); ++bit)
        if (placeOf(bit).contains(point))
            return bit;
    return std::nullopt;
}

void BitStrip::moveTo(std::size_t bit) {
    m_bit = bit;
    m_firstOctet = std::clamp(m_firstOctet, std::max(bit / 8 + 1, octetsInView()) - octetsInView(), bit / 8);
    Q_EMIT picked({m_selection.part, fieldAt(pdu()->fields, {bit, 1})->range});
}

void BitStrip::mousePressEvent(QMouseEvent* event) {
    if (const auto bit = bitAt(event->pos()))
        moveTo(*bit);
}

void BitStrip::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto bit = bitAt(event->pos())) {
        m_bit = *bit;
        Q_EMIT flipped(m_bit);
    }
}

void BitStrip::keyPressEvent(QKeyEvent* event) {
    const std::size_t end = pdu() ? 8 * pdu()->octets.size() : 0;
    if (event->key() == Qt::Key_Left && m_bit > 0 && m_bit < end)
        moveTo(m_bit - 1);
    else if (event->key() == Qt::Key_Right && m_bit + 1 < end)
        moveTo(m_bit + 1);
    else if (event->key() == Qt::Key_Space && m_bit < end)
        Q_EMIT flipped(m_bit);
    else
        QWidget::keyPressEvent(event);
}

}  // namespace ems::ui
