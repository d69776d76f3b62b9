#pragma once

#include <QString>

namespace ems::ui {

class MainWindow;

QString usersRecoveryFolder();

/// Has `window` keep its unsaved work in `folder`, opens `path` in it unless that is empty, and brings back
/// the work of every window that did not close: in `window` where that is free, else in windows of their own.
void startSession(MainWindow& window, const QString& folder, const QString& path);

}  // namespace ems::ui
