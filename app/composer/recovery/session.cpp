#include "app/composer/recovery/session.h"

#include "app/composer/main_window.h"
#include "app/composer/recovery/recovery.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QStandardPaths>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr QPoint kCascadeOffset(32, 32);

constexpr ProblemKind kRecoveredElsewhere{
    "recovered-elsewhere", Severity::Note, "",
    sayN("Problem", "Unsaved work was recovered into %n other window(s), behind this one.")};

void showInOwnWindow(OrphanedWork orphan, QPoint position) {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setAttribute(Qt::WA_ShowWithoutActivating);
    window->workspace().notices().showProblems({window->recovery().restore(std::move(orphan))});
    if (!window->isMaximized())
        window->move(position);
    window->show();
}

/// If there is unsaved work on the requested file, it is shown instead of that file.
void showOrphans(MainWindow& window, OrphanScan orphans, const QString& path) {
    std::vector<OrphanedWork>& found = orphans.found;
    Problems notes = std::move(orphans.unreadable);
    const auto own = std::ranges::find_if(found, [&path](const OrphanedWork& each) {
        return path.isEmpty() ||
               (!each.work.file.path.isEmpty() && QFileInfo(each.work.file.path) == QFileInfo(path));
    });
    const bool restoresOwn = own != found.end() && window.recovery().isWindowEmpty();
    if (restoresOwn) {
        notes.push_back(window.recovery().restore(std::move(*own)));
        found.erase(own);
    }
    QPoint position = window.pos();
    for (OrphanedWork& orphan : found)
        showInOwnWindow(std::move(orphan), position += kCascadeOffset);
    if (!found.empty()) {
        notes.push_back(kRecoveredElsewhere(found.size()));
        window.raise();
        window.activateWindow();
    }
    if (!path.isEmpty() && !restoresOwn)
        window.open(path, notes);
    else if (!notes.empty())
        window.workspace().notices().showProblems(std::move(notes));
}

}  // namespace

QString defaultRecoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/ems-composer/recovery");
}

void startSession(MainWindow& window, const QString& folder, const QString& path) {
    window.recovery().setFolder(folder);
    runInBackground(
        &window, [folder] { return claimOrphans(folder); },
        [&window, path](OrphanScan orphans) { showOrphans(window, std::move(orphans), path); });
}

}  // namespace ems::ui
