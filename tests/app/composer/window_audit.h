#pragma once

#include <QStringList>

class QWidget;

namespace ems::ui {

/// Returns one line for each defect of the window: too large for a 1280x720 screen, clipped text, a control
/// without an accessible name, or a shortcut that two actions share.
QStringList auditWindow(QWidget& window);

}  // namespace ems::ui
