#pragma once

#include "app/composer/opening.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class FileCommands;
class Workspace;

/// All that replaces the message in the window: New, files, the clipboard, and the list of a log.
class OpenCommands : public QObject {
    Q_OBJECT

public:
    OpenCommands(Workspace& workspace, FileCommands& files);

    void addTo(QMenu& fileMenu, QToolBar& bar);
    void addToEditMenu(QMenu& menu);
    void addToExperimentMenu(QMenu& menu);

    /// Each reads in the background, and asks about unsaved work only when it has something to show.
    void open(const QString& path);
    /// The same, with `notes` told beside what opening has to say.
    void openAndTell(const QString& path, const Problems& notes);
    void openPdus(Wire wire, const QString& title);
    /// Belongs to no file, so that saving asks for a name.
    void openUntitled(const Opener& opener, const QString& title) {
        read({.opener = opener, .title = title});
    }

    /// A message that has no file, at once. False when the user keeps unsaved work instead.
    bool startWith(const Message& message, const QString& title);

    /// Null without a list.
    const LogPtr& log() const { return m_log; }
    const ReadHints& hints() const { return m_source.hints; }

    /// Of the message in the window, or of another in the list.
    QString name() const;
    QString nameOf(std::size_t message) const;

private:
    struct OpenedFrom {
        Opener opener;
        QString path;
        QString title;
        ReadHints hints;
    };

    void startNew();
    void chooseAndOpen();
    void openLooseParts();
    void read(const OpenedFrom& source, const Problems& notes = {});
    void take(Opened opened, const OpenedFrom& source);
    void chooseMessage(std::size_t message);
    void chooseReading();
    void fillRecentMenu(QMenu& menu);

    Workspace& m_workspace;
    FileCommands& m_files;
    OpenedFrom m_source;
    LogPtr m_log;
    std::size_t m_message = 0;
    // Both count up, so that only the last file and the last message asked for are taken.
    int m_reads = 0;
    int m_choices = 0;
};

}  // namespace ems::ui
