#pragma once

#include "app/composer/preferences.h"

namespace ems::ui {

/// Sets the application's palette. Qt 6.4 does not always learn that a desktop is dark, so it can be chosen.
void applyTheme(preferences::Theme theme);

/// Removes the style's outdated icons from buttons and message boxes, and outlines check boxes and menus in a
/// dark theme. Call once at startup.
void installStyle();

}  // namespace ems::ui
