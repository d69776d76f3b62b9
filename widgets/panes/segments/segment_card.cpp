#include "widgets/panes/segments/segment_card.h"

#include "core/platform/translation/language.h"
#include "widgets/common/cached_painting.h"
#include "widgets/common/colors.h"
#include "widgets/panes/fields/field_colors.h"
#include "widgets/panes/segments/segment_bar.h"

#include <QFontDatabase>
#include <QGlyphRun>
#include <QPainter>
#include <QPainterPath>
#include <QRawFont>

namespace ems::ui {

namespace {

constexpr int kCardPadding = 7;
constexpr int kBarHeight = 6;
constexpr int kCardSpacing = 4;
constexpr int kNoteLines = 2;

QFont hexFontFor(const QFont& text) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::TypeWriter);
    font.setPixelSize(qRound(QFontInfo(text).pixelSize() * 0.92));
    return font;
}

/// Characters, and rows of pixels, are too many to tell apart by colour: they form one band.
bool sameBand(const Field* one, const Field* other) {
    return one == other ||
           (one->role == other->role &&
            (one->role == FieldRole::Text || (one->spec == other->spec && one->spec->width == 0)));
}

/// A range of bits with the same role.
struct RoleSpan {
    FieldRole role;
    std::size_t from;
    std::size_t to;
};

/// Padding is counted with the span before it.
std::vector<RoleSpan> roleSpansOf(const DecodedPdu& pdu) {
    const BitRange& data = pdu.layout.all;
    std::vector<RoleSpan> spans{{FieldRole::Header, data.bit, data.bit}};
    forEachLeaf(pdu.fields, [&](const Field& leaf) {
        if (leaf.range.bit < data.bit || leaf.range.end() > data.end())
            return;
        if (leaf.role != FieldRole::Padding && leaf.role != spans.back().role)
            spans.push_back({leaf.role, leaf.range.bit, leaf.range.bit});
        spans.back().to = leaf.range.end();
    });
    return spans;
}

bool hasErrorAt(const DecodedPdu& pdu, std::size_t index) {
    return std::ranges::any_of(pdu.problems, [&](const Problem& problem) {
        const BitRange bits = problem.place.bits.value_or(BitRange{});
        return problem.severity == Severity::Error &&
               std::min(bits.firstOctet(), pdu.octets.size() - 1) == index;
    });
}

/// Octets in one colour, painted as one run of glyphs: shaping the text of each took a fifth of a repaint.
class HexGlyphRun {
public:
    explicit HexGlyphRun(const QFont& font)
        : m_font(QRawFont::fromFont(font)),
          m_digits(m_font.glyphIndexesForString(QStringLiteral("0123456789ABCDEF"))),
          m_advance(QFontMetricsF(font).horizontalAdvance(u'0')) {}

    void add(std::uint8_t value, const QRectF& cell) {
        const QPointF middle(cell.center().x(),
                             cell.center().y() - 1 + (m_font.ascent() - m_font.descent()) / 2);
        m_glyphs << m_digits.value(value >> 4) << m_digits.value(value & 0xF);
        m_positions << middle - QPointF(m_advance, 0) << middle;
    }

    void paint(QPainter& painter, const QColor& color) const {
        QGlyphRun run;
        run.setRawFont(m_font);
        run.setGlyphIndexes(m_glyphs);
        run.setPositions(m_positions);
        painter.setPen(color);
        painter.drawGlyphRun({}, run);
    }

private:
    QRawFont m_font;
    QList<quint32> m_digits;
    qreal m_advance;
    QList<quint32> m_glyphs;
    QList<QPointF> m_positions;
};

}  // namespace

SegmentCard::SegmentCard(const QFont& font, QPalette palette)
    : m_font(font), m_smallFont(SegmentBar(font, palette).font()), m_hexFont(hexFontFor(font)),
      m_palette(std::move(palette)), m_lineHeight(QFontMetrics(m_smallFont).height()),
      m_cell(0, QFontMetrics(m_hexFont).height() + 2),
      m_offsetWidth(QFontMetrics(m_hexFont).horizontalAdvance(QStringLiteral("000")) + 3) {
    setWidth(0);
}

