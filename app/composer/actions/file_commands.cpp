#include "app/composer/actions/file_commands.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/io/json/document.h"
#include "core/io/pdu_export/hand_over.h"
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

std::string hexLinesOf(const Presentation& presentation) {
    Problems none;
    return findHandOverFormat("hex")->write(readEach(wireOf(presentation)), none);
}

FileCommands::FileCommands(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_title(tr("Untitled")) {
    connect(workspace.editor().document(), &QTextDocument::modificationChanged, this,
            &FileCommands::checkModified);
    connect(&workspace.composition(), &Composition::presented, this, &FileCommands::checkModified);
    connect(&workspace.composition(), &Composition::changed, this, [this] { ++m_changes; });
}

void FileCommands::addTo(QMenu& fileMenu, QToolBar& bar) {
    QAction* saving =
        makeAction(this, tr("&Save"), "save", QKeySequence::Save, [this] { saveAsked(&FileCommands::save); });
    bar.addAction(saving);
    fileMenu.addActions({saving, makeAction(this, tr("Save &As…"), "", tr("Ctrl+Shift+S"),
                                            [this] { saveAsked(&FileCommands::saveAs); })});
    fileMenu.addSeparator();
}

QString FileCommands::baseName() const {
    return m_file.path.isEmpty() ? tr("message") : QFileInfo(m_file.path).baseName();
}

bool FileCommands::isModified() const {
    return m_workspace.editor().document()->isModified() || m_workspace.composition().hasUnsavedHandEdits();
}

void FileCommands::checkModified() {
    const bool modified = isModified();
    if (std::exchange(m_modified, modified) != modified)
        Q_EMIT modifiedChanged(modified);
}

FileCommands::Answer FileCommands::ask(const QString& question, const QString& save, const QString& other) {
    QMessageBox box(QMessageBox::Question, tr("Unsaved Changes"), question,
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_workspace);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Save)->setText(save);
    box.button(QMessageBox::Discard)->setText(other);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return Answer::Save;
    return answer == QMessageBox::Discard ? Answer::Other : Answer::Cancel;
}

bool FileCommands::mayDiscard() {
    const auto settle = [this](const auto& isUnsaved, const QString& question, const QString& button,
                               void (FileCommands::*saving)()) {
        if (!isUnsaved())
            return true;
        const Answer answer = ask(question.arg(m_title), button, tr("&Discard"));
        if (answer != Answer::Save)
            return answer == Answer::Other;
        (this->*saving)();
        awaitWriting();
        return !isUnsaved();
    };
    awaitWriting();
    return settle([this] { return m_workspace.composition().hasUnsavedHandEdits(); },
                  tr("The PDUs of “%1” were edited by hand. Save them first?"), tr("&Save PDUs…"),
                  &FileCommands::savePdus) &&
           settle([this] { return m_workspace.editor().document()->isModified(); },
                  tr("Save the changes to “%1” first?"), tr("&Save"), &FileCommands::save);
}

void FileCommands::saveAsked(void (FileCommands::*saveMessage)()) {
    awaitWriting();
    Answer answer = Answer::Other;
    if (m_workspace.composition().handMadePdus())
        answer = ask(
            tr("A document holds the message in the editor, and not the hand edits. Those can be saved as "
               "a file of PDUs."),
            tr("Save &PDUs…"), tr("Save the &Message"));
    if (answer == Answer::Save)
        savePdus();
    else if (answer == Answer::Other)
        (this->*saveMessage)();
}

void FileCommands::save() {
    if (m_file.path.isEmpty())
        saveAs();
    else
        saveTo(m_file);
}

/// The dialog asks before a file is replaced.
void FileCommands::saveAs() {
    const QString path = askFileToSave(&m_workspace, tr("Save As"), baseName(), {QStringLiteral("ems.json")});
    if (!path.isEmpty())
        saveTo({path});
}

void FileCommands::saveTo(const KnownFile& target) {
    write(
        target, [message = m_workspace.composition().message()] { return writeDocument(message); },
        [this, changes = m_changes](const KnownFile& file) { takeSaved(file, changes); });
}

void FileCommands::takeSaved(const KnownFile& file, std::size_t changes) {
    setFile(file.path, QFileInfo(file.path).fileName(), file.fingerprint);
    // After an edit during the save, the history does not know which of its steps the file holds.
    const bool editedMeanwhile = changes != m_changes;
    m_workspace.editor().document()->setModified(false);
    m_workspace.editor().document()->setModified(editedMeanwhile);
}

void FileCommands::savePdus() {
    const PresentationPtr shown = m_workspace.composition().currentPresentation();
    const QString path = askFileToSave(&m_workspace, tr("Save PDUs"), baseName(), {QStringLiteral("txt")});
    if (path.isEmpty())
        return;
    write(
        {path}, [shown] { return hexLinesOf(*shown); },
        [this, shown](const KnownFile&) {
            m_workspace.composition().markSaved(shown->wire);
            checkModified();
        });
}

void FileCommands::write(const KnownFile& target, std::function<std::string()> contents,
                         std::function<void(const KnownFile&)> written) {
    m_writing = true;
    Q_EMIT m_workspace.told(tr("Saving…"));
    inBackground(
        this, [target, contents = std::move(contents)] { return replaceFile(target, asBytes(contents())); },
        [this, path = target.path, written = std::move(written)](const Result<KnownFile>& file) {
            m_writing = false;
            Q_EMIT m_workspace.told(file ? tr("Saved.") : tr("Nothing was saved."));
            if (file) {
                if (std::exchange(m_failed, false))
                    m_workspace.notices().tell({});
                preferences::addRecentFile(path);
                written(*file);
            } else if (file.error().id == kChangedOnDisk.id) {
                settleConflict(path);
            } else {
                m_failed = true;
                m_workspace.notices().tell({file.error()});
            }
        });
}

void FileCommands::settleConflict(const QString& path) {
    QMessageBox box(
        QMessageBox::Warning, tr("File Changed"),
        tr("“%1” was changed outside this window since it was opened or saved here. Overwriting it "
           "loses those changes.")
            .arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, &m_workspace);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == elsewhere)
        saveAs();
    else if (box.clickedButton() == overwrite && path == m_file.path)
        saveTo({path});
}

/// The window is still painted meanwhile; keys and clicks wait.
void FileCommands::awaitWriting() const {
    while (m_writing)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
}

void FileCommands::setFile(const QString& path, const QString& title, const QByteArray& fingerprint) {
    m_file = {path.isEmpty() || path == u"-" ? QString() : QDir::current().absoluteFilePath(path),
              fingerprint};
    m_title = title;
    Q_EMIT titleChanged();
}

}  // namespace ems::ui
