#include "core/document/recovery/recovery.h"

#include "core/document/model/message_document.h"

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

CrashRecovery::CrashRecovery(MessageDocument& document)
    : QObject(&document), m_document(document),
      m_job([this](const Result<void>& outcome) { onAutosaveFinished(outcome); }) {
    m_autosaveTimer.setSingleShot(true);
    m_autosaveTimer.setInterval(kAutosaveDelay);
    connect(&m_autosaveTimer, &QTimer::timeout, this, &CrashRecovery::autosave);
    for (const auto changed :
         {&MessageDocument::changed, &MessageDocument::pendingEditChanged, &MessageDocument::fileChanged})
        connect(&document, changed, this, &CrashRecovery::scheduleAutosave);
    // What was saved or discarded must not come back. Queued, since a message may be half loaded.
    connect(
        &document, &MessageDocument::modifiedChanged, this,
        [this](bool modified) {
            if (!modified)
                autosave();
        },
        Qt::QueuedConnection);
}

void CrashRecovery::setFolder(const QString& folder) {
    m_file = RecoveryFile::createIn(folder);
}

std::optional<Problem> CrashRecovery::restore(const OrphanedWork& orphan) {
    if (m_hasWork || !m_document.restore(orphan.work))
        return std::nullopt;
    m_file = orphan.file;
    m_hasWork = true;
    return orphan.work.pending ? kRecoveredWithEditor() : kRecovered();
}

void CrashRecovery::shutDown() {
    m_job.finish();
    if (const auto file = std::exchange(m_file, nullptr))
        file->remove();
}

void CrashRecovery::scheduleAutosave() {
    if (m_file && !m_autosaveTimer.isActive())
        m_autosaveTimer.start();
}

void CrashRecovery::autosave() {
    if (!m_file)
        return;
    auto work = m_document.unsavedWork();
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
        Q_EMIT m_document.problemsReported(
            {kCannotAutosave(QFileInfo(m_file->path()).path().toStdString(), outcome.error().cause)});
}

}  // namespace ems::ui
