#include "widgets/midi_panel/action_button.h"

#include "core/artwork/icons.h"

namespace ems::ui {

QToolButton* midiActionButton(QAction* action, const QString& iconName, const QList<QKeySequence>& keys) {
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

}  // namespace ems::ui
