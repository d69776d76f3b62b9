#include "widgets/learn/packing/packing_chart.h"

#include "core/media/render/field_roles.h"
#include "widgets/common/colors.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QWheelEvent>

#include <algorithm>

namespace ems::ui {

namespace {

// The columns from left to right, in cells one bit wide: labels, units, arrows, octets, hex values and octet
// numbers.
constexpr double kUnitsEnd = 11.5;
constexpr double kOctetsEnd = 23.5;
constexpr double kHexEnd = 26;
constexpr double kChartCells = 28.5;

QFont withBold(QFont font, bool bold) {
    font.setBold(bold);
    return font;
}

}  // namespace

PackingChart::PackingChart(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Packing"));
    setFocusPolicy(Qt::StrongFocus);
}

void PackingChart::setPdu(const DecodedPdu* pdu) {
    m_packedUnits = pdu ? packedUnitsOf(*pdu) : std::vector<PackedUnit>{};
    m_current = m_first = 0;
    if (!m_packedUnits.empty()) {
        m_octets = pdu->octets;
        m_alphabet = pdu->pdu->alphabet();
    }
    update();
}

void PackingChart::setCurrent(std::size_t packedUnit) {
    m_current = packedUnit;
    ensureCurrentVisible();
}

QSize PackingChart::minimumSizeHint() const {
    return {qRound(kChartCells * fontMetrics().horizontalAdvance(u'0')), 3 * rowHeight()};
}

/// Of a header only the last octet is drawn.
std::vector<PackingChart::BitSlice> PackingChart::slicesOf(const PackedUnit& packedUnit) {
    const BitRange& bits = packedUnit.bits;
    if (packedUnit.kind == PackedUnit::Kind::Header)
        return {{bits.endOctet() - 1, 0, 0, 8}};
    const auto lowest = static_cast<int>(bits.bit % 8);
    const auto count = static_cast<int>(bits.bits);
    const int low = std::min(count, 8 - lowest);
    std::vector<BitSlice> slices{{bits.firstOctet(), lowest, 0, low}};
    if (low < count)
        slices.push_back({bits.firstOctet() + 1, 0, low, count - low});
    return slices;
}

int PackingChart::rowHeight() const {
    return fontMetrics().height() + 5;
}

std::size_t PackingChart::rowsInView() const {
    return std::max(2, height() / rowHeight() - 1);
}

std::size_t PackingChart::firstOctetInView() const {
    return slicesOf(m_packedUnits[m_first]).front().octetIndex;
}

double PackingChart::cellWidth() const {
    return std::min(width() / kChartCells, 1.1 * rowHeight());
}

QRectF PackingChart::rowRect(std::size_t row, double right, int lowest, int bits) const {
    const double margin = (width() - kChartCells * cellWidth()) / 2;
    return {margin + (right - lowest - bits) * cellWidth(), static_cast<double>(row) * rowHeight(),
            bits * cellWidth(), static_cast<double>(rowHeight())};
}

QRectF PackingChart::unitRect(std::size_t packedUnit, int lowest, int bits) const {
    return rowRect(packedUnit - m_first + 1, kUnitsEnd, lowest, bits);
}

QRectF PackingChart::octetRect(std::size_t octetIndex, int lowest, int bits) const {
    return rowRect(octetIndex - firstOctetInView() + 1, kOctetsEnd, lowest, bits);
}

QString PackingChart::labelOf(const PackedUnit& packedUnit) const {
    switch (packedUnit.kind) {
    case PackedUnit::Kind::Header: return tr("End of the header");
    case PackedUnit::Kind::Fill: return tr("Fill");
    case PackedUnit::Kind::Spare: return tr("Spare");
    case PackedUnit::Kind::Escape: return QStringLiteral("ESC");
    default: return QString::fromStdU16String(displayTextOf(packedUnit));
    }
}

void PackingChart::ensureCurrentVisible() {
    if (m_packedUnits.empty())
        return;
    m_first = std::min(m_first, m_current - std::min(m_current, 1UZ));
    const std::size_t lastOctet = m_packedUnits[m_current].bits.endOctet() - 1;
    while (std::max(m_current - m_first, lastOctet - firstOctetInView()) >= rowsInView())
        ++m_first;
    update();
}

void PackingChart::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_packedUnits.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    paintColumnHeaders(painter);
    paintUnits(painter);
    paintOctets(painter);
    paintArrows(painter);
    if (hasFocus()) {
        painter.setPen(QPen(palette().text().color(), 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5));
    }
}

