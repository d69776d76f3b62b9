#include "core/platform/jobs/workers.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace ems::ui {

QThreadPool* workers() {
    // Enough that the presentation need not queue behind an export and a dialog's jobs.
    constexpr int kThreads = 6;
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(kThreads);
        // A job may need the application's fonts to its end.
        qAddPostRoutine([] { workers()->waitForDone(); });
        return made;
    }();
    return pool;
}

}  // namespace ems::ui
