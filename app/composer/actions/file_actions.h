#pragma once

#include "app/composer/saving.h"

#include <QObject>

#include <functional>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;
struct MessageSnapshot;

/// The PDUs in their order of arrival, one a line.
std::string toHexLines(const MessageSnapshot& snapshot);

/// Tracks the current file and saves: the message as a document, and manually edited PDUs as hex.
class FileActions : public QObject {
    Q_OBJECT

public:
    explicit FileActions(Workspace& workspace);

    void addTo(QMenu& fileMenu, QToolBar& bar);

    /// Asks what to do with unsaved work. Returns false if the work must not be discarded.
    bool maybeSave();

    /// `path` is empty unless the file is a document.
    void setFile(const QString& path, const QString& title, const QByteArray& fingerprint = {});
    const KnownFile& file() const { return m_file; }

    /// The document's file name, or where its PDUs came from.
    QString title() const { return m_title; }
    /// The default base name for files exported from the message.
    QString baseName() const;

    bool isModified() const;
    /// Emits modifiedChanged() if the state has changed.
    void updateModified();

Q_SIGNALS:
    void titleChanged();
    void modifiedChanged(bool modified);

private:
    enum class SaveChoice : std::uint8_t { Save, Other, Cancel };

    SaveChoice askSaveChoice(const QString& question, const QString& save, const QString& other);
    void onSaveTriggered(void (FileActions::*saveMessage)());

    // These start the write and return before it finishes.
    void save();
    void saveAs();
    void saveTo(const KnownFile& target);
    void savePdus();
    void write(const KnownFile& target, std::function<std::string()> contents,
               std::function<void(const KnownFile&)> onWritten);

    void onSaved(const KnownFile& file, std::size_t changeCount);
    void resolveSaveConflict(const QString& path);
    void waitForWrite() const;

    Workspace& m_workspace;
    KnownFile m_file;  ///< The document's file; the path is empty until it has one.
    QString m_title;
    std::size_t m_changeCount = 0;  ///< Used to detect an edit during a save.
    bool m_writing = false;
    bool m_lastSaveFailed = false;  ///< The notice bar may still show the last save's error.
    bool m_modified = false;
};

}  // namespace ems::ui