int SegmentCard::minimumWidth() const {
    const int narrowest = qRound(QFontMetricsF(m_hexFont).horizontalAdvance(QStringLiteral("00")) + 3);
    return hexLeft() + static_cast<int>(kColumns) * narrowest + kCardPadding;
}

void SegmentCard::setWidth(int width) {
    m_width = std::max(width, minimumWidth());
    m_cell.setWidth((m_width - hexLeft() - kCardPadding) / static_cast<int>(kColumns));
}

int SegmentCard::barTop() const {
    return kCardPadding + QFontMetrics(m_font).height();
}

int SegmentCard::hexLeft() const {
    return kCardPadding + m_offsetWidth;
}

int SegmentCard::hexTop() const {
    return barTop() + kBarHeight + kNoteLines * m_lineHeight + 2 * kCardSpacing;
}

int SegmentCard::heightFor(std::size_t octets) const {
    return cellOf(std::max<std::size_t>(octets, 1) - 1).bottom() + kNoteLines * m_lineHeight +
           2 * kCardSpacing;
}

QRect SegmentCard::cellOf(std::size_t octetIndex) const {
    return {QPoint(hexLeft() + static_cast<int>(octetIndex % kColumns) * m_cell.width(),
                   hexTop() + static_cast<int>(octetIndex / kColumns) * m_cell.height()),
            m_cell};
}

std::optional<std::size_t> SegmentCard::octetAt(QPoint point, std::size_t octets) const {
    if (point.x() < hexLeft() || point.x() > cellOf(kColumns - 1).right() || point.y() < hexTop())
        return std::nullopt;
    const std::size_t index =
        kColumns * ((point.y() - hexTop()) / m_cell.height()) + (point.x() - hexLeft()) / m_cell.width();
    return index < octets ? std::optional(index) : std::nullopt;
}

void SegmentCard::paint(QPainter& painter, int height, const MessageSnapshot& snapshot, std::size_t part,
                        const MessageSelection& selection) const {
    const DecodedPdu& pdu = snapshot.pdu(part);
    const bool discarded = snapshot.discardedAt(part) != nullptr;
    const bool current = selection.part == part && snapshot.segmentSlots.size() > 1;
    const QColor edge = blend(m_palette.base().color(), m_palette.text().color(), discarded ? 0.6 : 0.22);
    paintFrame(painter, height,
               QPen(current ? m_palette.color(QPalette::Active, QPalette::Highlight) : edge,
                    current ? 1.5 : 1, discarded ? Qt::DashLine : Qt::SolidLine));
    paintTitle(painter, translated(partTitle(snapshot, part)),
               tr("%1 of %2 octets").arg(pdu.layout.all.bits / 8).arg(pdu.layout.room));
    paintBar(painter, pdu);
    if (!discarded)
        paintContents(painter, snapshot.overview[part]);
    paintOffsets(painter, pdu.octets.size());
    paintHex(painter, pdu, part, selection);
    if (snapshot.beforeManualEdits)
        paintEditedOctets(painter, (*snapshot.pdus)[snapshot.positionOf(part)].edited);
    painter.setPen(hasError(pdu.problems) ? colorOf(Severity::Error) : secondaryTextColor(m_palette));
    paintLines(painter, cellOf(pdu.octets.size() - 1).bottom() + kCardSpacing,
               translated(partEndReason(snapshot, part)), Qt::ElideRight);
}

void SegmentCard::paintContents(QPainter& painter, const SegmentOverview& segment) const {
    QStringList labels;
    for (const SegmentBlock& block : segment.blocks)
        if (!block.content.empty())
            labels << (block.object ? u'[' + translated(labelOf(block)) + u']' : translated(labelOf(block)));
    painter.setPen(m_palette.text().color());
    paintLines(painter, barTop() + kBarHeight + kCardSpacing, labels.join(QString()), Qt::ElideMiddle);
}

