#pragma once

#include <QKeySequence>
#include <QPoint>
#include <QToolButton>

class QAction;
class QDialog;
class QDialogButtonBox;
class QLabel;
class QWidget;

/// Helpers shared by the dialogs.
namespace ems::ui {

/// OK and Cancel, which accept and reject the dialog.
QDialogButtonBox* makeOkCancelButtons(QDialog& dialog);

QLabel* heading(const QString& text, QWidget* buddy = nullptr);

/// Makes `label` wrap its lines and show its text as it is, even if that looks like markup. Returns it.
QLabel* wrapped(QLabel* label);

/// Gives `action` an icon and shortcuts, adds the first shortcut to its tooltip, and creates a button for it.
QToolButton* actionButton(QAction* action, const QString& iconName, const QList<QKeySequence>& keys);

/// Asks for confirmation before something is lost, by default the edits. The default button is Keep Editing.
bool confirm(QDialog& dialog, const QString& question, const QString& proceedText = {});

/// A unit vector for an arrow key, and (0, 0) for any other key.
QPoint arrowKeyDirection(int key);

}  // namespace ems::ui
