#pragma once

#include "widgets/panes/segments/segment_card.h"
#include "widgets/panes/segments/slot_grid.h"

#include <QAbstractScrollArea>

namespace ems::ui {

/// The PDUs side by side as they arrive, in rows that fill the view, with a place kept for each part that is
/// missing. Only those in view are painted. Arrows move through the octets, and Page Up, Page Down, Home and
/// End through the PDUs.
class SegmentsView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit SegmentsView(QWidget* parent = nullptr);

    void setSnapshot(SnapshotPtr snapshot);
    void setSelection(const MessageSelection& selection);

    /// Where an octet is, in the viewport.
    QRect octetRect(std::size_t part, std::size_t octetIndex) const;

    /// In hex, a line for each PDU that has selected octets; if none has, the current PDU.
    QString selectedOctets() const;

    /// A size at which all of it shows, for a picture.
    QSize wholeSize() const;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// An empty range picks only the part.
    void picked(const ems::PartBits& place);
    /// Two hex digits were typed for the first octet of the selection.
    void octetTyped(std::uint8_t value);
    /// The selected PDU was dragged to this place in the order of arrival.
    void dragged(std::size_t position);

protected:
    bool event(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    bool viewportEvent(QEvent* event) override;

private:
    struct Hit {
        std::size_t part = 0;
        std::optional<std::size_t> octetIndex;
    };

    const DecodedPdu& pdu(std::size_t part) const { return m_snapshot->pdu(part); }
    std::size_t pduCount() const { return m_snapshot->arrivalOrder.size(); }
    const SegmentCard& card() const { return m_card; }

    QPoint originOf(std::size_t slot) const;
    std::optional<Hit> hitAt(QPoint point) const;
    void updateScrollRange();
    void scrollToSelection();
    bool handleHexKey(const QKeyEvent& event);
    void setPendingDigit(std::optional<char> digit);
    void paintDropIndicator(QPainter& painter) const;

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    SegmentCard m_card{font(), palette()};
    SlotGrid m_grid{.cell = {1, 1}};
    MessageSelection m_selection;
    std::optional<Hit> m_pressed;
    std::optional<std::size_t> m_dropTarget;  ///< The part whose place the dragged one would take.
    std::optional<char> m_pendingDigit;       ///< The first digit of an octet.
};

}  // namespace ems::ui
