#include "widgets/common/actions.h"

namespace ems::ui {

QAction* makeAction(QObject* owner, const QString& text, const char* iconName, const QKeySequence& keys,
                    std::function<void()> triggered) {
    auto* action = new QAction(text, owner);
    if (*iconName != '\0')
        action->setIcon(icon(QLatin1String(iconName)));
    action->setShortcut(keys);
    if (!keys.isEmpty())
        setToolTipWithKey(action, action->toolTip());
    QObject::connect(action, &QAction::triggered, owner, std::move(triggered));
    return action;
}

void setToolTipWithKey(QAction* action, const QString& text) {
    action->setToolTip(
        QStringLiteral("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
}

}  // namespace ems::ui
