#pragma once

#include "widgets/segments/segments_view.h"

class QSpinBox;

namespace ems::ui {

/// The segments, under the key to their colours and a box to go to one by its number.
class SegmentsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SegmentsPanel(QWidget* parent = nullptr);

    SegmentsView& view() { return *m_view; }
    void setPresentation(PresentationPtr presentation);
    void setSelection(const Selection& selection);

private:
    void goTo(int number);

    SegmentsView* m_view;
    QSpinBox* m_number;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    std::size_t m_part = 0;
};

}  // namespace ems::ui
