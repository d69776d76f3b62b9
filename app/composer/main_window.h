#pragma once

#include "core/sms/reassembly/inbox.h"

#include <QMainWindow>

namespace ems::ui {

class FileCommands;
class LearnCommands;
class ObjectCommands;
class OpenCommands;
class Recovery;
class Workspace;

/// Puts menus, a toolbar and a status line around the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    Workspace& workspace() { return *m_workspace; }
    Recovery& recovery() { return *m_recovery; }

    /// `notes` are told beside what opening has to say.
    void open(const QString& path, const Problems& notes = {});

    /// Shows PDUs as they are, in their order, after asking about unsaved work. `title` names the window.
    void openPdus(std::vector<RawPdu> pdus, const QString& title, const ReadHints& hints = {});

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addEditActions(QMenu& menu, QToolBar& bar);
    void addMessageActions(QMenu& menu, QToolBar& bar, LearnCommands& learn);
    void addViewActions(QMenu& menu);
    void addSoundFontActions(QMenu& menu);
    void addContextMenu(QMenu& objectMenu);
    void addStatusLine();
    void restoreSize();
    void showTitle();
    void showAbout();

    Workspace* m_workspace;
    FileCommands* m_files;
    OpenCommands* m_opening;
    ObjectCommands* m_objects;
    Recovery* m_recovery;
    QList<QAction*> m_clipboardActions;
};

}  // namespace ems::ui
