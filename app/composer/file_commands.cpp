#include "app/composer/file_commands.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/capture/hand_over.h"
#include "core/exchange/document/document.h"
#include "core/qt/files.h"
#include "widgets/common/actions.h"
#include "widgets/editor/message_editor.h"
#include "widgets/problems/notice_bar.h"

#include <QAbstractButton>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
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
    return m_path.isEmpty() ? tr("message") : QFileInfo(m_path).baseName();
}

void FileCommands::checkModified() {
    const bool modified =
        m_workspace.editor().document()->isModified() || m_workspace.composition().hasUnsavedHandEdits();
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
    const auto settle = [this](const QString& question, const QString& button,
                               bool (FileCommands::*saving)()) {
        const Answer answer = ask(question.arg(m_title), button, tr("&Discard"));
        return answer == Answer::Other || (answer == Answer::Save && (this->*saving)());
    };
    if (m_workspace.composition().hasUnsavedHandEdits() &&
        !settle(tr("The PDUs of “%1” were edited by hand. Save them first?"), tr("&Save PDUs…"),
                &FileCommands::savePdus))
        return false;
    return !m_workspace.editor().document()->isModified() ||
           settle(tr("Save the changes to “%1” first?"), tr("&Save"), &FileCommands::save);
}

void FileCommands::saveAsked(bool (FileCommands::*saveMessage)()) {
    Answer answer = Answer::Other;
    if (m_workspace.composition().currentPresentation()->beforeHandEdits)
        answer = ask(
            tr("A document holds the message in the editor, and not the hand edits. Those can be saved as "
               "a file of PDUs."),
            tr("Save &PDUs…"), tr("Save the &Message"));
    if (answer == Answer::Save)
        savePdus();
    else if (answer == Answer::Other)
        (this->*saveMessage)();
}

bool FileCommands::save() {
    return m_path.isEmpty() || m_path == u"-" ? saveAs() : saveTo(m_path);
}

bool FileCommands::saveAs() {
    const QString path = askFileToSave(&m_workspace, tr("Save As"), baseName(), {QStringLiteral("ems.json")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    if (!write(path, asBytes(writeDocument(m_workspace.composition().message()))))
        return false;
    m_workspace.editor().document()->setModified(false);
    setFile(path, QFileInfo(path).fileName());
    return true;
}

bool FileCommands::savePdus() {
    const PresentationPtr shown = m_workspace.composition().currentPresentation();
    const QString path = askFileToSave(&m_workspace, tr("Save PDUs"), baseName(), {QStringLiteral("txt")});
    if (path.isEmpty() || !write(path, asBytes(hexLinesOf(*shown))))
        return false;
    m_workspace.composition().markSaved(shown->wire);
    checkModified();
    return true;
}

bool FileCommands::write(const QString& path, ByteSpan contents) {
    // A file past the limit could not be opened again.
    const auto written = contents.size() > limits::kFileBytes
                             ? fail(inFile(problem::kFileTooLarge(limits::kFileBytes >> 20), path))
                             : writeFile(path, contents);
    if (!written) {
        m_workspace.notices().tell({written.error()});
        return false;
    }
    preferences::addRecentFile(path);
    Q_EMIT m_workspace.told(tr("Saved."));
    return true;
}

void FileCommands::setFile(const QString& path, const QString& title) {
    m_path = path;
    m_title = title;
    Q_EMIT titleChanged();
}

}  // namespace ems::ui
