#pragma once

#include "core/bits/problem.h"

#include <QObject>

#include <memory>

class QAction;
class QMenu;
class QToolBar;

namespace ems {
class Inbox;
struct Received;
}  // namespace ems

namespace ems::ui {

class Workspace;
struct Opened;

/// New, open, save and export, and the PDUs on the clipboard.
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(Workspace& workspace);

    void addTo(QMenu& fileMenu, QMenu& editMenu, QToolBar& bar);

    /// Opens a document or a file of PDUs, in the background.
    void open(const QString& path);

    /// Asks what to do with unsaved work; false when it is to stay.
    bool mayDiscard();

    /// The document's file name, or where its PDUs came from.
    QString title() const { return m_title; }

Q_SIGNALS:
    void titleChanged();
    void done(const QString& what);

private:
    void startNew();
    void chooseAndOpen();
    void pastePdus();
    void chooseMessage(int number);
    void openInBackground(std::function<Opened()> read, const QString& path, const QString& title);
    void take(Opened opened, const QString& path, const QString& title);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// The message as read back, up to date; null, after saying so, when it cannot be sent.
    std::shared_ptr<const Received> sendable();
    void copyPdus();
    void exportPdus();
    void exportRendition();
    void fillRecentMenu(QMenu& menu);
    void setFile(const QString& path, const QString& title);

    Workspace& m_workspace;
    QString m_path;  ///< Of the document; empty when it has none yet.
    QString m_title;
    std::shared_ptr<const Inbox> m_inbox;
    QString m_inboxTitle;
    int m_messageNumber = 1;
    int m_requests = 0;  ///< Counts up, so that only the last file asked for is taken.
};

}  // namespace ems::ui
