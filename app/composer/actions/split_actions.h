#pragma once

#include <QObject>

class QAction;
class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// Steering where the segments end.
class SplitActions : public QObject {
    Q_OBJECT

public:
    explicit SplitActions(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);
    QAction* cutHereAction() const { return m_cutHere; }

private:
    void cutHere();
    void removeCuts();
    void keepSendersCuts();

    Workspace& m_workspace;
    QAction* m_cutHere;
};

}  // namespace ems::ui
