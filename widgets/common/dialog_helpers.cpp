#include "widgets/common/dialog_helpers.h"

#include "core/media/render/icons.h"

#include <QAction>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace ems::ui {

QDialogButtonBox* makeOkCancelButtons(QDialog& dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QLabel* heading(const QString& text, QWidget* buddy) {
    auto* label = new QLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    label->setBuddy(buddy);
    return label;
}

QLabel* wrapped(QLabel* label) {
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QToolButton* actionButton(QAction* action, const QString& iconName, const QList<QKeySequence>& keys) {
    action->setIcon(icon(iconName));
    action->setShortcuts(keys);
    action->setToolTip(QStringLiteral("%1 (%2)").arg(action->toolTip(),
                                                     action->shortcut().toString(QKeySequence::NativeText)));
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAccessibleName(action->text());
    return button;
}

bool confirm(QDialog& dialog, const QString& question, const QString& proceedText) {
    QMessageBox box(QMessageBox::Question, dialog.windowTitle(), question,
                    QMessageBox::Discard | QMessageBox::Cancel, &dialog);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)
        ->setText(proceedText.isEmpty() ? QCoreApplication::translate("Dialogs", "&Discard") : proceedText);
    box.button(QMessageBox::Cancel)->setText(QCoreApplication::translate("Dialogs", "&Keep Editing"));
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Discard;
}

QPoint arrowKeyDirection(int key) {
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

}  // namespace ems::ui
