#include "widgets/editors/melody/editor_parts.h"

#include "core/media/render/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace ems::ui {

QToolButton* melodyToolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setAccessibleName(action->toolTip());
    if (!action->shortcut().isEmpty())
        action->setToolTip(QStringLiteral("%1 (%2)").arg(
            action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({18, 18});
    return button;
}

MelodyNotice::MelodyNotice(const QString& name, QAction* action, QWidget* parent)
    : QFrame(parent), m_text(new QLabel) {
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setAccessibleName(name);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(32, 4, 4, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(melodyToolButton(action));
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
    const std::array tints{QColor(60, 140, 220, 50), QColor(240, 170, 30, 60), QColor(225, 60, 50, 55)};
    const std::array icons{QStringLiteral("note"), QStringLiteral("warning"), QStringLiteral("error")};
    const auto index = static_cast<std::size_t>(m_severity);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tints[index]);
    painter.drawRoundedRect(rect(), 4, 4);
    paintIcon(painter, icons[index], QRectF(7, 0, 18, height()), palette().windowText().color());
}

}  // namespace ems::ui
