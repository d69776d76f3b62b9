#include "widgets/editors/midi/midi_panel.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/midi/channel_list.h"
#include "widgets/editors/midi/choices_command.h"
#include "widgets/editors/midi/midi_playback_bar.h"

#include <QDoubleSpinBox>
#include <QKeyEvent>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>

namespace ems::ui {

namespace {

using FractionalSeconds = std::chrono::duration<double>;

constexpr ProblemKind kWithoutMip{
    "midi-no-mip", Severity::Note, "E.14",
    say("Midi", "There is no MIP message, so a handset short of voices cuts notes on any channel")};

void addProblemItem(QListWidget& list, const Problem& problem) {
    QString text = translated(problem.cause);
    if (!problem.clause.empty())
        text += QStringLiteral(" [%1]").arg(QString::fromStdString(citation(problem.clause)));
    const QPixmap mark = severityIcon(problem.severity, list.iconSize().width(), list.devicePixelRatioF());
    auto* item = new QListWidgetItem(mark, text, &list);
    item->setToolTip(plainToolTip(translated(problem)));
}

}  // namespace

MidiPanel::MidiPanel(Midi midi, CostFunction cost, audio::AudioPlayer& player, QWidget* parent)
    : ObjectDialog(parent), m_originalMidi(std::make_shared<Midi>(std::move(midi))), m_cost(std::move(cost)),
      m_job([this](MidiArrangement arrangement) { showArrangement(std::move(arrangement)); }),
      m_history(new QUndoStack(this)), m_playbackBar(new MidiPlaybackBar(player)),
      m_channels(new ChannelList), m_controls(new QWidget), m_raise(new QAction(tr("Raise"), this)),
      m_lower(new QAction(tr("Lower"), this)), m_computeMip(new QPushButton(tr("Com&pute MIP"))),
      m_from(new QDoubleSpinBox), m_to(new QDoubleSpinBox), m_budget(new QSpinBox),
      m_fit(new QPushButton(tr("&Fit"))), m_makeMelody(new QPushButton(tr("Make a &Melody"))),
      m_problemsHeading(new QLabel), m_problems(new QListWidget), m_costLabel(new CostLabel(m_cost)) {
    setWindowTitle(tr("MIDI"));
    auto* hint =
        new QLabel(tr("A handset short of voices plays the c&hannels from the top down. Drag a channel to "
                      "move it, untick it to drop it, or drag over the notes to trim."));
    hint->setBuddy(m_channels);
    hint->setWordWrap(true);
    m_controls->setLayout(makeControls());
    m_controls->setEnabled(false);
    auto* below = new QHBoxLayout;
    below->setSpacing(20);
    below->addWidget(m_controls);
    below->addLayout(makeProblems(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeTopBar());
    layout->addWidget(m_channels, 1);
    layout->addWidget(hint);
    layout->addSpacing(4);
    layout->addLayout(below);
    layout->addSpacing(4);
    layout->addLayout(makeFooter());
    resize(QSize(1080, 650).boundedTo(screen()->availableSize()));
    m_channels->setFocus();

    connectControls();
    rearrange();
}

void MidiPanel::connectControls() {
    connect(m_playbackBar, &MidiPlaybackBar::voicesChanged, this, &MidiPanel::rearrange);
    connect(m_playbackBar, &MidiPlaybackBar::positionChanged, m_channels, &ChannelList::setPlayCursor);
    connect(m_playbackBar, &MidiPlaybackBar::problem, this, [this](const Problem& problem) {
        m_playerProblem = problem;
        showProblems();
    });
    connect(m_channels, &ChannelList::channelMoved, this, &MidiPanel::moveChannel);
    connect(m_channels, &ChannelList::channelToggled, this, &MidiPanel::toggleChannel);
    connect(m_channels, &ChannelList::rangeDragged, this, &MidiPanel::setRange);
    connect(m_channels, &ChannelList::currentItemChanged, this, &MidiPanel::showChannelActions);
    for (const auto& [action, step] : {std::pair{m_raise, -1}, {m_lower, 1}})
        connect(action, &QAction::triggered, this, [this, by = step] {
            moveChannel(*m_channels->currentChannel(), m_channels->currentIndex().row() + by, 0);
        });
    connect(m_computeMip, &QPushButton::clicked, this, [this] { moveChannel(order().front(), 0, 0); });
    connect(m_fit, &QPushButton::clicked, this, &MidiPanel::fit);
    connect(m_makeMelody, &QPushButton::clicked, this, [this] {
        recordChoices(
            {m_choices.edit, m_choices.melodyChannel ? std::nullopt : m_channels->currentChannel()});
    });
    const auto tickIn = [this](const QDoubleSpinBox* box) {
        const MidiSource& source = *m_arrangement.source;
        return box->value() >= m_to->maximum()
                   ? source.song.end
                   : source.clock.tickAt(std::chrono::round<midi::MidiTime>(FractionalSeconds(box->value())));
    };
    connect(m_from, &QDoubleSpinBox::valueChanged, this, [this, tickIn] {
        setRange(tickIn(m_from), m_choices.edit.to.value_or(m_arrangement.source->song.end), 0);
    });
    connect(m_to, &QDoubleSpinBox::valueChanged, this,
            [this, tickIn] { setRange(m_choices.edit.from, tickIn(m_to), 0); });
}

Media MidiPanel::media() const {
    return m_choices == MidiChoices{} ? *m_originalMidi : m_arrangement.media.value_or(*m_originalMidi);
}

void MidiPanel::done(int result) {
    m_acceptWhenCurrent = result == Accepted && !m_job.isCurrent();
    if (m_acceptWhenCurrent || (result == Accepted && !m_arrangement.media))
        return;
    m_playbackBar->stop();
    ObjectDialog::done(result);
}

void MidiPanel::reject() {
    if (m_choices == MidiChoices{} || confirm(*this, tr("Discard the changes to this sound?")))
        ObjectDialog::reject();
}

/// Enter in a spin box applies the value and does not close the dialog. The focus then moves on, because a
/// spin box would consume Undo.
void MidiPanel::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!enter || !qobject_cast<QAbstractSpinBox*>(focusWidget())) {
        ObjectDialog::keyPressEvent(event);
        return;
    }
    if (focusWidget() == m_budget)
        fit();
    m_channels->setFocus();
}

