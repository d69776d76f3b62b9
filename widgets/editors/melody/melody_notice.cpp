#include "widgets/editors/melody/melody_notice.h"

#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QPainter>

namespace ems::ui {

MelodyNotice::MelodyNotice(const QString& name, QAction* action, QWidget* parent)
    : QFrame(parent), m_text(plainLabel()) {
    m_text->setAccessibleName(name);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(32, 4, 4, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(toolButton(action));
    hide();
}

void MelodyNotice::showMessage(Severity severity, const QString& text) {
    m_severity = severity;
    m_text->setText(text);
    m_text->setAccessibleDescription(text);
    show();
    update();
}

void MelodyNotice::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(palette().base().color(), colorOf(m_severity), 0.2));
    painter.drawRoundedRect(rect(), 4, 4);
    painter.drawPixmap(7, (height() - 18) / 2, severityIcon(m_severity, 18, devicePixelRatioF()));
}

}  // namespace ems::ui
