#include "widgets/learn/packing/packing_chart.h"

#include "core/media/render/field_roles.h"
#include "widgets/common/shades.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QWheelEvent>

#include <algorithm>

namespace ems::ui {

namespace {

// From left to right, in cells of one bit: labels, pieces, arrows, octets, their hex and their numbers.
constexpr double kPiecesEnd = 11.5;
constexpr double kOctetsEnd = 23.5;
constexpr double kHexEnd = 26;
constexpr double kChartCells = 28.5;

QFont emboldened(QFont font, bool bold) {
    font.setBold(bold);
    return font;
}

}  // namespace

PackingChart::PackingChart(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Packing"));
    setFocusPolicy(Qt::StrongFocus);
}

void PackingChart::setPdu(const DecodedPdu* pdu) {
    m_pieces = pdu ? piecesOf(*pdu) : std::vector<PackedPiece>{};
    m_current = m_first = 0;
    if (!m_pieces.empty()) {
        m_octets = pdu->octets;
        m_alphabet = pdu->pdu->alphabet();
    }
    update();
}

void PackingChart::setCurrent(std::size_t piece) {
    m_current = piece;
    reveal();
}

QSize PackingChart::minimumSizeHint() const {
    return {qRound(kChartCells * fontMetrics().horizontalAdvance(u'0')), 3 * rowHeight()};
}

/// Of a header only the last octet is drawn.
std::vector<PackingChart::Share> PackingChart::sharesOf(const PackedPiece& piece) {
    const BitRange& bits = piece.bits;
    if (piece.kind == PackedPiece::Kind::Header)
        return {{bits.endOctet() - 1, 0, 0, 8}};
    const auto lowest = static_cast<int>(bits.bit % 8);
    const auto count = static_cast<int>(bits.bits);
    const int low = std::min(count, 8 - lowest);
    std::vector<Share> shares{{bits.firstOctet(), lowest, 0, low}};
    if (low < count)
        shares.push_back({bits.firstOctet() + 1, 0, low, count - low});
    return shares;
}

int PackingChart::rowHeight() const {
    return fontMetrics().height() + 5;
}

std::size_t PackingChart::rowsInView() const {
    return std::max(2, height() / rowHeight() - 1);
}

std::size_t PackingChart::firstOctetInView() const {
    return sharesOf(m_pieces[m_first]).front().octetIndex;
}

double PackingChart::cellWidth() const {
    return std::min(width() / kChartCells, 1.1 * rowHeight());
}

QRectF PackingChart::placeInRow(std::size_t row, double right, int lowest, int bits) const {
    const double margin = (width() - kChartCells * cellWidth()) / 2;
    return {margin + (right - lowest - bits) * cellWidth(), static_cast<double>(row) * rowHeight(),
            bits * cellWidth(), static_cast<double>(rowHeight())};
}

QRectF PackingChart::placeInPieces(std::size_t piece, int lowest, int bits) const {
    return placeInRow(piece - m_first + 1, kPiecesEnd, lowest, bits);
}

QRectF PackingChart::placeInOctets(std::size_t octetIndex, int lowest, int bits) const {
    return placeInRow(octetIndex - firstOctetInView() + 1, kOctetsEnd, lowest, bits);
}

QString PackingChart::labelOf(const PackedPiece& piece) const {
    switch (piece.kind) {
    case PackedPiece::Kind::Header: return tr("End of the header");
    case PackedPiece::Kind::Fill: return tr("Fill");
    case PackedPiece::Kind::Spare: return tr("Spare");
    case PackedPiece::Kind::Escape: return QStringLiteral("ESC");
    default: return QString::fromStdU16String(signOf(piece));
    }
}

void PackingChart::reveal() {
    if (m_pieces.empty())
        return;
    m_first = std::min(m_first, m_current - std::min(m_current, 1UZ));
    const std::size_t lastOctet = m_pieces[m_current].bits.endOctet() - 1;
    while (std::max(m_current - m_first, lastOctet - firstOctetInView()) >= rowsInView())
        ++m_first;
    update();
}

void PackingChart::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_pieces.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeads(painter);
    paintPieces(painter);
    paintOctets(painter);
    paintArrows(painter);
    if (hasFocus()) {
        painter.setPen(QPen(palette().text().color(), 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5));
    }
}

