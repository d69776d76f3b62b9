#pragma once

#include <QString>

class QWidget;

namespace ems::ui {

/// A Markdown page with the shortcuts of the window's actions: a table for each menu, and one for the rest.
QString keyListOf(const QWidget& window);

}  // namespace ems::ui
