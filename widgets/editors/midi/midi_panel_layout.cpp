#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/midi/channel_list.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/midi/midi_playback_bar.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace ems::ui {

namespace {

QLayout* midiRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    row->addStretch();
    return row;
}

void describeButton(QPushButton* button, const QString& name, const QString& toolTip) {
    button->setAutoDefault(false);
    button->setAccessibleName(name);
    button->setToolTip(toolTip);
}

}  // namespace

void MidiPanel::layOut() {
    auto* top = new QHBoxLayout;
    top->addWidget(m_playbackBar, 1);
    addToolButtons(top, historyActions());
    QLabel* hint =
        labelFor(tr("A handset short of voices plays the c&hannels from the top down. Drag a channel to "
                    "move it, untick it to drop it, or drag over the notes to trim."),
                 m_channels);
    hint->setWordWrap(true);
    m_controls->setLayout(makeControls());
    auto* below = new QGridLayout;
    below->setContentsMargins(0, 4, 0, 4);
    below->setHorizontalSpacing(20);
    below->addWidget(m_controls, 0, 0, 2, 1, Qt::AlignTop);
    below->addWidget(m_problemsHeading, 0, 1);
    below->addWidget(m_problems, 1, 1);
    below->setColumnStretch(1, 1);
    m_problemsHeading->setBuddy(m_problems);
    m_problems->setFixedHeight(6 * fontMetrics().lineSpacing());

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_channels, 1);
    layout->addWidget(hint);
    layout->addLayout(below);
    m_fit = addFitControl({tr("&Budget:"), tr("&Fit"),
                           tr("Cut the end, and drop channels from the bottom up, until the sound fits")},
                          4, m_channels);
    addFooter(layout);
    resizeTo(1080, 650);
}

QLayout* MidiPanel::makeControls() {
    describeButton(m_computeMip, tr("Compute MIP"),
                   tr("Write a MIP message for this order, with the voices that the notes need"));
    describeButton(m_makeMelody, tr("Make a melody"),
                   tr("Send the top voice of the selected channel as an iMelody, in place of the MIDI file"));
    m_from->setAccessibleName(tr("Start"));
    m_to->setAccessibleName(tr("End"));
    for (QDoubleSpinBox* box : {m_from, m_to}) {
        box->setSuffix(tr(" s"));
        box->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("000000.00 s")));
        box->setSingleStep(0.5);
        box->setKeyboardTracking(false);
    }

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setVerticalSpacing(8);
    form->addRow(tr("Priority:"),
                 midiRow({toolButton(m_raise, 16, Qt::ToolButtonTextBesideIcon),
                          toolButton(m_lower, 16, Qt::ToolButtonTextBesideIcon), m_computeMip}));
    form->addRow(labelFor(tr("&Trim:"), m_from), midiRow({m_from, labelFor(tr("to"), m_to), m_to}));
    form->addRow(tr("One voice:"), midiRow({m_makeMelody}));
    return form;
}

}  // namespace ems::ui
