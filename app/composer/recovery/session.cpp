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

constexpr QPoint kCascade(32, 32);

constexpr ProblemKind kRecoveredElsewhere{
    "recovered-elsewhere", Severity::Note, "",
    sayN("Problem", "Unsaved work was recovered into %n other window(s), behind this one.")};

void showInOwnWindow(Orphan orphan, QPoint position) {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setAttribute(Qt::WA_ShowWithoutActivating);
    window->workspace().notices().tell({window->recovery().restore(std::move(orphan))});
    if (!window->isMaximized())
        window->move(position);
    window->show();
}

/// Unsaved work on the very file that was asked for is shown in its place.
void showOrphans(MainWindow& window, Orphans orphans, const QString& path) {
    std::vector<Orphan>& found = orphans.found;
    Problems notes = std::move(orphans.unreadable);
    const auto own = std::ranges::find_if(found, [&path](const Orphan& each) {
        return path.isEmpty() ||
               (!each.work.file.path.isEmpty() && QFileInfo(each.work.file.path) == QFileInfo(path));
    });
    const bool restoresOwn = own != found.end() && window.recovery().isVacant();
    if (restoresOwn) {
        notes.push_back(window.recovery().restore(std::move(*own)));
        found.erase(own);
    }
    QPoint position = window.pos();
    for (Orphan& orphan : found)
        showInOwnWindow(std::move(orphan), position += kCascade);
    if (!found.empty()) {
        notes.push_back(kRecoveredElsewhere(found.size()));
        window.raise();
        window.activateWindow();
    }
    if (!path.isEmpty() && !restoresOwn)
        window.open(path, notes);
    else if (!notes.empty())
        window.workspace().notices().tell(std::move(notes));
}

}  // namespace

QString usersRecoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/ems-composer/recovery");
}

void startSession(MainWindow& window, const QString& folder, const QString& path) {
    window.recovery().keepIn(folder);
    inBackground(
        &window, [folder] { return claimOrphans(folder); },
        [&window, path](Orphans orphans) { showOrphans(window, std::move(orphans), path); });
}

}  // namespace ems::ui
