#include "app/composer/recovery/recovery.h"

#include "app/composer/actions/file_actions.h"
#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>

#include <chrono>

namespace ems::ui {

namespace {

/// Measured from the first unsaved edit, not the last, so that continued typing does not postpone the
/// autosave.
constexpr std::chrono::milliseconds kAutosaveDelay(500);

constexpr ProblemKind kRecovered{
    "recovered", Severity::Note, "",
    say("Problem", "EMS Composer did not close properly. This is your unsaved work, recovered.")};
constexpr ProblemKind kRecoveredWithEditor{
    "recovered", Severity::Note, "",
    say("Problem",
        "EMS Composer did not close properly. This is your unsaved work, recovered. The object that "
        "you were editing is in the message: F2 edits it, and Undo takes that edit back.")};
constexpr ProblemKind kCannotAutosave{
    "cannot-keep", Severity::Warning, "",
    say("Problem", "Unsaved work would not survive a crash, since it cannot be kept in “%1”. %2")};

}  // namespace

CrashRecovery::CrashRecovery(Workspace& workspace, FileActions& fileActions)
    : QObject(&workspace), m_workspace(workspace), m_fileActions(fileActions),
      m_job([this](const Result<void>& outcome) { onAutosaveFinished(outcome); }) {
    m_autosaveTimer.setSingleShot(true);
    m_autosaveTimer.setInterval(kAutosaveDelay);
    connect(&m_autosaveTimer, &QTimer::timeout, this, &CrashRecovery::autosave);
    connect(&workspace.document(), &MessageDocument::changed, this, &CrashRecovery::scheduleAutosave);
    connect(&workspace.document(), &MessageDocument::pendingEditChanged, this,
            &CrashRecovery::scheduleAutosave);
    connect(&fileActions, &FileActions::titleChanged, this, &CrashRecovery::scheduleAutosave);
    connect(&fileActions, &FileActions::modifiedChanged, this, &CrashRecovery::scheduleAutosave);
    // What was saved or discarded must not come back. Queued, since a message may be half loaded.
    connect(
        &fileActions, &FileActions::modifiedChanged, this,
        [this](bool modified) {
            if (!modified)
                autosave();
        },
        Qt::QueuedConnection);
}

void CrashRecovery::setFolder(const QString& folder) {
    m_file = RecoveryFile::createIn(folder);
}

bool CrashRecovery::isWindowEmpty() const {
    const MessageDocument& document = m_workspace.document();
    return m_file && !m_hasWork && !m_fileActions.isModified() && !document.pendingEdit() &&
           !document.openedPdus() && document.message() == Message{};
}

Problem CrashRecovery::restore(OrphanedWork orphan) {
    m_file = std::move(orphan.file);
    m_hasWork = true;
    const UnsavedWork& work = orphan.work;
    MessageDocument& document = m_workspace.document();
    MessageEditor& editor = m_workspace.editor();
    if (work.openedPdus)
        document.load(makeSnapshot(work.openedPdus));
    else
        document.load(work.message);
    editor.document()->setModified(work.messageEdited);
    m_fileActions.setFile(work.file.path, work.title, work.file.fingerprint);
    if (work.editedPdus)
        document.applyManualEdit(*work.editedPdus);
    if (!work.pending)
        return kRecovered();
    editor.select(work.pending->range);
    editor.insert(work.pending->content);
    return kRecoveredWithEditor();
}

void CrashRecovery::shutDown() {
    m_job.finish();
    if (const auto file = std::exchange(m_file, nullptr))
        file->remove();
}

std::optional<UnsavedWork> CrashRecovery::unsavedWork() const {
    const MessageDocument& document = m_workspace.document();
    auto pending = document.pendingEdit();
    if (!pending && !m_fileActions.isModified())
        return std::nullopt;
    return UnsavedWork{m_fileActions.file(), m_fileActions.title(),
                       document.message(),   m_workspace.editor().document()->isModified(),
                       std::move(pending),   document.openedPdus(),
                       document.editedPdus()};
}

void CrashRecovery::scheduleAutosave() {
    if (m_file && !m_autosaveTimer.isActive())
        m_autosaveTimer.start();
}

void CrashRecovery::autosave() {
    if (!m_file)
        return;
    auto work = unsavedWork();
    if (!std::exchange(m_hasWork, work.has_value()) && !work)
        return;
    m_job.run([file = m_file, workToSave = std::move(work)]() -> Result<void> {
        if (workToSave)
            return file->write(*workToSave);
        file->remove();
        return {};
    });
}

/// A failure is reported once, not at every keystroke.
void CrashRecovery::onAutosaveFinished(const Result<void>& outcome) {
    if (!std::exchange(m_failing, !outcome) && !outcome)
        m_workspace.notices().showProblems(
            {kCannotAutosave(QFileInfo(m_file->path()).path().toStdString(), outcome.error().cause)});
}

}  // namespace ems::ui
