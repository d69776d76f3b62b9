#pragma once

#include <QStringList>

class QWidget;

namespace ems::ui {

/// What is wrong with a window as it stands, a line for each fault: too large for a screen of 1280x720,
/// clipped text, a control without a name for a screen reader, or keys that two actions share.
QStringList faultsOf(QWidget& window);

}  // namespace ems::ui
