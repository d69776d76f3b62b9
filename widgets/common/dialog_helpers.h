#pragma once

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

/// Helpers shared by the dialogs.
namespace ems::ui {

/// OK and Cancel, which accept and reject the dialog.
QDialogButtonBox* makeOkCancelButtons(QDialog& dialog);

/// The mnemonic in `text` gives the focus to `buddy`.
QLabel* labelFor(const QString& text, QWidget* buddy);
QLabel* heading(const QString& text, QWidget* buddy = nullptr);
/// A label that wraps and never reads its text as HTML.
QLabel* plainLabel(const QString& text = {});

/// A button that leaves Enter to the dialog's default button.
QPushButton* pushButton(const QString& text, const QString& accessibleName = {}, const QString& toolTip = {});

/// Without a frame, and no stop for Tab. Its widget takes the whole width.
QScrollArea* formScrollArea();

/// Lays `widgets` out side by side in `container`, without a margin.
QBoxLayout* addRowTo(QWidget* container, std::initializer_list<QWidget*> widgets = {});

/// Such as "1:05", with tenths of a second on request.
QString clockText(std::chrono::microseconds time, bool tenths);

/// Return, or Enter on the keypad.
bool isEnter(int key);

/// A unit vector for an arrow key, and (0, 0) for any other key.
QPoint arrowKeyDirection(int key);

}  // namespace ems::ui
