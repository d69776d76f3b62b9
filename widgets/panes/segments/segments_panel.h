#pragma once

#include "widgets/panes/segments/segments_view.h"

class QMenu;
class QSpinBox;
class QToolButton;

namespace ems::ui {

/// The segments, below a colour legend and a spin box that goes to a segment by its number.
class SegmentsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SegmentsPanel(QWidget* parent = nullptr);

    SegmentsView& view() { return *m_view; }
    void setSnapshot(SnapshotPtr snapshot);
    void setSelection(const MessageSelection& selection);

    /// Offers the menu from a button and as the context menu of the segments.
    void setMenu(QMenu& menu);

private:
    void goTo(int number);

    SegmentsView* m_view;
    QSpinBox* m_number;
    QToolButton* m_menuButton;
    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    std::size_t m_part = 0;
};

}  // namespace ems::ui