void PackingChart::paintHeads(QPainter& painter) const {
    const bool septets = m_alphabet == Alphabet::Gsm7;
    const QString pieces = septets                        ? tr("Septets")
                           : m_alphabet == Alphabet::Ucs2 ? tr("Characters")
                                                          : tr("Data");
    const int centred = Qt::AlignCenter | Qt::TextDontClip;
    painter.setPen(quietText(palette()));
    painter.drawText(placeInRow(0, kPiecesEnd, 0, septets ? 7 : 8), centred, pieces);
    painter.drawText(placeInRow(0, kOctetsEnd, 0, 8), centred, tr("Octets"));
    painter.drawText(placeInRow(0, kHexEnd, 0, 2), centred, tr("Hex"));
    painter.drawText(placeInRow(0, kChartCells - 0.3, 0, 2), centred, QStringLiteral("#"));
}

void PackingChart::paintPieces(QPainter& painter) const {
    for (std::size_t index = m_first; index < std::min(m_pieces.size(), m_first + rowsInView()); ++index) {
        const PackedPiece& piece = m_pieces[index];
        const bool header = piece.kind == PackedPiece::Kind::Header;
        QRectF label = placeInPieces(index, 0, header ? 0 : static_cast<int>(piece.bits.bits));
        label.setCoords(2, label.top(), label.left() - cellWidth() / 2, label.bottom());
        painter.setFont(emboldened(font(), index == m_current));
        painter.setPen(index > m_current ? quietText(palette()) : palette().text().color());
        painter.drawText(
            label, Qt::AlignRight | Qt::AlignVCenter,
            painter.fontMetrics().elidedText(labelOf(piece), Qt::ElideRight, qRound(label.width())));
        for (const Share& share : header ? std::vector<Share>{} : sharesOf(piece))
            paintBits(painter, placeInPieces(index, share.inPiece, share.bits), index, share);
    }
}