/// What does not fit is in the card's tool tip.
void SegmentCard::paintLines(QPainter& painter, int top, const QString& text, Qt::TextElideMode mode) const {
    const QRect area(kCardPadding, top, width() - 2 * kCardPadding, kNoteLines * m_lineHeight);
    painter.setFont(m_smallFont);
    const QFontMetrics metrics = painter.fontMetrics();
    if (metrics.horizontalAdvance(text) < kNoteLines * area.width() &&
        area.contains(metrics.boundingRect(area, Qt::TextWordWrap, text)))
        painter.drawText(area, Qt::TextWordWrap, text);
    else
        painter.drawText(area, Qt::TextWrapAnywhere,
                         metrics.elidedText(text, mode, kNoteLines * area.width() - m_lineHeight));
}

/// In decimal, as octets are numbered everywhere else.
void SegmentCard::paintOffsets(QPainter& painter, std::size_t octets) const {
    const auto rows = static_cast<int>((octets + kColumns - 1) / kColumns);
    const QColor color = secondaryTextColor(m_palette);
    paintCached(painter, QRect(kCardPadding - 2, hexTop(), m_offsetWidth - 1, rows * m_cell.height()),
                QStringLiteral("offsets %1").arg(color.rgba()), [&](QPainter& column) {
                    column.setFont(m_hexFont);
                    column.setPen(color);
                    for (int row = 0; row < rows; ++row)
                        column.drawText(
                            QRect(0, row * m_cell.height() - 1, m_offsetWidth - 1, m_cell.height()),
                            Qt::AlignRight | Qt::AlignVCenter, QString::number(row * kColumns));
                });
}

void SegmentCard::paintMissing(QPainter& painter, int height, std::size_t number,
                               const DecodedMessage& decoded) const {
    const bool page = decoded.parts.front().type == PduType::Broadcast;
    painter.setPen(QPen(colorOf(Severity::Error), 1, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(0.5, 0.5, width() - 1, height - 1), 7, 7);
    paintTitle(painter,
               (page ? tr("Page %1 of %2") : tr("Segment %1 of %2")).arg(number).arg(decoded.totalParts), {});
    painter.setPen(colorOf(Severity::Error));
    painter.drawText(QRect(0, 0, width(), height), Qt::AlignCenter,
                     page ? tr("This page is missing.") : tr("This segment is missing."));
}

void SegmentCard::paintTyping(QPainter& painter, std::size_t octetIndex, QChar digit) const {
    const QRect cell = cellOf(octetIndex);
    painter.setPen(QPen(m_palette.color(QPalette::Active, QPalette::Highlight), 1.5));
    painter.setBrush(m_palette.base());
    painter.drawRect(cell.adjusted(0, 0, 0, -1));
    painter.setFont(m_hexFont);
    painter.setPen(m_palette.text().color());
    painter.drawText(cell.adjusted(0, -1, 0, -1), Qt::AlignCenter, QString(digit) + u'_');
}

/// A folded corner on each octet that was changed by hand.
void SegmentCard::paintEditedOctets(QPainter& painter, const std::vector<bool>& edited) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_palette.text());
    for (std::size_t index = 0; index < edited.size(); ++index)
        if (const QPoint corner = cellOf(index).topLeft(); edited[index])
            painter.drawPolygon(QPolygon{corner, corner + QPoint(6, 0), corner + QPoint(0, 6)});
}

void SegmentCard::paintFrame(QPainter& painter, int height, const QPen& pen) const {
    const QString key = QStringLiteral("card %1 %2 %3 %4")
                            .arg(m_palette.base().color().rgba())
                            .arg(pen.color().rgba())
                            .arg(pen.widthF())
                            .arg(pen.style());
    // With a pixel to spare, for a wide pen.
    paintCached(painter, QRect(-1, -1, width() + 2, height + 2), key, [&](QPainter& framePainter) {
        framePainter.setPen(pen);
        framePainter.setBrush(m_palette.base());
        framePainter.drawRoundedRect(QRectF(1.5, 1.5, width() - 1, height - 1), 7, 7);
    });
}

