#pragma once

#include <QPoint>
#include <QString>

class QBoxLayout;
class QDialog;
class QDialogButtonBox;
class QLabel;
class QWidget;

/// Helpers shared by the dialogs.
namespace ems::ui {

/// OK and Cancel, which accept and reject the dialog.
QDialogButtonBox* makeOkCancelButtons(QDialog& dialog);

/// The mnemonic in `text` gives the focus to `buddy`.
QLabel* labelFor(const QString& text, QWidget* buddy);
QLabel* heading(const QString& text, QWidget* buddy = nullptr);
/// A label that wraps and never reads its text as HTML.
QLabel* plainLabel(const QString& text = {});

/// Lays `widgets` out side by side in `container`, without a margin.
QBoxLayout* addRowTo(QWidget* container, std::initializer_list<QWidget*> widgets = {});

/// Return, or Enter on the keypad.
bool isEnter(int key);

/// A unit vector for an arrow key, and (0, 0) for any other key.
QPoint arrowKeyDirection(int key);

}  // namespace ems::ui
