#pragma once

#include "app/composer/recovery/recovery_file.h"
#include "core/platform/jobs/latest_job.h"

#include <QObject>
#include <QTimer>

namespace ems::ui {

class FileActions;
class Workspace;

/// Autosaves a window's unsaved work on another thread, and removes the file when there is none. It does
/// nothing until setFolder() or restore() is called.
class CrashRecovery : public QObject {
    Q_OBJECT

public:
    CrashRecovery(Workspace& workspace, FileActions& fileActions);

    void setFolder(const QString& folder);

    /// Whether the window holds nothing yet, so that restore() would replace nothing.
    bool isWindowEmpty() const;

    /// Loads the work and takes over its recovery file. Returns a note for the user.
    Problem restore(OrphanedWork orphan);

    /// Call when the window closes, after its work was saved or discarded.
    void shutDown();

private:
    std::optional<UnsavedWork> unsavedWork() const;
    void scheduleAutosave();
    void autosave();
    void onAutosaveFinished(const Result<void>& outcome);

    Workspace& m_workspace;
    FileActions& m_fileActions;
    std::shared_ptr<RecoveryFile> m_file;
    QTimer m_autosaveTimer;
    LatestJob<Result<void>> m_job;
    bool m_hasWork = false;  ///< The last job wrote the file rather than removing it.
    bool m_failing = false;
};

}  // namespace ems::ui
