#pragma once

#include "app/composer/saving.h"

#include <QObject>

#include <functional>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;
struct Presentation;

/// The PDUs in their order of arrival, one a line.
std::string hexLinesOf(const Presentation& presentation);

/// The file of the message, and saving: the message as a document, and hand-made PDUs in hex.
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(Workspace& workspace);

    void addTo(QMenu& fileMenu, QToolBar& bar);

    /// Asks what to do with unsaved work; false when it is to stay.
    bool mayDiscard();

    /// `path` is empty unless the file is a document.
    void setFile(const QString& path, const QString& title, const QByteArray& fingerprint = {});
    const KnownFile& file() const { return m_file; }

    /// The document's file name, or where its PDUs came from.
    QString title() const { return m_title; }
    /// What to call a file that is made from the message.
    QString baseName() const;

    bool isModified() const;
    /// Tells modifiedChanged() if it has.
    void checkModified();

Q_SIGNALS:
    void titleChanged();
    void modifiedChanged(bool modified);

private:
    enum class Answer : std::uint8_t { Save, Other, Cancel };

    Answer ask(const QString& question, const QString& save, const QString& other);
    void saveAsked(void (FileCommands::*saveMessage)());

    // Each only starts the writing.
    void save();
    void saveAs();
    void saveTo(const KnownFile& target);
    void savePdus();
    void write(const KnownFile& target, std::function<std::string()> contents,
               std::function<void(const KnownFile&)> written);

    void takeSaved(const KnownFile& file, std::size_t changes);
    void settleConflict(const QString& path);
    void awaitWriting() const;

    Workspace& m_workspace;
    KnownFile m_file;  ///< Of the document; its path is empty when it has none yet.
    QString m_title;
    std::size_t m_changes = 0;  ///< Counts up, to tell whether there was an edit during a save.
    bool m_writing = false;
    bool m_failed = false;  ///< The notice bar may still tell of the last save.
    bool m_modified = false;
};

}  // namespace ems::ui