void SegmentCard::paintTitle(QPainter& painter, const QString& left, const QString& right) const {
    const QRect line(kCardPadding, kCardPadding - 2, width() - 2 * kCardPadding,
                     QFontMetrics(m_font).height());
    QFont bold = m_font;
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(m_palette.text().color());
    painter.drawText(line, Qt::AlignLeft, left);
    painter.setFont(m_font);
    painter.setPen(secondaryTextColor(m_palette));
    painter.drawText(line, Qt::AlignRight, right);
}

void SegmentCard::paintBar(QPainter& painter, const DecodedPdu& pdu) const {
    const QRectF bar(kCardPadding, barTop(), width() - 2 * kCardPadding, kBarHeight);
    const BitRange& data = pdu.layout.all;
    const auto xOf = [&](std::size_t bit) {
        return qRound(bar.left() + bar.width() * static_cast<double>(bit - data.bit) /
                                       static_cast<double>(std::max(pdu.layout.room, 1UZ) * 8));
    };
    QPainterPath outline;
    outline.addRoundedRect(bar, 3, 3);
    painter.save();
    painter.setClipPath(outline, Qt::IntersectClip);
    painter.fillRect(bar, blend(m_palette.base().color(), m_palette.text().color(), 0.1));
    for (const auto& [role, from, to] : roleSpansOf(pdu))
        painter.fillRect(QRectF(xOf(from), bar.top(), xOf(to) - xOf(from), bar.height()), colorOf(role));
    painter.restore();
}

void SegmentCard::paintHex(QPainter& painter, const DecodedPdu& pdu, std::size_t part,
                           const MessageSelection& selection) const {
    const std::vector<const Field*> owners = ownersOfOctets(pdu.fields, pdu.octets.size());
    HexGlyphRun plain(m_hexFont);
    HexGlyphRun selected = plain;
    for (std::size_t index = 0; index < pdu.octets.size(); ++index) {
        const QRect cell = cellOf(index);
        const bool endsBand = index + 1 == owners.size() || !sameBand(owners[index], owners[index + 1]);
        const QRect background = cell.adjusted(0, 0, endsBand ? -1 : 0, -1);
        const std::uint8_t mask = highlightMask(selection, part, index);
        painter.fillRect(background, mask != 0 ? m_palette.color(QPalette::Active, QPalette::Highlight)
                                               : backgroundColorOf(owners[index]->role, m_palette));
        (mask != 0 ? selected : plain).add(pdu.octets[index], cell);
        if (mask != 0 && mask != 0xFF)
            paintSelectedBits(painter, background, mask);
        if (hasErrorAt(pdu, index)) {
            painter.setPen(QPen(colorOf(Severity::Error), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(QRectF(background).adjusted(1, 1, -1, -1));
        }
    }
    plain.paint(painter, m_palette.text().color());
    selected.paint(painter, m_palette.color(QPalette::Active, QPalette::HighlightedText));
}

/// Under an octet that is only partly selected, a strip shows which bits are.
void SegmentCard::paintSelectedBits(QPainter& painter, const QRect& cell, std::uint8_t mask) const {
    const double step = cell.width() / 8.0;
    painter.fillRect(QRectF(cell.left(), cell.bottom() - 2, cell.width(), 3), m_palette.base());
    for (int bit = 0; bit < 8; ++bit)
        if ((mask & 0x80 >> bit) != 0)
            painter.fillRect(QRectF(cell.left() + bit * step, cell.bottom() - 2, step, 3),
                             m_palette.color(QPalette::Active, QPalette::Highlight));
}

}  // namespace ems::ui
