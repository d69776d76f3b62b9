#pragma once

#include "widgets/panes/segments/overview_view.h"

class QSpinBox;

namespace ems::ui {

class ElidedLabel;

/// The overview, with a row for its pane's title: the selected segment's size and cut, and a box that goes to
/// a segment by its number.
class OverviewPanel : public QWidget {
    Q_OBJECT

public:
    explicit OverviewPanel(QWidget* parent = nullptr);

    OverviewView& view() { return *m_view; }
    /// The caller gives it a parent.
    QWidget& titleRow() { return *m_titleRow; }
    /// A button in the title row, which shows while the action is enabled.
    void addButton(QAction* action);

    void setSnapshot(SnapshotPtr snapshot);
    void setSelection(const MessageSelection& selection);

private:
    void goTo(int number);

    OverviewView* m_view;
    QWidget* m_titleRow;
    ElidedLabel* m_current;
    QSpinBox* m_number;
    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    std::size_t m_part = 0;
};

}  // namespace ems::ui
