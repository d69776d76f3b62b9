#pragma once

#include <QToolButton>

class QBoxLayout;

/// Flat buttons that do not take the focus on a click, so that typing continues where it was. A checked one
/// is outlined, since a style's own sunken look is hard to see in a dark palette.
namespace ems::ui {

/// Shows the icon or, if `iconName` is empty, the name.
QToolButton* toolButton(const char* iconName, const QString& name);

/// Shows the action's icon or, without one, its short text.
QToolButton* toolButton(QAction* action, int iconSide = 20,
                        Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

void addToolButtons(QBoxLayout* row, const QList<QAction*>& actions);

}  // namespace ems::ui
