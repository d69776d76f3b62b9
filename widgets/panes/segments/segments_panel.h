#pragma once

#include "widgets/panes/segments/segments_view.h"

class QMenu;
class QSpinBox;
class QToolButton;

namespace ems::ui {

/// The segments, under the key to their colours and a box to go to one by its number.
class SegmentsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SegmentsPanel(QWidget* parent = nullptr);

    SegmentsView& view() { return *m_view; }
    void setPresentation(PresentationPtr presentation);
    void setSelection(const Selection& selection);

    /// Offers the menu from a button and as the context menu of the segments.
    void setMenu(QMenu& menu);

private:
    void goTo(int number);

    SegmentsView* m_view;
    QSpinBox* m_number;
    QToolButton* m_menuButton;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    std::size_t m_part = 0;
};

}  // namespace ems::ui
