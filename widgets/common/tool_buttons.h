#pragma once

#include <QToolButton>

namespace ems::ui {

/// A button that is outlined while it is checked, since a style's own sunken look is hard to see in a dark
/// palette.
QToolButton* outlinedButton();

/// An outlined button that shows the icon of an action.
QToolButton* toolButton(QAction* action, int iconSide = 20);

}  // namespace ems::ui
