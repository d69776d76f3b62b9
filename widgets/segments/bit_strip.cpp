#include "widgets/segments/bit_strip.h"

#include "core/bits/bit_stream.h"
#include "widgets/common/shades.h"
#include "widgets/segments/field_colours.h"

#include <QMouseEvent>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kBetweenOctets = 8;
constexpr int kStripMargin = 6;

}  // namespace

BitStrip::BitStrip(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Bits"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void BitStrip::follow(PresentationPtr presentation, const Selection& selection) {
    const bool samePdu = presentation == m_presentation && selection.part == m_selection.part;
    m_presentation = std::move(presentation);
    m_selection = selection;
    // The octets stay where they are while the selection is among them, so that clicks do not move them.
    const BitRange bits = selection.focus ? selection.focus->bits : BitRange{};
    if (!samePdu || bits.firstOctet() < m_firstOctet || bits.endOctet() > m_firstOctet + octetsInView())
        m_firstOctet = bits.firstOctet();
    update();
}

const DecodedPdu* BitStrip::pdu() const {
    const auto& parts = m_presentation->received->parts;
    return m_selection.part < parts.size() ? &parts[m_selection.part] : nullptr;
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
    }
}

void BitStrip::mousePressEvent(QMouseEvent* event) {
    for (std::size_t bit = m_firstOctet * 8; bit < endBit(); ++bit) {
        if (placeOf(bit).contains(event->pos())) {
            Q_EMIT picked({m_selection.part, fieldAt(pdu()->fields, {bit, 1})->range});
            return;
        }
    }
}

}  // namespace ems::ui
