#include "widgets/learn/steps/packing_chart.h"

#include "core/media/render/field_roles.h"
#include "widgets/common/colors.h"

#include <QPainter>
#include <QPainterPath>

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

void PackingChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<PackingSteps>(*snapshot, subject) : nullptr;
    m_first = 0;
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
    return slicesOf(units()[m_first]).front().octetIndex;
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
    default: return QString::fromStdU16String(displayTextOf(packedUnit.character));
    }
}

void PackingChart::currentChanged() {
    m_first = std::min(m_first, current() - std::min(current(), 1UZ));
    const std::size_t lastOctet = units()[current()].bits.endOctet() - 1;
    while (std::max(current() - m_first, lastOctet - firstOctetInView()) >= rowsInView())
        ++m_first;
}

void PackingChart::paintStep(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    paintColumnHeaders(painter);
    paintUnits(painter);
    paintOctets(painter);
    paintArrows(painter);
}

void PackingChart::paintColumnHeaders(QPainter& painter) const {
    const Alphabet alphabet = m_steps->pdu().pdu->alphabet();
    const bool septets = alphabet == Alphabet::Gsm7;
    const QString packedUnits = septets                      ? tr("Septets")
                                : alphabet == Alphabet::Ucs2 ? tr("Characters")
                                                             : tr("Data");
    const int centered = Qt::AlignCenter | Qt::TextDontClip;
    painter.setPen(secondaryTextColor(palette()));
    painter.drawText(rowRect(0, kUnitsEnd, 0, septets ? 7 : 8), centered, packedUnits);
    painter.drawText(rowRect(0, kOctetsEnd, 0, 8), centered, tr("Octets"));
    painter.drawText(rowRect(0, kHexEnd, 0, 2), centered, tr("Hex"));
    painter.drawText(rowRect(0, kChartCells - 0.3, 0, 2), centered, QStringLiteral("#"));
}

void PackingChart::paintUnits(QPainter& painter) const {
    for (std::size_t index = m_first; index < std::min(units().size(), m_first + rowsInView()); ++index) {
        const PackedUnit& packedUnit = units()[index];
        const bool header = packedUnit.kind == PackedUnit::Kind::Header;
        QRectF label = unitRect(index, 0, header ? 0 : static_cast<int>(packedUnit.bits.bits));
        label.setCoords(2, label.top(), label.left() - cellWidth() / 2, label.bottom());
        painter.setFont(withBold(font(), index == current()));
        painter.setPen(index > current() ? secondaryTextColor(palette()) : palette().text().color());
        painter.drawText(
            label, Qt::AlignRight | Qt::AlignVCenter,
            painter.fontMetrics().elidedText(labelOf(packedUnit), Qt::ElideRight, qRound(label.width())));
        for (const BitSlice& slice : header ? std::vector<BitSlice>{} : slicesOf(packedUnit))
            paintBits(painter, unitRect(index, slice.inUnit, slice.bits), index, slice);
    }
}

void PackingChart::paintOctets(QPainter& painter) const {
    const std::size_t first = firstOctetInView();
    const std::size_t end = std::min(first + rowsInView(), units().back().bits.endOctet());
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
        if (index < units()[current()].bits.end() / 8)
            painter.drawText(rowRect(row, kHexEnd, 0, 2), Qt::AlignCenter | Qt::TextDontClip,
                             QString::fromStdString(toHex(m_steps->pdu().octets[index])));
    }
    for (std::size_t index = m_first - std::min(m_first, 1UZ); index <= current(); ++index)
        for (const BitSlice& slice : slicesOf(units()[index]))
            if (slice.octetIndex >= first)
                paintBits(painter, octetRect(slice.octetIndex, slice.inOctet, slice.bits), index, slice);
}

/// The current unit is bold, padding is hatched, and later units have no box.
void PackingChart::paintBits(QPainter& painter, const QRectF& place, std::size_t packedUnit,
                             const BitSlice& slice) const {
    const PackedUnit& own = units()[packedUnit];
    const bool isCurrent = packedUnit == current();
    const QColor role = colorOf(own.isPadding()                        ? FieldRole::Padding
                                : own.kind == PackedUnit::Kind::Header ? FieldRole::Header
                                                                       : FieldRole::Text);
    const QColor fillColor =
        isCurrent ? currentColor() : blend(palette().base().color(), role, packedUnit % 2 == 0 ? 0.38 : 0.16);
    const QColor textColor = isCurrent                ? currentTextColor()
                             : packedUnit < current() ? palette().text().color()
                                                      : secondaryTextColor(palette());
    if (packedUnit <= current()) {
        const QRectF box = place.adjusted(1, 1.5, -1, -1.5);
        painter.setPen(isCurrent ? fillColor : role);
        painter.setBrush(fillColor);
        painter.drawRoundedRect(box, 3, 3);
        if (own.isPadding())
            painter.fillRect(box, QBrush(blend(fillColor, textColor, 0.35), Qt::BDiagPattern));
    }
    painter.setFont(withBold(font(), isCurrent));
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
    const QPointF from = unitRect(current(), 0, 0).center() + QPointF(2, 0);
    const bool header = units()[current()].kind == PackedUnit::Kind::Header;
    painter.setFont(font());
    for (const BitSlice& slice : slicesOf(units()[current()])) {
        // The count is circled, so that it is not mistaken for another bit.
        const QRectF edge = octetRect(slice.octetIndex, 8, 0);
        const double side = rowHeight() - 4;
        const QRectF circle(edge.left() - side - 2, edge.top() + 2, side, side);
        const QPointF to(header ? circle.right() - 2 : circle.left() - 1, circle.center().y());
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
            painter.drawEllipse(circle);
            painter.drawText(circle, Qt::AlignCenter, QString::number(slice.bits));
        }
    }
}

void PackingChart::resizeEvent(QResizeEvent*) {
    m_first = 0;
    setCurrent(current());
}

std::optional<std::size_t> PackingChart::stepAt(QPointF point) const {
    const int row = static_cast<int>(point.y()) / rowHeight() - 1;
    return row < 0 ? std::nullopt : std::optional(m_first + row);
}

}  // namespace ems::ui
