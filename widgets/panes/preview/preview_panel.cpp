#include "widgets/panes/preview/preview_panel.h"

#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSlider>

namespace ems::ui {

PreviewPanel::PreviewPanel(audio::AudioPlayer& player, QWidget* parent)
    : QWidget(parent), m_handset(new HandsetView), m_losses(plainLabel()), m_playback(player),
      m_play(makeAction(this, tr("&Play"), "play", Qt::Key_F5, [this] { play(); })),
      m_stop(makeAction(this, tr("&Stop"), "stop", Qt::SHIFT | Qt::Key_F5, [this] { stop(); })),
      m_zoomIn(makeAction(this, tr("Zoom &In"), "zoom-in", QKeySequence::ZoomIn, [this] { zoomBy(1); })),
      m_zoomOut(
          makeAction(this, tr("Zoom &Out"), "zoom-out", QKeySequence::ZoomOut, [this] { zoomBy(-1); })) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(0);
    m_losses->setObjectName("handsetLosses");
    m_losses->setContentsMargins(8, 0, 8, 4);
    m_losses->setAlignment(Qt::AlignCenter);
    m_losses->hide();
    auto* column = new QVBoxLayout;
    column->addWidget(m_handset, 1);
    column->addWidget(m_losses);
    layout->addLayout(column, 1);
    setFocusProxy(m_handset);
    layout->addLayout(makeControls(player));

    connect(&m_playback, &MessagePlayback::stateChanged, this, &PreviewPanel::showState);
    connect(m_handset, &HandsetView::playClicked, this, &PreviewPanel::play);
    connect(&m_playback, &MessagePlayback::positionChanged, m_handset, &HandsetView::setReadingPosition);
    connect(&player, &audio::AudioPlayer::switchesChanged, m_handset, &HandsetView::setSwitches);
    connect(&player, &audio::AudioPlayer::problem, this, [this](const Problem& problem) {
        if (m_playback.state() != MessagePlayback::State::Stopped)
            Q_EMIT soundProblem(problem);
    });
    showState();
}

QLayout* PreviewPanel::makeControls(audio::AudioPlayer& player) {
    constexpr int kIconSide = 22;
    auto* column = new QVBoxLayout;
    column->setContentsMargins(0, 6, 0, 6);
    column->setSpacing(2);
    auto* volume = new QSlider(Qt::Vertical);
    volume->setRange(0, 100);
    volume->setValue(100);
    volume->setMaximumHeight(90);
    volume->setToolTip(tr("Volume"));
    volume->setAccessibleName(tr("Volume"));
    connect(volume, &QSlider::valueChanged, &player,
            [&player](int percent) { player.setVolume(percent / 100.0); });

    column->addWidget(toolButton(m_play, kIconSide));
    column->addWidget(toolButton(m_stop, kIconSide));
    column->addSpacing(6);
    column->addWidget(volume, 1, Qt::AlignHCenter);
    column->addStretch();
    column->addWidget(toolButton(m_zoomIn, kIconSide));
    column->addWidget(toolButton(m_zoomOut, kIconSide));
    return column;
}

void PreviewPanel::setSnapshot(SnapshotPtr snapshot) {
    m_playback.stop();
    m_snapshot = snapshot;
    m_handset->setSnapshot(std::move(snapshot));
    showLosses();
}

/// All of them are in the tool tip, and among the problems.
void PreviewPanel::showLosses() {
    QStringList lines;
    for (const Problem& loss : m_snapshot->losses)
        lines << translated(loss.cause);
    lines.removeDuplicates();
    m_losses->setToolTip(lines.isEmpty() ? QString() : plainToolTip(lines.join(u'\n')));
    if (const auto more = static_cast<int>(lines.size()) - 1; more > 0)
        lines = {lines.front(), tr("And %n more, under Problems.", nullptr, more)};
    m_losses->setText(lines.join(u' '));
    m_losses->setVisible(!lines.isEmpty());
}

void PreviewPanel::addActionsTo(QMenu& menu) {
    menu.addActions({m_play, m_stop});
    menu.addSeparator();
    menu.addActions({m_zoomIn, m_zoomOut,
                     makeAction(this, tr("&Zoom to Fit"), "", tr("Ctrl+0"), [this] { setZoom({}); })});
    menu.addSeparator();
    menu.addActions({makeAction(this, tr("&Left Soft Key"), "", tr("Ctrl+F1"),
                                [this] { m_handset->pressSoftKey(SoftKeys::Left); }),
                     makeAction(this, tr("Right Soft &Key"), "", tr("Ctrl+F2"),
                                [this] { m_handset->pressSoftKey(SoftKeys::Right); })});
}

void PreviewPanel::play() {
    switch (m_playback.state()) {
    case MessagePlayback::State::Playing: m_playback.pause(); break;
    case MessagePlayback::State::Paused: m_playback.resume(); break;
    case MessagePlayback::State::Stopped:
        Q_EMIT aboutToPlay();
        m_handset->restartMessage();
        m_playback.start(m_snapshot->shown);
    }
}

void PreviewPanel::zoomBy(int steps) {
    setZoom(m_handset->zoom() + steps);
}

void PreviewPanel::setZoom(std::optional<int> zoom) {
    m_handset->setZoom(zoom);
    m_zoomIn->setEnabled(!zoom || zoom < HandsetView::kMaxZoom);
    m_zoomOut->setEnabled(!zoom || zoom > HandsetView::kMinZoom);
    m_handset->updateGeometry();
}

void PreviewPanel::showState() {
    const bool playing = m_playback.state() == MessagePlayback::State::Playing;
    m_play->setText(playing ? tr("&Pause") : tr("&Play"));
    m_play->setIcon(icon(playing ? QStringLiteral("pause") : QStringLiteral("play")));
    m_handset->setPlaying(playing);
    m_stop->setEnabled(m_playback.state() != MessagePlayback::State::Stopped);
    if (m_playback.state() == MessagePlayback::State::Stopped)
        m_handset->setReadingPosition(std::nullopt);
}

}  // namespace ems::ui
