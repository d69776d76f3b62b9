#include "app/composer/recovery/recovery.h"

#include "app/composer/actions/file_commands.h"
#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>

#include <chrono>

namespace ems::ui {

namespace {

/// From the first edit that is not on disk, not from the last: typing on does not put it off.
constexpr std::chrono::milliseconds kKeepingDelay(500);

constexpr ProblemKind kRecovered{
    "recovered", Severity::Note, "",
    say("Problem", "EMS Composer did not close properly. This is your unsaved work, recovered.")};
constexpr ProblemKind kRecoveredWithEditor{
    "recovered", Severity::Note, "",
    say("Problem",
        "EMS Composer did not close properly. This is your unsaved work, recovered. The object that "
        "you were editing is in the message: F2 edits it, and Undo takes that edit back.")};
constexpr ProblemKind kCannotKeep{
    "cannot-keep", Severity::Warning, "",
    say("Problem", "Unsaved work would not survive a crash, since it cannot be kept in “%1”. %2")};

}  // namespace

Recovery::Recovery(Workspace& workspace, FileCommands& files)
    : QObject(&workspace), m_workspace(workspace), m_files(files),
      m_job([this](const Result<void>& outcome) { takeOutcome(outcome); }) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(kKeepingDelay);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::keep);
    connect(&workspace.composition(), &Composition::changed, this, &Recovery::keepSoon);
    connect(&workspace.composition(), &Composition::pendingEditChanged, this, &Recovery::keepSoon);
    connect(&files, &FileCommands::titleChanged, this, &Recovery::keepSoon);
    connect(&files, &FileCommands::modifiedChanged, this, &Recovery::keepSoon);
    // What was saved or discarded must not come back. Queued, since a message may be half loaded.
    connect(
        &files, &FileCommands::modifiedChanged, this,
        [this](bool modified) {
            if (!modified)
                keep();
        },
        Qt::QueuedConnection);
}

void Recovery::keepIn(const QString& folder) {
    m_file = RecoveryFile::newIn(folder);
}

bool Recovery::isVacant() const {
    const Composition& composition = m_workspace.composition();
    return m_file && !m_hasWork && !m_files.isModified() && !composition.pendingEdit() &&
           !composition.openedPdus() && composition.message() == Message{};
}

Problem Recovery::restore(Orphan orphan) {
    m_file = std::move(orphan.file);
    m_hasWork = true;
    const UnsavedWork& work = orphan.work;
    Composition& composition = m_workspace.composition();
    MessageEditor& editor = m_workspace.editor();
    if (work.openedPdus)
        composition.load(present(work.openedPdus));
    else
        composition.load(work.message);
    editor.document()->setModified(work.messageEdited);
    m_files.setFile(work.file.path, work.title, work.file.fingerprint);
    if (work.handMadePdus)
        composition.editByHand(*work.handMadePdus);
    if (!work.pending)
        return kRecovered();
    editor.select(work.pending->range);
    editor.insert(work.pending->content);
    return kRecoveredWithEditor();
}

void Recovery::end() {
    m_job.finish();
    if (const auto file = std::exchange(m_file, nullptr))
        file->remove();
}

std::optional<UnsavedWork> Recovery::unsavedWork() const {
    const Composition& composition = m_workspace.composition();
    auto pending = composition.pendingEdit();
    if (!pending && !m_files.isModified())
        return std::nullopt;
    return UnsavedWork{m_files.file(),
                       m_files.title(),
                       composition.message(),
                       m_workspace.editor().document()->isModified(),
                       std::move(pending),
                       composition.openedPdus(),
                       composition.handMadePdus()};
}

void Recovery::keepSoon() {
    if (m_file && !m_delay.isActive())
        m_delay.start();
}

void Recovery::keep() {
    if (!m_file)
        return;
    auto work = unsavedWork();
    if (!std::exchange(m_hasWork, work.has_value()) && !work)
        return;
    m_job.run([file = m_file, kept = std::move(work)]() -> Result<void> {
        if (kept)
            return file->write(*kept);
        file->remove();
        return {};
    });
}

/// Told once, and not at every key.
void Recovery::takeOutcome(const Result<void>& outcome) {
    if (!std::exchange(m_failing, !outcome) && !outcome)
        m_workspace.notices().tell(
            {kCannotKeep(QFileInfo(m_file->path()).path().toStdString(), outcome.error().cause)});
}

}  // namespace ems::ui
