#include "core/base/bytes/limits.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/midi/midi_playback_bar.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>
#include <QUndoStack>

namespace ems::ui {

namespace {

QLabel* midiLabel(const QString& text, QWidget* buddy) {
    auto* label = new QLabel(text);
    label->setBuddy(buddy);
    return label;
}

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

QLayout* MidiPanel::makeTopBar() {
    auto* row = new QHBoxLayout;
    row->addWidget(m_playbackBar, 1);
    row->addWidget(actionButton(m_history->createUndoAction(this, tr("Undo", "beside Cancel")),
                                QStringLiteral("undo"), QKeySequence::keyBindings(QKeySequence::Undo)));
    row->addWidget(actionButton(m_history->createRedoAction(this), QStringLiteral("redo"),
                                QKeySequence::keyBindings(QKeySequence::Redo)));
    return row;
}

QLayout* MidiPanel::makeControls() {
    describeButton(m_computeMip, tr("Compute MIP"),
                   tr("Write a MIP message for this order, with the voices that the notes need"));
    describeButton(m_fit, tr("Fit to segments"),
                   tr("Cut the end, and drop channels from the bottom up, until the sound fits"));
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
    m_budget->setAccessibleName(tr("Segments to fit to"));
    m_budget->setRange(1, limits::kSegments);
    connect(m_budget, &QSpinBox::valueChanged, this,
            [this](int segments) { m_budget->setSuffix(tr(" segment(s)", nullptr, segments)); });
    m_budget->setValue(4);

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setVerticalSpacing(8);
    form->addRow(tr("Priority:"),
                 midiRow({actionButton(m_raise, QStringLiteral("move-up"), {Qt::CTRL | Qt::Key_Up}),
                          actionButton(m_lower, QStringLiteral("move-down"), {Qt::CTRL | Qt::Key_Down}),
                          m_computeMip}));
    form->addRow(midiLabel(tr("&Trim:"), m_from), midiRow({m_from, midiLabel(tr("to"), m_to), m_to}));
    form->addRow(midiLabel(tr("&Budget:"), m_budget), midiRow({m_budget, m_fit}));
    form->addRow(tr("One voice:"), midiRow({m_makeMelody}));
    return form;
}

QLayout* MidiPanel::makeProblems() {
    QFont bold = font();
    bold.setBold(true);
    m_problemsHeading->setFont(bold);
    m_problemsHeading->setBuddy(m_problems);
    m_problems->setAccessibleName(tr("Problems"));
    m_problems->setWordWrap(true);
    m_problems->setIconSize({16, 16});
    m_problems->setSpacing(1);
    m_problems->setSelectionMode(QAbstractItemView::NoSelection);
    m_problems->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_problems->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_problems->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addWidget(m_problemsHeading);
    column->addWidget(m_problems, 1);
    return column;
}

QLayout* MidiPanel::makeFooter() {
    auto* buttons = makeOkCancelButtons(*this);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setDefault(true);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_costLabel, 1);
    footer->addWidget(buttons);
    return footer;
}

}  // namespace ems::ui
