#pragma once

#include "core/base/problems/problem.h"

#include <QMainWindow>

namespace ems::ui {

class LearnActions;

class CrashRecovery;
class Workspace;

/// Puts menus, a toolbar and a status line around the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// How far a further window stands from the one before.
    static constexpr QPoint kCascadeOffset{32, 32};

    explicit MainWindow(QWidget* parent = nullptr);

    Workspace& workspace() { return *m_workspace; }
    CrashRecovery& recovery() { return *m_recovery; }
    /// This window autosaves there, and so does each that is opened from it.
    void setRecoveryFolder(const QString& folder);

    /// `notes` are shown together with any problems from loading.
    void open(const QString& path, const Problems& notes = {});

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addMenus();
    void addWindowActions(QMenu& fileMenu);
    void addMessageActions(QMenu& menu, QToolBar& bar, LearnActions& learn);
    void openAnotherWindow();
    void restoreSize();
    void updateTitle();

    void showAbout();

    Workspace* m_workspace;

    LearnActions* m_learn = nullptr;
    CrashRecovery* m_recovery;
    QString m_recoveryFolder;
};

}  // namespace ems::ui