void PackingChart::paintOctets(QPainter& painter) const {
    const std::size_t first = firstOctetInView();
    const std::size_t end = std::min(first + rowsInView(), m_pieces.back().bits.endOctet());
    painter.setFont(font());
    for (std::size_t index = first; index < end; ++index) {
        const std::size_t row = index - first + 1;
        painter.setPen(QPen(blend(palette().base().color(), palette().text().color(), 0.4), 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(placeInOctets(index, 0, 8).adjusted(1.5, 2, -1.5, -2), 3, 3);
        painter.setPen(quietText(palette()));
        painter.drawText(placeInRow(row, kChartCells - 0.3, 0, 2), Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(index));
        // An octet has its value once it is full.
        painter.setPen(palette().text().color());
        if (index < m_pieces[m_current].bits.end() / 8)
            painter.drawText(placeInRow(row, kHexEnd, 0, 2), Qt::AlignCenter | Qt::TextDontClip,
                             QString::fromStdString(toHex(m_octets[index])));
    }
    for (std::size_t index = m_first - std::min(m_first, 1UZ); index <= m_current; ++index)
        for (const Share& share : sharesOf(m_pieces[index]))
            if (share.octetIndex >= first)
                paintBits(painter, placeInOctets(share.octetIndex, share.inOctet, share.bits), index, share);
}

/// The current piece is bold, padding is hatched, and what is still to come has no box.
void PackingChart::paintBits(QPainter& painter, const QRectF& place, std::size_t piece,
                             const Share& share) const {
    const PackedPiece& own = m_pieces[piece];
    const bool current = piece == m_current;
    const QColor role = colourOf(own.isPadding()                         ? FieldRole::Padding
                                 : own.kind == PackedPiece::Kind::Header ? FieldRole::Header
                                                                         : FieldRole::Text);
    const QColor face = current ? palette().color(QPalette::Active, QPalette::Highlight)
                                : blend(palette().base().color(), role, piece % 2 == 0 ? 0.38 : 0.16);
    const QColor ink = current             ? palette().color(QPalette::Active, QPalette::HighlightedText)
                       : piece < m_current ? palette().text().color()
                                           : quietText(palette());
    if (piece <= m_current) {
        const QRectF box = place.adjusted(1, 1.5, -1, -1.5);
        painter.setPen(current ? face : role);
        painter.setBrush(face);
        painter.drawRoundedRect(box, 3, 3);
        if (own.isPadding())
            painter.fillRect(box, QBrush(blend(face, ink, 0.35), Qt::BDiagPattern));
    }
    painter.setFont(emboldened(font(), current));
    painter.setPen(ink);
    for (int bit = 0; bit < share.bits; ++bit)
        painter.drawText(
            QRectF(place.right() - (bit + 1) * cellWidth(), place.top(), cellWidth(), place.height()),
            Qt::AlignCenter, QString::number(own.value >> (share.inPiece + bit) & 1));
}

/// Each arrow ends at its octet with the number of bits that it carries.
void PackingChart::paintArrows(QPainter& painter) const {
    const QColor ink = palette().text().color();
    const double cell = cellWidth();
    const QPointF from = placeInPieces(m_current, 0, 0).center() + QPointF(2, 0);
    const bool header = m_pieces[m_current].kind == PackedPiece::Kind::Header;
    painter.setFont(font());
    for (const Share& share : sharesOf(m_pieces[m_current])) {
        // Ringed, so that it is not read as one more bit.
        const QRectF edge = placeInOctets(share.octetIndex, 8, 0);
        const double side = rowHeight() - 4;
        const QRectF count(edge.left() - side - 2, edge.top() + 2, side, side);
        const QPointF to(header ? count.right() - 2 : count.left() - 1, count.center().y());
        const QPointF neck = to - QPointF(cell / 2, 0);
        QPainterPath curve(from);
        curve.cubicTo(from + QPointF(cell, 0), neck - QPointF(cell, 0), neck);
        painter.strokePath(curve, QPen(ink, rowHeight() / 14.0));
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({to, neck + QPointF(0, cell / 4), neck - QPointF(0, cell / 4)}));
        painter.setPen(ink);
        painter.setBrush(Qt::NoBrush);
        if (!header) {
            painter.drawEllipse(count);
            painter.drawText(count, Qt::AlignCenter, QString::number(share.bits));
        }
    }
}

void PackingChart::resizeEvent(QResizeEvent*) {
    m_first = 0;
    reveal();
}

void PackingChart::mousePressEvent(QMouseEvent* event) {
    if (const int row = event->pos().y() / rowHeight() - 1; row >= 0)
        Q_EMIT wanted(static_cast<int>(m_first) + row);
}

void PackingChart::keyPressEvent(QKeyEvent* event) {
    const auto now = static_cast<int>(m_current);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up: Q_EMIT wanted(now - 1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: Q_EMIT wanted(now + 1); break;
    case Qt::Key_PageUp: Q_EMIT wanted(now - 8); break;
    case Qt::Key_PageDown: Q_EMIT wanted(now + 8); break;
    case Qt::Key_Home: Q_EMIT wanted(0); break;
    case Qt::Key_End: Q_EMIT wanted(static_cast<int>(m_pieces.size())); break;
    case Qt::Key_Space: Q_EMIT playWanted(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void PackingChart::wheelEvent(QWheelEvent* event) {
    m_wheelAngle += event->angleDelta().y();
    const int steps = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0)
        Q_EMIT wanted(static_cast<int>(m_current) - steps);
}

}  // namespace ems::ui
