#pragma once

#include "widgets/segments/segment_card.h"

#include <QAbstractScrollArea>

namespace ems::ui {

/// The segments side by side, with a place kept for each that is missing. Only those in view are painted.
/// Arrows move through the octets, and Page Up, Page Down, Home and End through the segments.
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

protected:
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

    const std::vector<DecodedPdu>& parts() const { return m_presentation->received->parts; }
    SegmentCard card() const { return {font(), palette()}; }
    int cardHeight() const;
    QPoint originOf(std::size_t number) const;
    std::optional<std::size_t> partNumbered(std::size_t number) const;
    std::optional<Hit> hitAt(QPoint point) const;
    void updateScrollRange();

    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    Selection m_selection;
    std::optional<Hit> m_pressed;
};

}  // namespace ems::ui
