#pragma once

#include "app/composer/preferences.h"

namespace ems::ui {

/// Sets the application's palette. Qt 6.4 does not always learn that a desktop is dark, so it can be chosen.
void applyTheme(preferences::Theme theme);

/// Keeps the style's own dated pictures out of buttons and message boxes, and outlines check boxes and menus
/// in the dark. Call once, at the start.
void installStyle();

}  // namespace ems::ui
