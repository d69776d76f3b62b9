#include "widgets/editors/midi/midi_playback_bar.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/midi/roll_painting.h"

#include <QComboBox>

namespace ems::ui {

using MidiPlayerState = audio::AudioPlayer::State;

MidiPlaybackBar::MidiPlaybackBar(audio::AudioPlayer& player, QWidget* parent)
    : QWidget(parent), m_player(player),
      m_play(makeAction(this, tr("Play"), "play", Qt::Key_F5, [this] { playOrPause(); })),
      m_stop(makeAction(this, tr("Stop"), "stop", Qt::SHIFT | Qt::Key_F5, [this] { stop(); })),
      m_voices(new QComboBox), m_time(new QLabel), m_vibrating(new QLabel(tr("Vibrating"))) {
    m_voices->setAccessibleName(tr("Listen as"));
    m_voices->addItem(tr("Any number of voices"), midi::kMaxVoices);
    for (const int voices : {24, 16, 8, 4})
        m_voices->addItem(tr("Handset with %n voice(s)", nullptr, voices), voices);
    m_time->setAccessibleName(tr("Time"));
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("00:00.0 / 00:00.0")));
    m_vibrating->hide();

    QToolButton* play = toolButton(m_play, 16, Qt::ToolButtonTextBesideIcon);
    const int growth =
        fontMetrics().horizontalAdvance(tr("Pause")) - fontMetrics().horizontalAdvance(tr("Play"));
    play->setMinimumWidth(play->sizeHint().width() + std::max(growth, 0));
    QBoxLayout* row = addRowTo(this, {play, toolButton(m_stop, 16, Qt::ToolButtonTextBesideIcon), m_time,
                                      labelFor(tr("&Listen as:"), m_voices), m_voices, m_vibrating});
    row->setSpacing(10);
    row->addStretch();

    connect(m_voices, &QComboBox::currentIndexChanged, this, &MidiPlaybackBar::voicesChanged);
    connect(&player, &audio::AudioPlayer::stateChanged, this, &MidiPlaybackBar::showState);
    connect(&player, &audio::AudioPlayer::progressed, this, [this](int ms) {
        if (m_ownsPlayer)
            showTime(std::min<midi::MidiTime>(m_start + std::chrono::milliseconds(ms), m_length));
    });
    connect(&player, &audio::AudioPlayer::switchesChanged, this,
            [this](bool, bool vibration, bool) { m_vibrating->setVisible(m_ownsPlayer && vibration); });
    connect(&player, &audio::AudioPlayer::problem, this, [this](const Problem& playerProblem) {
        if (m_ownsPlayer)
            Q_EMIT problem(playerProblem);
    });
    connect(&player, &audio::AudioPlayer::deviceOpened, this, &MidiPlaybackBar::deviceOpened);
    player.prepare();
    showState();
}

MidiPlaybackBar::~MidiPlaybackBar() {
    const QSignalBlocker blocker(this);
    stop();
}

void MidiPlaybackBar::setSound(std::optional<Media> sound, midi::MidiTime start, midi::MidiTime length) {
    const bool changed = sound != m_sound;
    m_sound = std::move(sound);
    m_start = start;
    m_length = length;
    if (changed && m_sound && m_ownsPlayer && m_player.state() == MidiPlayerState::Playing)
        play();
    else if (changed)
        stop();
    showState();
}

void MidiPlaybackBar::setVoicesEnabled(bool enabled) {
    m_voices->setEnabled(enabled);
}

int MidiPlaybackBar::voices() const {
    return m_voices->currentData().toInt();
}

void MidiPlaybackBar::stop() {
    if (m_ownsPlayer)
        m_player.stop();
}

void MidiPlaybackBar::play() {
    m_ownsPlayer = true;
    m_player.play(*m_sound);
    showState();
}

void MidiPlaybackBar::playOrPause() {
    if (!m_ownsPlayer)
        play();
    else if (m_player.state() == MidiPlayerState::Paused)
        m_player.resume();
    else
        m_player.pause();
}

void MidiPlaybackBar::showState() {
    m_ownsPlayer = m_ownsPlayer && m_player.state() != MidiPlayerState::Stopped;
    const bool playing = m_ownsPlayer && m_player.state() == MidiPlayerState::Playing;
    m_play->setText(playing ? tr("Pause") : tr("Play"));
    m_play->setIcon(icon(playing ? QStringLiteral("pause") : QStringLiteral("play")));
    m_play->setEnabled(m_sound.has_value());
    m_stop->setEnabled(m_ownsPlayer);
    if (!m_ownsPlayer)
        showTime(std::nullopt);
}

void MidiPlaybackBar::showTime(std::optional<midi::MidiTime> time) {
    m_time->setText(
        QStringLiteral("%1 / %2").arg(clockText(time.value_or(m_start), true), clockText(m_length, true)));
    Q_EMIT positionChanged(time);
}

}  // namespace ems::ui
