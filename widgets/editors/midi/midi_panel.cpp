#include "widgets/editors/midi/midi_panel.h"

#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/midi/channel_list.h"
#include "widgets/editors/midi/midi_playback_bar.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>

namespace ems::ui {

namespace {

using FractionalSeconds = std::chrono::duration<double>;

constexpr ProblemKind kWithoutMip{
    "midi-no-mip", Severity::Note, "E.14",
    say("Midi", "There is no MIP message, so a handset short of voices cuts notes on any channel")};

void addProblemItem(NoteList& list, const Problem& problem) {
    QString text = translated(problem.cause);
    if (!problem.clause.empty())
        text += QStringLiteral(" [%1]").arg(QString::fromStdString(citation(problem.clause)));
    list.addNote(problem, text);
}

QLayout* midiRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    row->addStretch();
    return row;
}

}  // namespace

MidiPanel::MidiPanel(Midi midi, CostFunction cost, audio::AudioPlayer& player, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_originalMidi(std::make_shared<Midi>(std::move(midi))),
      m_job([this](MidiArrangement arrangement) { showArrangement(std::move(arrangement)); }),
      m_playbackBar(new MidiPlaybackBar(player)), m_channels(new ChannelList), m_controls(new QWidget),
      m_raise(makeAction(this, tr("Raise"), "move-up", Qt::CTRL | Qt::Key_Up,
                         [this] { moveCurrentChannel(-1); })),
      m_lower(makeAction(this, tr("Lower"), "move-down", Qt::CTRL | Qt::Key_Down,
                         [this] { moveCurrentChannel(1); })),
      m_computeMip(pushButton(tr("Com&pute MIP"), tr("Compute MIP"),
                              tr("Write a MIP message, which tells a handset this order of the channels and "
                                 "the voices that they need"))),
      m_from(new QDoubleSpinBox), m_to(new QDoubleSpinBox),
      m_makeMelody(pushButton(
          tr("Make a &Melody"), tr("Make a melody"),
          tr("Send the top voice of the selected channel as an iMelody, in place of the MIDI file"))),
      m_problemsHeading(heading({})), m_problems(new NoteList(tr("Problems"))) {
    setWindowTitle(tr("MIDI") + QStringLiteral("[*]"));
    layOut();
    m_controls->setEnabled(false);
    m_fit->setEnabled(false);
    m_channels->setFocus();

    connectControls();
    rearrange();
}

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
    m_fit = addFitControl(tr("Cut the end, and drop channels from the bottom up, until the sound fits"),
                          m_channels);
    addFooter(layout);
    resizeTo(1080, 650);
}

QLayout* MidiPanel::makeControls() {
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

void MidiPanel::connectControls() {
    connect(m_playbackBar, &MidiPlaybackBar::voicesChanged, this, &MidiPanel::rearrange);
    connect(m_playbackBar, &MidiPlaybackBar::positionChanged, m_channels, &ChannelList::setPlayCursor);
    connect(m_playbackBar, &MidiPlaybackBar::problem, this, [this](const Problem& problem) {
        m_playerProblem = problem;
        showProblems();
    });
    connect(m_playbackBar, &MidiPlaybackBar::deviceOpened, this, [this] {
        if (m_playerProblem && audio::isDeviceProblem(*m_playerProblem)) {
            m_playerProblem.reset();
            showProblems();
        }
    });
    connect(this, &QDialog::finished, m_playbackBar, &MidiPlaybackBar::stop);
    connect(m_channels, &ChannelList::channelMoved, this,
            [this](int channel, int row) { moveChannel(channel, row, UndoMerge::Continuous); });
    connect(m_channels, &ChannelList::channelToggled, this, &MidiPanel::toggleChannel);
    connect(m_channels, &ChannelList::rangeDragged, this, &MidiPanel::setRange);
    connect(m_channels, &ChannelList::currentItemChanged, this, &MidiPanel::showChannelActions);
    connect(m_computeMip, &QPushButton::clicked, this,
            [this] { moveChannel(order().front(), 0, UndoMerge::Separate); });
    connect(m_makeMelody, &QPushButton::clicked, this, [this] {
        recordChoices(
            m_makeMelody->accessibleName(),
            {m_choices.edit, m_choices.melodyChannel ? std::nullopt : m_channels->currentChannel()});
    });
    const auto tickIn = [this](const QDoubleSpinBox* box) {
        const MidiSource& source = *m_arrangement.source;
        return box->value() >= m_to->maximum()
                   ? source.song.end
                   : source.clock.tickAt(std::chrono::round<midi::MidiTime>(FractionalSeconds(box->value())));
    };
    connect(m_from, &QDoubleSpinBox::valueChanged, this, [this, tickIn] {
        setRange(tickIn(m_from), m_choices.edit.to.value_or(m_arrangement.source->song.end));
    });
    connect(m_to, &QDoubleSpinBox::valueChanged, this,
            [this, tickIn] { setRange(m_choices.edit.from, tickIn(m_to)); });
}

Media MidiPanel::media() const {
    return isEdited() ? m_arrangement.media.value_or(*m_originalMidi) : *m_originalMidi;
}

/// Enter in a field of the trim applies its value, and does not close the dialog.
void MidiPanel::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event->key()) && (m_from->hasFocus() || m_to->hasFocus()))
        m_channels->setFocus();
    else
        EditorDialog::keyPressEvent(event);
}

