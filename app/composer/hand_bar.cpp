#include "app/composer/hand_bar.h"

#include "app/composer/composition.h"
#include "widgets/common/shades.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace ems::ui {

HandBar::HandBar(Composition& composition, QWidget* parent)
    : QWidget(parent), m_composition(composition), m_text(new QLabel), m_button(new QPushButton) {
    m_text->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 3, 4, 3);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_button);
    connect(&composition, &Composition::presented, this, &HandBar::follow);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        m_composition.discardHandEdits();
    });
    hide();
}

void HandBar::follow() {
    State state = m_composition.hasOverruledHandEdits() ? State::Overruled : State::Hidden;
    if (m_composition.presentation()->beforeHandEdits)
        state = State::HandMade;
    if (std::exchange(m_state, state) == state)
        return;
    const bool handMade = state == State::HandMade;
    m_text->setText(
        handMade ? tr("<b>Hand-made PDUs.</b> Handset, copy, export and send use these bytes, until you "
                      "edit the message above.")
                 : tr("<b>Planned anew</b>, without the hand edits. Undo brings them back."));
    m_button->setText(handMade ? tr("Go Back") : tr("Dismiss"));
    m_button->setToolTip(handMade ? tr("Discard all hand edits; this too can be undone") : QString());
    setVisible(state != State::Hidden);
}

void HandBar::paintEvent(QPaintEvent*) {
    const QColor colour = colourOf(m_state == State::HandMade ? Severity::Warning : Severity::Note);
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().base().color(), colour, 0.16));
    painter.fillRect(QRect(0, 0, 4, height()), colour);
}

}  // namespace ems::ui
