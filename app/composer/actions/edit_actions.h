#pragma once

#include <QObject>

class QAction;
class QMenu;
class QToolBar;

namespace ems::ui {

class ObjectActions;
class Workspace;

/// Undo, the clipboard, Find and Replace, and the editor's context menu.
class EditActions : public QObject {
    Q_OBJECT

public:
    explicit EditActions(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);
    /// On an object, the context menu starts with the actions of `objectMenu`.
    void addContextMenu(ObjectActions& objectActions, QMenu& objectMenu, QAction* cutHere);

private:
    Workspace& m_workspace;
    QList<QAction*> m_clipboardActions;
};

}  // namespace ems::ui
