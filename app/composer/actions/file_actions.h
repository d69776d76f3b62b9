#pragma once

#include "core/document/model/message_document.h"

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// The actions that ask the document to open or save, and the dialogs for its questions.
class FileActions : public QObject {
    Q_OBJECT

public:
    explicit FileActions(Workspace& workspace);

    void addTo(QMenu& fileMenu, QToolBar& bar);
    void addToEditMenu(QMenu& menu);
    void addToExperimentMenu(QMenu& menu);

private:
    void chooseExample();
    void chooseAndOpen();
    void openHeaderAndBody();
    void openPasted(const QString& text);
    void offerToOpen(const QString& pastedText);
    void chooseDecodeOptions();
    void fillRecentMenu(QMenu& menu);

    void onSaveTriggered(void (MessageDocument::*saveMessage)());
    SaveAnswer askToSave(SavedPart part);
    QString askPath(SavedPart part);
    ConflictAnswer askAboutConflict(const QString& path);

    Workspace& m_workspace;
    MessageDocument& m_document;
};

}  // namespace ems::ui
