#pragma once

#include "app/composer/loading.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class FileActions;
class Workspace;

/// The actions that replace the message in the window: New, files, the clipboard, and a log's message list.
class OpenActions : public QObject {
    Q_OBJECT

public:
    OpenActions(Workspace& workspace, FileActions& fileActions);

    void addTo(QMenu& fileMenu, QToolBar& bar);
    void addToEditMenu(QMenu& menu);
    void addToExperimentMenu(QMenu& menu);

    /// These load in the background, and prompt about unsaved work only once there is something to show.
    void open(const QString& path);
    /// Like open(), and shows `notes` together with any problems from loading.
    void openWithNotes(const QString& path, const Problems& notes);
    void openPdus(PduSequence pdus, const QString& title);
    /// The result has no file path, so saving asks for a name.
    void openUntitled(const Loader& loader, const QString& title) {
        loadInBackground({.loader = loader, .title = title});
    }

    /// Synchronously loads a message that has no file. Returns false if the user keeps the unsaved work
    /// instead.
    bool startWith(const Message& message, const QString& title);

    /// Null unless a log's message list is shown.
    const LogPtr& log() const { return m_log; }
    const DecodeOptions& decodeOptions() const { return m_source.decodeOptions; }

    /// The display name of the current message, or of another one in the list.
    QString name() const;
    QString nameOf(std::size_t message) const;

private:
    struct LoadSource {
        Loader loader;
        QString path;
        QString title;
        DecodeOptions decodeOptions;
    };

    void startNew();
    void chooseAndOpen();
    void openHeaderAndBody();
    void loadInBackground(const LoadSource& source, const Problems& notes = {});
    void showLoaded(LoadResult loaded, const LoadSource& source);
    void chooseMessage(std::size_t message);
    void chooseDecodeOptions();
    void fillRecentMenu(QMenu& menu);

    Workspace& m_workspace;
    FileActions& m_fileActions;
    LoadSource m_source;
    LogPtr m_log;
    std::size_t m_messageIndex = 0;
    // Incremented for each request, so that only the latest file and the latest message are shown.
    int m_loadRequestId = 0;
    int m_selectRequestId = 0;
};

}  // namespace ems::ui
