#include "widgets/common/tool_buttons.h"

#include "core/media/render/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>

namespace ems::ui {

namespace {

class OutlinedButton final : public QToolButton {
protected:
    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        if (!isChecked() || !isEnabled())
            return;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
    }
};

}  // namespace

QToolButton* toolButton(const char* iconName, const QString& name) {
    auto* button = new OutlinedButton;
    if (*iconName != '\0') {
        button->setIcon(icon(QLatin1String(iconName)));
        button->setToolTip(name);
    }
    button->setText(name);
    button->setAccessibleName(name);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* toolButton(QAction* action, int iconSide, Qt::ToolButtonStyle style) {
    QToolButton* button = toolButton("", {});
    button->setDefaultAction(action);
    button->setIconSize({iconSide, iconSide});
    button->setToolButtonStyle(style);
    const auto takeName = [button, action] { button->setAccessibleName(action->text().remove(u'&')); };
    QObject::connect(action, &QAction::changed, button, takeName);
    takeName();
    return button;
}

void addToolButtons(QBoxLayout* row, const QList<QAction*>& actions) {
    for (QAction* action : actions)
        row->addWidget(toolButton(action));
}

}  // namespace ems::ui
