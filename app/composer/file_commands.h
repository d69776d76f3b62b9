#pragma once

#include "core/bits/bytes.h"

#include <QObject>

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
    void setFile(const QString& path, const QString& title);

    /// The document's file name, or where its PDUs came from.
    QString title() const { return m_title; }
    /// What to call a file that is made from the message.
    QString baseName() const;

    /// Tells modifiedChanged() if it has.
    void checkModified();

Q_SIGNALS:
    void titleChanged();
    void modifiedChanged(bool modified);

private:
    enum class Answer : std::uint8_t { Save, Other, Cancel };

    Answer ask(const QString& question, const QString& save, const QString& other);
    void saveAsked(bool (FileCommands::*saveMessage)());
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    bool savePdus();
    bool write(const QString& path, ByteSpan contents);

    Workspace& m_workspace;
    QString m_path;  ///< Of the document; empty when it has none yet.
    QString m_title;
    bool m_modified = false;
};

}  // namespace ems::ui
