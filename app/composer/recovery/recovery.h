#pragma once

#include "app/composer/recovery/recovery_file.h"
#include "core/platform/jobs/latest_job.h"

#include <QObject>
#include <QTimer>

namespace ems::ui {

class FileCommands;
class Workspace;

/// Keeps a window's unsaved work on disk, from another thread, and only while there is some.
/// It does nothing until it is given a folder or an orphan.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Workspace& workspace, FileCommands& files);

    void keepIn(const QString& folder);

    /// Whether the window holds nothing yet, so that restore() would replace nothing.
    bool isVacant() const;

    /// Shows the work, and goes on with its file. Gives what to tell the user.
    Problem restore(Orphan orphan);

    /// The window closes, with its work saved or discarded.
    void end();

private:
    std::optional<UnsavedWork> unsavedWork() const;
    void keepSoon();
    void keep();
    void takeOutcome(const Result<void>& outcome);

    Workspace& m_workspace;
    FileCommands& m_files;
    std::shared_ptr<RecoveryFile> m_file;
    QTimer m_delay;
    LatestJob<Result<void>> m_job;
    bool m_hasWork = false;  ///< The last job was to write.
    bool m_failing = false;
};

}  // namespace ems::ui
