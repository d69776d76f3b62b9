#pragma once

#include "core/sms/reassembly/reassembler.h"

#include <QMainWindow>

namespace ems::ui {

class FileActions;
class LearnActions;
class ObjectActions;
class OpenActions;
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

    /// Shows PDUs as they are, in their order, after asking about unsaved work. `title` names the window.
    void openPdus(std::vector<RawPdu> pdus, const QString& title, const DecodeOptions& decodeOptions = {});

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
    void showAbout();

    Workspace* m_workspace;
    FileActions* m_fileActions;
    OpenActions* m_openActions;
    ObjectActions* m_objectActions;
    CrashRecovery* m_recovery;
    QList<QAction*> m_clipboardActions;
};

}  // namespace ems::ui
