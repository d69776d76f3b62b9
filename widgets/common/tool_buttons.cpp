#include "widgets/common/tool_buttons.h"

#include <QAction>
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

QToolButton* outlinedButton() {
    auto* button = new OutlinedButton;
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* toolButton(QAction* action, int iconSide) {
    QToolButton* button = outlinedButton();
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setAutoRaise(true);
    button->setIconSize({iconSide, iconSide});
    return button;
}

}  // namespace ems::ui
