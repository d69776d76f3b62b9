#pragma once

#include "core/base/problems/problem.h"

#include <QMainWindow>

namespace ems::ui {

class HandsetGallery;
class LearnActions;
class ObjectActions;
class CrashRecovery;
class Workspace;

/// Puts menus, a toolbar and a status line around the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    Workspace& workspace() { return *m_workspace; }
    CrashRecovery& recovery() { return *m_recovery; }

    /// `notes` are shown together with any problems from loading.
    void open(const QString& path, const Problems& notes = {});

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addEditActions(QMenu& menu, QToolBar& bar);
    void addMessageActions(QMenu& menu, QToolBar& bar, LearnActions& learn);
    void addViewActions(QMenu& menu);
    void addSoundFontActions(QMenu& menu);
    void addContextMenu(QMenu& objectMenu);
    void setUpStatusBar();
    void restoreSize();
    void updateTitle();
    void showHandsets();
    void showAbout();

    Workspace* m_workspace;
    ObjectActions* m_objectActions;
    CrashRecovery* m_recovery;
    HandsetGallery* m_handsets = nullptr;
    QList<QAction*> m_clipboardActions;
};

}  // namespace ems::ui