void PackingChart::paintColumnHeaders(QPainter& painter) const {
    const bool septets = m_alphabet == Alphabet::Gsm7;
    const QString packedUnits = septets                        ? tr("Septets")
                                : m_alphabet == Alphabet::Ucs2 ? tr("Characters")
                                                               : tr("Data");
    const int centered = Qt::AlignCenter | Qt::TextDontClip;
    painter.setPen(secondaryTextColor(palette()));
    painter.drawText(rowRect(0, kUnitsEnd, 0, septets ? 7 : 8), centered, packedUnits);
    painter.drawText(rowRect(0, kOctetsEnd, 0, 8), centered, tr("Octets"));
    painter.drawText(rowRect(0, kHexEnd, 0, 2), centered, tr("Hex"));
    painter.drawText(rowRect(0, kChartCells - 0.3, 0, 2), centered, QStringLiteral("#"));
}

void PackingChart::paintUnits(QPainter& painter) const {
    for (std::size_t index = m_first; index < std::min(m_packedUnits.size(), m_first + rowsInView());
         ++index) {
        const PackedUnit& packedUnit = m_packedUnits[index];
        const bool header = packedUnit.kind == PackedUnit::Kind::Header;
        QRectF label = unitRect(index, 0, header ? 0 : static_cast<int>(packedUnit.bits.bits));
        label.setCoords(2, label.top(), label.left() - cellWidth() / 2, label.bottom());
        painter.setFont(withBold(font(), index == m_current));
        painter.setPen(index > m_current ? secondaryTextColor(palette()) : palette().text().color());
        painter.drawText(
            label, Qt::AlignRight | Qt::AlignVCenter,
            painter.fontMetrics().elidedText(labelOf(packedUnit), Qt::ElideRight, qRound(label.width())));
        for (const BitSlice& slice : header ? std::vector<BitSlice>{} : slicesOf(packedUnit))
            paintBits(painter, unitRect(index, slice.inUnit, slice.bits), index, slice);
    }
}

