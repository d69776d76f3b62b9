#pragma once

#include "app/composer/layout/pane_area.h"

class QMenu;
class QMenuBar;

namespace ems::ui {

/// Choosing a layout, and everything that the mouse can do to a pane.
class LayoutActions : public QObject {
    Q_OBJECT

public:
    explicit LayoutActions(PaneArea& panes);

    /// The layouts also get buttons in the corner of `bar`.
    void addTo(QMenu& menu, QMenuBar& bar);

private:
    QList<QAction*> makeLayoutActions();
    void addVisibilityActions(QMenu& menu);
    void addArrangingActions(QMenu& menu);
    void addMoveMenu(QMenu& menu, Qt::Orientation orientation);

    PaneArea& m_panes;
};

}  // namespace ems::ui
