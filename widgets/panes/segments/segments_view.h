#pragma once

#include "widgets/panes/segments/segment_card.h"

#include <QAbstractScrollArea>

namespace ems::ui {

/// The PDUs side by side as they arrive, with a place kept for each part that is missing. Only those in view
/// are painted. Arrows move through the octets, and Page Up, Page Down, Home and End through the PDUs.
class SegmentsView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit SegmentsView(QWidget* parent = nullptr);

    void setPresentation(PresentationPtr presentation);
    void setSelection(const Selection& selection);

    /// Where an octet is, in the viewport.
    QRect placeOf(std::size_t part, std::size_t octetIndex) const;

Q_SIGNALS:
    /// An empty range picks only the part.
    void picked(const ems::PartBits& place);
    /// Two hex digits, for the first octet of the selection.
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
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    struct Hit {
        std::size_t part = 0;
        std::optional<std::size_t> octetIndex;
    };

    const DecodedPdu& pdu(std::size_t part) const { return m_presentation->pdu(part); }
    std::size_t pduCount() const { return m_presentation->order.size(); }
    const SegmentCard& card() const { return m_card; }
    int cardHeight() const;
    std::size_t slotOf(std::size_t part) const;
    QPoint originOf(std::size_t slot) const;
    std::optional<Hit> hitAt(QPoint point) const;
    void updateScrollRange();
    void reveal();
    bool type(const QKeyEvent& event);
    void setTyped(std::optional<char> digit);
    void paintDropMark(QPainter& painter) const;

    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    SegmentCard m_card{font(), palette()};
    Selection m_selection;
    std::optional<Hit> m_pressed;
    std::optional<std::size_t> m_dropOn;  ///< The part whose place the dragged one would take.
    std::optional<char> m_typed;          ///< The first digit of an octet.
};

}  // namespace ems::ui
