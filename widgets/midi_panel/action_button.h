#pragma once

#include <QAction>
#include <QToolButton>

namespace ems::ui {

/// Gives `action` an icon and keys, which its tooltip names, and makes a button for it.
QToolButton* midiActionButton(QAction* action, const QString& iconName, const QList<QKeySequence>& keys);

}  // namespace ems::ui
