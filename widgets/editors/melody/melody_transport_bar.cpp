#include "widgets/editors/melody/melody_transport_bar.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"

namespace ems::ui {
namespace {

constexpr std::int64_t kMsPerMinute = 60'000;

}  // namespace

using MelodyPlayerState = audio::AudioPlayer::State;

MelodyTransportBar::MelodyTransportBar(TuneDocument& document, audio::AudioPlayer& player, QWidget* parent)
    : QWidget(parent), m_document(document), m_player(player), m_time(new QLabel),
      m_switches(new ElidedLabel) {
    m_play = makeAction(this, tr("Play or pause"), "play", Qt::Key_F5, [this] { playOrPause(); });
    m_stop = makeAction(this, tr("Stop"), "stop", Qt::Key_F6, [this] { stop(); });
    m_playFromCursor = makeAction(this, tr("Play from the cursor"), "", Qt::SHIFT | Qt::Key_F5,
                                  [this] { playFromCursor(); });
    m_playFromCursor->setIconText(tr("From Cursor"));
    QBoxLayout* row = addRowTo(this, {toolButton(m_play), toolButton(m_stop), toolButton(m_playFromCursor)});
    row->setSpacing(2);
    m_time->setAccessibleName(tr("Time"));
    m_switches->setAccessibleName(tr("Switched on"));
    row->addSpacing(8);
    row->addWidget(m_time);
    row->addSpacing(12);
    row->addWidget(m_switches, 1);

    connect(&player, &audio::AudioPlayer::progressed, this, &MelodyTransportBar::showProgress);
    connect(&player, &audio::AudioPlayer::switchesChanged, this, &MelodyTransportBar::showSwitches);
    connect(&player, &audio::AudioPlayer::stateChanged, this, [this](MelodyPlayerState state) {
        if (state == MelodyPlayerState::Stopped && std::exchange(m_from, std::nullopt))
            Q_EMIT positionChanged(std::nullopt);
        refresh();
    });
    // An edit stops playback, which would no longer match the tune.
    connect(&document, &TuneDocument::changed, this, [this] {
        stop();
        refresh();
    });
    refresh();
}

void MelodyTransportBar::addKeysTo(QWidget& widget) {
    widget.addAction(tr("Play or pause"), Qt::Key_Space, m_play, &QAction::trigger)
        ->setShortcutContext(Qt::WidgetShortcut);
    widget
        .addAction(tr("Play from the cursor"), Qt::SHIFT | Qt::Key_Space, m_playFromCursor, &QAction::trigger)
        ->setShortcutContext(Qt::WidgetShortcut);
}

void MelodyTransportBar::auditionNote(int key) {
    if (m_from && m_player.state() == MelodyPlayerState::Playing)
        return;
    stop();
    melody::Tune tune{.beat = 200};
    tune.add({melody::Note{key}});
    m_player.play(Melody{melody::writeIMelody(tune)});
}

void MelodyTransportBar::playFrom(std::size_t item) {
    m_player.play(Melody{melody::writeIMelodyLossless(melody::tuneFromItem(m_document.tune(), item))});
    m_from = item;
    refresh();
    showProgress(0);
}

void MelodyTransportBar::playOrPause() {
    if (!m_from)
        playFrom(0);
    else if (m_player.state() == MelodyPlayerState::Playing)
        m_player.pause();
    else
        m_player.resume();
}

void MelodyTransportBar::playFromCursor() {
    const std::size_t item = m_document.selection().begin;
    playFrom(item < m_document.timeline().size() ? item : 0);
}

void MelodyTransportBar::stop() {
    if (m_from)
        m_player.stop();
}

void MelodyTransportBar::showProgress(int ms) {
    if (!m_from)
        return;
    const melody::Ticks elapsed =
        std::int64_t{ms} * m_document.tune().beat * melody::kTicksPerBeat / kMsPerMinute;
    m_time->setText(clockText(std::chrono::milliseconds(ms), true));
    Q_EMIT positionChanged(m_document.timeline().positionAfter(*m_from, elapsed));
}

void MelodyTransportBar::showSwitches(bool led, bool vibration, bool backlight) {
    QStringList on;
    for (const auto& [isOn, name] : {std::pair(led, tr("● LED")), std::pair(vibration, tr("● Vibration")),
                                     std::pair(backlight, tr("● Backlight"))})
        if (isOn)
            on << name;
    m_switches->setText(on.join(u' '));
}

void MelodyTransportBar::refresh() {
    const bool playing = m_from && m_player.state() == MelodyPlayerState::Playing;
    m_play->setIcon(icon(playing ? QStringLiteral("pause") : QStringLiteral("play")));
    m_play->setEnabled(m_document.hasItems());
    m_playFromCursor->setEnabled(m_document.hasItems());
    m_stop->setEnabled(m_from.has_value());
    if (m_from)
        return;
    const auto ticks = m_document.timeline().playedLength();
    m_time->setText(ticks
                        ? clockText(std::chrono::milliseconds(*ticks * kMsPerMinute / m_document.tune().beat /
                                                              melody::kTicksPerBeat),
                                    true)
                        : tr("Endless"));
}

}  // namespace ems::ui
