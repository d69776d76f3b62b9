#pragma once

#include <QStatusBar>

class QMenu;

namespace ems::ui {

class ElidedLabel;
class Workspace;

/// The counter; what was just done, or what the selected character or object costs; and buttons for the
/// problems and the advice, since the inspector may be hidden.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

    void addActionsTo(QMenu& menu);

private:
    void addBudgetBox();
    void addInspectorButtons();
    void showCaretCost();

    Workspace& m_workspace;
    ElidedLabel* m_status;
};

}  // namespace ems::ui
