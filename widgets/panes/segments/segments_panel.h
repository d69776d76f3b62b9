#pragma once

#include "widgets/panes/segments/segments_view.h"

class QMenu;
class QToolButton;

namespace ems::ui {

/// The octets of the segments, with a row for their pane's title: a colour legend and a menu.
class SegmentsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SegmentsPanel(QWidget* parent = nullptr);

    SegmentsView& view() { return *m_view; }
    /// The caller gives it a parent.
    QWidget& titleRow() { return *m_titleRow; }

    /// Offers the menu from a button and as the context menu of the segments.
    void setMenu(QMenu& menu);

private:
    SegmentsView* m_view;
    QWidget* m_titleRow;
    QToolButton* m_menuButton;
};

}  // namespace ems::ui
