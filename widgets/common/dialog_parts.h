#pragma once

#include <QKeySequence>
#include <QPoint>
#include <QToolButton>

class QAction;
class QDialog;
class QDialogButtonBox;
class QLabel;
class QWidget;

/// What the dialogs have in common.
namespace ems::ui {

/// OK and Cancel, which accept and reject the dialog.
QDialogButtonBox* okAndCancel(QDialog& dialog);

QLabel* heading(const QString& text, QWidget* buddy = nullptr);

/// Gives `action` an icon and keys, which its tooltip names, and makes a button for it.
QToolButton* actionButton(QAction* action, const QString& iconName, const QList<QKeySequence>& keys);

/// Asks before a step that loses something, by default the edits. The safe answer is to keep editing.
bool confirm(QDialog& dialog, const QString& question, const QString& proceed = {});

/// One step for an arrow key, and none for any other.
QPoint directionOf(int key);

}  // namespace ems::ui
