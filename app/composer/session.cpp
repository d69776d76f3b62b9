#include "app/composer/session.h"

#include "app/composer/main_window.h"
#include "app/composer/workspace.h"
#include "core/document/recovery/recovery.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QStandardPaths>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kRecoveredElsewhere{
    "recovered-elsewhere", Severity::Note, "",
    sayN("Problem", "Unsaved work was recovered into %n other window(s), behind this one.")};

void showInOwnWindow(const OrphanedWork& orphan, const QString& folder, QPoint position) {
    auto* window = new MainWindow;
    window->setRecoveryFolder(folder);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setAttribute(Qt::WA_ShowWithoutActivating);
    if (const auto note = window->recovery().restore(orphan))
        window->workspace().notices().showProblems({*note});
    if (!window->isMaximized())
        window->move(position);
    window->show();
}

/// If there is unsaved work on the requested file, it is shown instead of that file.
void showOrphans(MainWindow& window, OrphanScan orphans, const QString& folder, const QString& path) {
    std::vector<OrphanedWork>& found = orphans.found;
    Problems notes = std::move(orphans.unreadable);
    const auto own = std::ranges::find_if(found, [&path](const OrphanedWork& each) {
        return path.isEmpty() ||
               (!each.work.file.path.isEmpty() && QFileInfo(each.work.file.path) == QFileInfo(path));
    });
    const auto restored = own == found.end() ? std::nullopt : window.recovery().restore(*own);
    if (restored) {
        notes.push_back(*restored);
        found.erase(own);
    }
    QPoint position = window.pos();
    for (const OrphanedWork& orphan : found)
        showInOwnWindow(orphan, folder, position += MainWindow::kCascadeOffset);
    if (!found.empty()) {
        notes.push_back(kRecoveredElsewhere(found.size()));
        window.raise();
        window.activateWindow();
    }
    if (!path.isEmpty() && !restored)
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
    window.setRecoveryFolder(folder);
    window.workspace().document().editInBackground(
        [folder]() -> Result<OrphanScan> { return claimOrphans(folder); },
        [&window, folder, path](Result<OrphanScan> scan) {
            showOrphans(window, scan ? std::move(*scan) : OrphanScan{.unreadable = {scan.error()}}, folder,
                        path);
        });
}

}  // namespace ems::ui
