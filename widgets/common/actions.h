#pragma once

#include "core/media/render/icons.h"

#include <QAction>

#include <functional>

namespace ems::ui {

/// Creates an action owned by `owner`, with its shortcut in its tooltip. `iconName` may be empty.
QAction* makeAction(QObject* owner, const QString& text, const char* iconName, const QKeySequence& keys,
                    std::function<void()> triggered);
/// With several shortcuts, of which the tooltip shows the first. It is a template so that `{}` for the keys
/// selects the overload above.
template <std::same_as<QList<QKeySequence>> Keys>
QAction* makeAction(QObject* owner, const QString& text, const char* iconName, const Keys& keys,
                    std::function<void()> triggered) {
    QAction* action = makeAction(owner, text, iconName, keys.value(0), std::move(triggered));
    action->setShortcuts(keys);
    return action;
}

/// Sets the tooltip to `text` and the action's shortcut.
void setToolTipWithKey(QAction* action, const QString& text);

}  // namespace ems::ui
