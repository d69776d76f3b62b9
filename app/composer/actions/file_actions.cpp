#include "app/composer/actions/file_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/io/json/document.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/jobs/background.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>

namespace ems::ui {

std::string toHexLines(const MessageSnapshot& snapshot) {
    Problems none;
    return findPduExportFormat("hex")->write(readEach(toPduSequence(snapshot)), none);
}

FileActions::FileActions(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_title(tr("Untitled")) {
    connect(workspace.editor().document(), &QTextDocument::modificationChanged, this,
            &FileActions::updateModified);
    connect(&workspace.document(), &MessageDocument::snapshotChanged, this, &FileActions::updateModified);
    connect(&workspace.document(), &MessageDocument::changed, this, [this] { ++m_changeCount; });
}

void FileActions::addTo(QMenu& fileMenu, QToolBar& bar) {
    QAction* saving = makeAction(this, tr("&Save"), "save", QKeySequence::Save,
                                 [this] { onSaveTriggered(&FileActions::save); });
    bar.addAction(saving);
    fileMenu.addActions({saving, makeAction(this, tr("Save &As…"), "", tr("Ctrl+Shift+S"),
                                            [this] { onSaveTriggered(&FileActions::saveAs); })});
    fileMenu.addSeparator();
}

QString FileActions::baseName() const {
    return m_file.path.isEmpty() ? tr("message") : QFileInfo(m_file.path).baseName();
}

bool FileActions::isModified() const {
    return m_workspace.editor().document()->isModified() || m_workspace.document().hasUnsavedManualEdits();
}

void FileActions::updateModified() {
    const bool modified = isModified();
    if (std::exchange(m_modified, modified) != modified)
        Q_EMIT modifiedChanged(modified);
}

FileActions::SaveChoice FileActions::askSaveChoice(const QString& question, const QString& save,
                                                   const QString& other) {
    QMessageBox box(QMessageBox::Question, tr("Unsaved Changes"), question,
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_workspace);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Save)->setText(save);
    box.button(QMessageBox::Discard)->setText(other);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return SaveChoice::Save;
    return answer == QMessageBox::Discard ? SaveChoice::Other : SaveChoice::Cancel;
}

bool FileActions::maybeSave() {
    const auto confirm = [this](const auto& isUnsaved, const QString& question, const QString& button,
                                void (FileActions::*saving)()) {
        if (!isUnsaved())
            return true;
        const SaveChoice answer = askSaveChoice(question.arg(m_title), button, tr("&Discard"));
        if (answer != SaveChoice::Save)
            return answer == SaveChoice::Other;
        (this->*saving)();
        waitForWrite();
        return !isUnsaved();
    };
    waitForWrite();
    return confirm([this] { return m_workspace.document().hasUnsavedManualEdits(); },
                   tr("The PDUs of “%1” were edited by hand. Save them first?"), tr("&Save PDUs…"),
                   &FileActions::savePdus) &&
           confirm([this] { return m_workspace.editor().document()->isModified(); },
                   tr("Save the changes to “%1” first?"), tr("&Save"), &FileActions::save);
}

void FileActions::onSaveTriggered(void (FileActions::*saveMessage)()) {
    waitForWrite();
    SaveChoice answer = SaveChoice::Other;
    if (m_workspace.document().editedPdus())
        answer = askSaveChoice(
            tr("A document holds the message in the editor, and not the hand edits. Those can be saved as "
               "a file of PDUs."),
            tr("Save &PDUs…"), tr("Save the &Message"));
    if (answer == SaveChoice::Save)
        savePdus();
    else if (answer == SaveChoice::Other)
        (this->*saveMessage)();
}

void FileActions::save() {
    if (m_file.path.isEmpty())
        saveAs();
    else
        saveTo(m_file);
}

/// The dialog asks before a file is replaced.
void FileActions::saveAs() {
    const QString path = askFileToSave(&m_workspace, tr("Save As"), baseName(), {QStringLiteral("ems.json")});
    if (!path.isEmpty())
        saveTo({path});
}

void FileActions::saveTo(const KnownFile& target) {
    write(
        target, [message = m_workspace.document().message()] { return writeDocument(message); },
        [this, changeCount = m_changeCount](const KnownFile& file) { onSaved(file, changeCount); });
}

void FileActions::onSaved(const KnownFile& file, std::size_t changeCount) {
    setFile(file.path, QFileInfo(file.path).fileName(), file.fingerprint);
    // After an edit during the save, no step of the undo history is known to match the file.
    const bool editedMeanwhile = changeCount != m_changeCount;
    m_workspace.editor().document()->setModified(false);
    m_workspace.editor().document()->setModified(editedMeanwhile);
}

void FileActions::savePdus() {
    const SnapshotPtr snapshot = m_workspace.document().upToDateSnapshot();
    const QString path = askFileToSave(&m_workspace, tr("Save PDUs"), baseName(), {QStringLiteral("txt")});
    if (path.isEmpty())
        return;
    write(
        {path}, [snapshot] { return toHexLines(*snapshot); },
        [this, snapshot](const KnownFile&) {
            m_workspace.document().markSaved(snapshot->pdus);
            updateModified();
        });
}

void FileActions::write(const KnownFile& target, std::function<std::string()> contents,
                        std::function<void(const KnownFile&)> onWritten) {
    m_writing = true;
    Q_EMIT m_workspace.statusMessage(tr("Saving…"));
    runInBackground(
        this, [target, contents = std::move(contents)] { return replaceFile(target, asBytes(contents())); },
        [this, path = target.path, onWritten = std::move(onWritten)](const Result<KnownFile>& file) {
            m_writing = false;
            Q_EMIT m_workspace.statusMessage(file ? tr("Saved.") : tr("Nothing was saved."));
            if (file) {
                if (std::exchange(m_lastSaveFailed, false))
                    m_workspace.notices().showProblems({});
                preferences::addRecentFile(path);
                onWritten(*file);
            } else if (file.error().id == kChangedOnDisk.id) {
                resolveSaveConflict(path);
            } else {
                m_lastSaveFailed = true;
                m_workspace.notices().showProblems({file.error()});
            }
        });
}

void FileActions::resolveSaveConflict(const QString& path) {
    QMessageBox box(
        QMessageBox::Warning, tr("File Changed"),
        tr("“%1” was changed outside this window since it was opened or saved here. Overwriting it "
           "loses those changes.")
            .arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, &m_workspace);
    box.setTextFormat(Qt::PlainText);
    QPushButton* saveAsButton = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(saveAsButton);
    box.exec();
    if (box.clickedButton() == saveAsButton)
        saveAs();
    else if (box.clickedButton() == overwrite && path == m_file.path)
        saveTo({path});
}

/// The window still repaints while waiting; user input is deferred.
void FileActions::waitForWrite() const {
    while (m_writing)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
}

void FileActions::setFile(const QString& path, const QString& title, const QByteArray& fingerprint) {
    m_file = {path.isEmpty() || path == u"-" ? QString() : QDir::current().absoluteFilePath(path),
              fingerprint};
    m_title = title;
    Q_EMIT titleChanged();
}

}  // namespace ems::ui
