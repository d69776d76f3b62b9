#pragma once

#include <QToolButton>

namespace ems::ui {

/// Outlined while it is checked, since a style's own sunken look is hard to see in a dark palette.
QToolButton* outlinedButton();

/// One of those, showing the icon of an action.
QToolButton* toolButton(QAction* action, int iconSide = 20);

}  // namespace ems::ui
