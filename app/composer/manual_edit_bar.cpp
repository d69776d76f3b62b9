#include "app/composer/manual_edit_bar.h"

#include "core/document/model/message_document.h"
#include "widgets/common/colors.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace ems::ui {

ManualEditBar::ManualEditBar(MessageDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_text(new QLabel), m_button(new QPushButton) {
    m_text->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 3, 4, 3);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_button);
    connect(&document, &MessageDocument::snapshotChanged, this, &ManualEditBar::updateState);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        m_document.discardManualEdits();
    });
    hide();
}

void ManualEditBar::updateState() {
    State state = m_document.hasSupersededManualEdits() ? State::Superseded : State::Hidden;
    if (m_document.snapshot()->beforeManualEdits)
        state = State::Edited;
    if (std::exchange(m_state, state) == state)
        return;
    const bool edited = state == State::Edited;
    m_text->setText(
        edited ? tr("<b>Hand-made PDUs.</b> Handset, copy, export and send use these bytes, until you "
                    "edit the message above.")
               : tr("<b>Encoded again</b>, without the hand edits. Undo brings them back."));
    m_button->setText(edited ? tr("Go Back") : tr("Dismiss"));
    m_button->setToolTip(edited ? tr("Discard all hand edits; this too can be undone") : QString());
    setVisible(state != State::Hidden);
}

void ManualEditBar::paintEvent(QPaintEvent*) {
    const QColor color = colorOf(m_state == State::Edited ? Severity::Warning : Severity::Note);
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().base().color(), color, 0.16));
    painter.fillRect(QRect(0, 0, 4, height()), color);
}

}  // namespace ems::ui