void MidiPanel::recordChoices(const QString& name, const MidiChoices& choices, UndoMerge merge) {
    const auto apply = [this](const MidiChoices& now) {
        m_choices = now;
        rearrange();
    };
    history().record(name, m_choices, choices, apply, merge);
}

midi::ChannelPriority MidiPanel::order() const {
    return m_choices.edit.priority.value_or(m_arrangement.source->priority);
}

void MidiPanel::moveChannel(int channel, int row, UndoMerge merge) {
    MidiChoices choices = m_choices;
    midi::ChannelPriority& priority = choices.edit.priority.emplace(order());
    std::erase(priority, channel);
    priority.insert(priority.begin() + row, channel);
    recordChoices(tr("Change Priority"), choices, merge);
}

void MidiPanel::moveCurrentChannel(int by) {
    moveChannel(*m_channels->currentChannel(), m_channels->currentIndex().row() + by, UndoMerge::Separate);
}

void MidiPanel::toggleChannel(int channel) {
    MidiChoices choices = m_choices;
    choices.edit.dropped.flip(channel);
    if (choices.melodyChannel == channel)
        choices.melodyChannel.reset();
    recordChoices(choices.edit.dropped[channel] ? tr("Drop Channel") : tr("Keep Channel"), choices);
}

void MidiPanel::setRange(midi::Tick from, midi::Tick to) {
    MidiChoices choices = m_choices;
    choices.edit.from = from;
    choices.edit.to = to < m_arrangement.source->song.end ? std::optional(to) : std::nullopt;
    recordChoices(tr("Trim"), choices, UndoMerge::Continuous);
}

void MidiPanel::fitTo(int segments) {
    m_job.run(std::bind_front(arrangeMidiToFit, request(), segments, costLabel().costFunction()));
}

MidiRequest MidiPanel::request() const {
    return {m_originalMidi, m_arrangement.source, m_choices, m_playbackBar->voices()};
}

void MidiPanel::rearrange() {
    m_job.run(std::bind_front(arrangeMidi, request()));
    showChoices();
}

void MidiPanel::showArrangement(MidiArrangement arrangement) {
    if (!m_job.isCurrent())
        return;
    m_arrangement = std::move(arrangement);
    if (m_arrangement.choices != m_choices) {
        // Fitting changed the choices, so they are recorded as an undo step.
        recordChoices(tr("Fit"), m_arrangement.choices);
        return;
    }
    showChoices();
    showProblems();
    m_playbackBar->setSound(m_arrangement.playedMedia, m_arrangement.start,
                            m_arrangement.source ? m_arrangement.source->length() : midi::MidiTime{});
    showResult(m_arrangement.media);
}

void MidiPanel::showChoices() {
    if (!m_arrangement.source || m_arrangement.source->priority.empty())
        return;
    const MidiSource& source = *m_arrangement.source;
    m_controls->setEnabled(true);
    m_fit->setEnabled(true);
    m_channels->setArrangement(m_arrangement, m_choices, m_playbackBar->voices());
    m_playbackBar->setVoicesEnabled(!m_choices.melodyChannel);
    showChannelActions();

    const double from = FractionalSeconds(source.clock.timeOf(m_choices.edit.from)).count();
    const double to =
        FractionalSeconds(source.clock.timeOf(m_choices.edit.to.value_or(source.song.end))).count();
    const auto show = [&](QDoubleSpinBox* box, double value) {
        // Setting a field would wipe what is being typed in it.
        const QSignalBlocker blocker(box);
        if (const double length = FractionalSeconds(source.length()).count();
            std::abs(box->maximum() - length) > 0.006)
            box->setMaximum(length);
        if (std::abs(box->value() - value) > 0.006)
            box->setValue(value);
    };
    show(m_from, from);
    show(m_to, to);
}

void MidiPanel::showChannelActions() {
    const std::optional<int> channel = m_channels->currentChannel();
    if (!channel)
        return;
    const bool asMidi = !m_choices.melodyChannel;
    const bool pitched = std::ranges::count(m_arrangement.source->parts[*channel].instruments,
                                            midi::InstrumentRole::Melodic, &midi::Instrument::role) > 0;
    m_raise->setEnabled(channel != order().front());
    m_lower->setEnabled(channel != order().back());
    m_computeMip->setEnabled(asMidi && !m_choices.edit.priority);
    m_makeMelody->setText(asMidi ? tr("Make a &Melody") : tr("Back to &MIDI"));
    m_makeMelody->setAccessibleName(asMidi ? tr("Make a melody") : tr("Back to MIDI"));
    m_makeMelody->setIcon(icon(asMidi ? QStringLiteral("melody") : QStringLiteral("midi")));
    m_makeMelody->setEnabled(!asMidi || (pitched && !m_choices.edit.dropped[*channel]));
}

void MidiPanel::showProblems() {
    m_problemsHeading->setText(m_choices.melodyChannel ? tr("As a melod&y") : tr("On a ha&ndset"));
    m_problems->clear();
    if (m_playerProblem)
        addProblemItem(*m_problems, *m_playerProblem);
    for (const Problem& problem : m_arrangement.problems)
        addProblemItem(*m_problems, problem);
    if (m_choices.melodyChannel || !m_arrangement.playedMedia)
        return;
    if (m_arrangement.problems.empty())
        m_problems->addItem(tr("The file follows the guidelines of TS 23.040 annex H."));
    if (!m_arrangement.mip)
        addProblemItem(*m_problems, kWithoutMip());
}

}  // namespace ems::ui
