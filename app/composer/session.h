#pragma once

#include <QString>

namespace ems::ui {

class MainWindow;

QString defaultRecoveryFolder();

/// Makes `window` autosave to `folder`, opens `path` unless it is empty, and restores the work of every
/// window that did not close properly: into `window` if it is empty, otherwise into new windows.
void startSession(MainWindow& window, const QString& folder, const QString& path);

}  // namespace ems::ui
