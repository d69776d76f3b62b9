#pragma once

#include "core/media/render/icons.h"

#include <QAction>

#include <functional>

namespace ems::ui {

/// Creates an action owned by `owner`, with its shortcut in its tooltip. `iconName` may be empty.
QAction* makeAction(QObject* owner, const QString& text, const char* iconName, const QKeySequence& keys,
                    std::function<void()> triggered);

}  // namespace ems::ui