void PackingChart::paintOctets(QPainter& painter) const {
    const std::size_t first = firstOctetInView();
    const std::size_t end = std::min(first + rowsInView(), m_packedUnits.back().bits.endOctet());
    painter.setFont(font());
    for (std::size_t index = first; index < end; ++index) {
        const std::size_t row = index - first + 1;
        painter.setPen(QPen(blend(palette().base().color(), palette().text().color(), 0.4), 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(octetRect(index, 0, 8).adjusted(1.5, 2, -1.5, -2), 3, 3);
        painter.setPen(secondaryTextColor(palette()));
        painter.drawText(rowRect(row, kChartCells - 0.3, 0, 2), Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(index));
        // An octet's hex value is shown once all its bits are filled.
        painter.setPen(palette().text().color());
        if (index < m_packedUnits[m_current].bits.end() / 8)
            painter.drawText(rowRect(row, kHexEnd, 0, 2), Qt::AlignCenter | Qt::TextDontClip,
                             QString::fromStdString(toHex(m_octets[index])));
    }
    for (std::size_t index = m_first - std::min(m_first, 1UZ); index <= m_current; ++index)
        for (const BitSlice& slice : slicesOf(m_packedUnits[index]))
            if (slice.octetIndex >= first)
                paintBits(painter, octetRect(slice.octetIndex, slice.inOctet, slice.bits), index, slice);
}

/// The current unit is bold, padding is hatched, and later units have no box.
void PackingChart::paintBits(QPainter& painter, const QRectF& place, std::size_t packedUnit,
                             const BitSlice& slice) const {
    const PackedUnit& own = m_packedUnits[packedUnit];
    const bool current = packedUnit == m_current;
    const QColor role = colorOf(own.isPadding()                        ? FieldRole::Padding
                                : own.kind == PackedUnit::Kind::Header ? FieldRole::Header
                                                                       : FieldRole::Text);
    const QColor fillColor = current
                                 ? palette().color(QPalette::Active, QPalette::Highlight)
                                 : blend(palette().base().color(), role, packedUnit % 2 == 0 ? 0.38 : 0.16);
    const QColor textColor = current ? palette().color(QPalette::Active, QPalette::HighlightedText)
                             : packedUnit < m_current ? palette().text().color()
                                                      : secondaryTextColor(palette());
    if (packedUnit <= m_current) {
        const QRectF box = place.adjusted(1, 1.5, -1, -1.5);
        painter.setPen(current ? fillColor : role);
        painter.setBrush(fillColor);
        painter.drawRoundedRect(box, 3, 3);
        if (own.isPadding())
            painter.fillRect(box, QBrush(blend(fillColor, textColor, 0.35), Qt::BDiagPattern));
    }
    painter.setFont(withBold(font(), current));
    painter.setPen(textColor);
    for (int bit = 0; bit < slice.bits; ++bit)
        painter.drawText(
            QRectF(place.right() - (bit + 1) * cellWidth(), place.top(), cellWidth(), place.height()),
            Qt::AlignCenter, QString::number(own.value >> (slice.inUnit + bit) & 1));
}

/// Each arrow ends at its octet with the number of bits that it carries.
void PackingChart::paintArrows(QPainter& painter) const {
    const QColor textColor = palette().text().color();
    const double cell = cellWidth();
    const QPointF from = unitRect(m_current, 0, 0).center() + QPointF(2, 0);
    const bool header = m_packedUnits[m_current].kind == PackedUnit::Kind::Header;
    painter.setFont(font());
    for (const BitSlice& slice : slicesOf(m_packedUnits[m_current])) {
        // The count is circled, so that it is not mistaken for another bit.
        const QRectF edge = octetRect(slice.octetIndex, 8, 0);
        const double side = rowHeight() - 4;
        const QRectF count(edge.left() - side - 2, edge.top() + 2, side, side);
        const QPointF to(header ? count.right() - 2 : count.left() - 1, count.center().y());
        const QPointF neck = to - QPointF(cell / 2, 0);
        QPainterPath curve(from);
        curve.cubicTo(from + QPointF(cell, 0), neck - QPointF(cell, 0), neck);
        painter.strokePath(curve, QPen(textColor, rowHeight() / 14.0));
        painter.setPen(Qt::NoPen);
        painter.setBrush(textColor);
        painter.drawPolygon(QPolygonF({to, neck + QPointF(0, cell / 4), neck - QPointF(0, cell / 4)}));
        painter.setPen(textColor);
        painter.setBrush(Qt::NoBrush);
        if (!header) {
            painter.drawEllipse(count);
            painter.drawText(count, Qt::AlignCenter, QString::number(slice.bits));
        }
    }
}

void PackingChart::resizeEvent(QResizeEvent*) {
    m_first = 0;
    ensureCurrentVisible();
}

void PackingChart::mousePressEvent(QMouseEvent* event) {
    if (const int row = event->pos().y() / rowHeight() - 1; row >= 0)
        Q_EMIT stepRequested(static_cast<int>(m_first) + row);
}

void PackingChart::keyPressEvent(QKeyEvent* event) {
    const auto now = static_cast<int>(m_current);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up: Q_EMIT stepRequested(now - 1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: Q_EMIT stepRequested(now + 1); break;
    case Qt::Key_PageUp: Q_EMIT stepRequested(now - 8); break;
    case Qt::Key_PageDown: Q_EMIT stepRequested(now + 8); break;
    case Qt::Key_Home: Q_EMIT stepRequested(0); break;
    case Qt::Key_End: Q_EMIT stepRequested(static_cast<int>(m_packedUnits.size())); break;
    case Qt::Key_Space: Q_EMIT playRequested(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void PackingChart::wheelEvent(QWheelEvent* event) {
    m_wheelAngle += event->angleDelta().y();
    const int steps = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0)
        Q_EMIT stepRequested(static_cast<int>(m_current) - steps);
}

}  // namespace ems::ui