void MidiPanel::recordChoices(const MidiChoices& choices, int gesture) {
    if (choices == m_choices)
        return;
    m_history->push(new MidiChoicesCommand(m_choices, choices, gesture, [this](const MidiChoices& now) {
        m_choices = now;
        rearrange();
    }));
}

midi::ChannelPriority MidiPanel::order() const {
    return m_choices.edit.priority.value_or(m_arrangement.source->priority);
}

void MidiPanel::moveChannel(int channel, int row, int gesture) {
    MidiChoices choices = m_choices;
    midi::ChannelPriority& priority = choices.edit.priority.emplace(order());
    std::erase(priority, channel);
    priority.insert(priority.begin() + row, channel);
    recordChoices(choices, gesture);
}

void MidiPanel::toggleChannel(int channel) {
    MidiChoices choices = m_choices;
    choices.edit.dropped.flip(channel);
    if (choices.melodyChannel == channel)
        choices.melodyChannel.reset();
    recordChoices(choices);
}

void MidiPanel::setRange(midi::Tick from, midi::Tick to, int gesture) {
    MidiChoices choices = m_choices;
    choices.edit.from = from;
    choices.edit.to = to < m_arrangement.source->song.end ? std::optional(to) : std::nullopt;
    recordChoices(choices, gesture);
}

void MidiPanel::fit() {
    m_acceptWhenCurrent = false;
    m_problemsHeading->setText(tr("Fitting…"));
    m_job.run(std::bind_front(arrangeMidiToFit, request(), m_budget->value(), m_cost));
}

MidiRequest MidiPanel::request() const {
    return {m_originalMidi, m_arrangement.source, m_choices, m_playbackBar->voices()};
}

void MidiPanel::rearrange() {
    m_acceptWhenCurrent = false;
    m_job.run(std::bind_front(arrangeMidi, request()));
    showChoices();
}

void MidiPanel::showArrangement(MidiArrangement arrangement) {
    if (!m_job.isCurrent())
        return;
    const bool accepting = m_acceptWhenCurrent;
    m_arrangement = std::move(arrangement);
    if (m_arrangement.choices != m_choices) {
        // Fitting changed the choices, so they are recorded as an undo step.
        recordChoices(m_arrangement.choices);
        m_acceptWhenCurrent = accepting;
        return;
    }
    showChoices();
    showProblems();
    m_playbackBar->setSound(m_arrangement.playedMedia, m_arrangement.start,
                            m_arrangement.source ? m_arrangement.source->length() : midi::MidiTime{});
    m_ok->setEnabled(m_arrangement.media.has_value());
    m_costLabel->setVisible(m_arrangement.media.has_value());
    if (m_arrangement.media) {
        m_costLabel->showCostOf(*m_arrangement.media);
        Q_EMIT draftChanged();
    }
    Q_EMIT arranged();
    if (accepting)
        accept();
}

void MidiPanel::showChoices() {
    if (!m_arrangement.source || m_arrangement.source->priority.empty())
        return;
    const MidiSource& source = *m_arrangement.source;
    m_controls->setEnabled(true);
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
