#pragma once

#include "core/document/recovery/recovery_file.h"
#include "core/platform/jobs/latest_job.h"

#include <QObject>
#include <QTimer>

namespace ems::ui {

class MessageDocument;

/// Autosaves a document's unsaved work on another thread, and removes the file when there is none. It does
/// nothing until setFolder() or restore() is called.
class CrashRecovery : public QObject {
    Q_OBJECT

public:
    /// Becomes a child of `document`.
    explicit CrashRecovery(MessageDocument& document);

    void setFolder(const QString& folder);

    /// Loads the work, takes over its recovery file and returns a note for the user. Does nothing unless the
    /// document is empty.
    std::optional<Problem> restore(const OrphanedWork& orphan);

    /// Call when the document closes, after its work was saved or discarded.
    void shutDown();

private:
    void scheduleAutosave();
    void autosave();
    void onAutosaveFinished(const Result<void>& outcome);

    MessageDocument& m_document;
    std::shared_ptr<RecoveryFile> m_file;
    QTimer m_autosaveTimer;
    LatestJob<Result<void>> m_job;
    bool m_hasWork = false;  ///< The last job wrote the file rather than removing it.
    bool m_failing = false;
};

}  // namespace ems::ui
