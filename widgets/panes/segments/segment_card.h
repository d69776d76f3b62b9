#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

#include <QCoreApplication>
#include <QFont>
#include <QPalette>

namespace ems::ui {

/// Lays out and paints one segment, with its top left at the origin: a bar of what fills it, its text and
/// objects, its octets coloured by field, and why it ends.
class SegmentCard {
    Q_DECLARE_TR_FUNCTIONS(SegmentCard)

public:
    static constexpr std::size_t kColumns = 16;

    SegmentCard(const QFont& font, QPalette palette);

    int minimumWidth() const;
    /// The octets spread over the width.
    void setWidth(int width);
    int width() const { return m_width; }
    /// The height that a PDU of that many octets needs.
    int heightFor(std::size_t octets) const;

    QRect cellOf(std::size_t octetIndex) const;
    std::optional<std::size_t> octetAt(QPoint point, std::size_t octets) const;

    void paint(QPainter& painter, int height, const MessageSnapshot& snapshot, std::size_t part,
               const MessageSelection& selection) const;
    void paintMissing(QPainter& painter, int height, std::size_t number, const DecodedMessage& decoded) const;
    /// Paints over an octet whose first hex digit has been typed.
    void paintTyping(QPainter& painter, std::size_t octetIndex, QChar digit) const;

private:
    int barTop() const;
    int hexLeft() const;
    int hexTop() const;
    void paintFrame(QPainter& painter, int height, const QPen& pen) const;
    void paintTitle(QPainter& painter, const QString& left, const QString& right) const;
    void paintEditedOctets(QPainter& painter, const std::vector<bool>& edited) const;
    void paintBar(QPainter& painter, const DecodedPdu& pdu) const;
    void paintContents(QPainter& painter, const SegmentOverview& segment) const;
    void paintOffsets(QPainter& painter, std::size_t octets) const;
    void paintLines(QPainter& painter, int top, const QString& text, Qt::TextElideMode mode) const;
    void paintHex(QPainter& painter, const DecodedPdu& pdu, std::size_t part,
                  const MessageSelection& selection) const;
    void paintSelectedBits(QPainter& painter, const QRect& cell, std::uint8_t mask) const;

    QFont m_font;
    QFont m_smallFont;
    QFont m_hexFont;
    QPalette m_palette;
    int m_lineHeight;
    QSize m_cell;
    int m_offsetWidth;
    int m_width = 0;
};

}  // namespace ems::ui
