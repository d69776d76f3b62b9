#include "widgets/panes/preview/preview_panel.h"

#include "widgets/common/actions.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSlider>
#include <QToolButton>

namespace ems::ui {

PreviewPanel::PreviewPanel(audio::Player& player, QWidget* parent)
    : QWidget(parent), m_handset(new HandsetView), m_walk(player),
      m_play(makeAction(this, tr("&Play"), "play", Qt::Key_F5, [this] { play(); })),
      m_stop(makeAction(this, tr("&Stop"), "stop", Qt::SHIFT | Qt::Key_F5, [this] { stop(); })),
      m_zoomIn(makeAction(this, tr("Zoom &In"), "zoom-in", QKeySequence::ZoomIn, [this] { zoomBy(1); })),
      m_zoomOut(
          makeAction(this, tr("Zoom &Out"), "zoom-out", QKeySequence::ZoomOut, [this] { zoomBy(-1); })) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(0);
    layout->addWidget(m_handset);
    layout->addLayout(makeControls(player));

    connect(&m_walk, &Walkthrough::stateChanged, this, &PreviewPanel::showState);
    connect(m_handset, &HandsetView::playClicked, this, &PreviewPanel::play);
    connect(&m_walk, &Walkthrough::reached, m_handset, &HandsetView::setReadingPosition);
    connect(&player, &audio::Player::switchesChanged, m_handset, &HandsetView::setSwitches);
    connect(&player, &audio::Player::problem, this, [this](const Problem& problem) {
        if (m_walk.state() != Walkthrough::State::Stopped)
            Q_EMIT soundProblem(problem);
    });
    showState();
}

QLayout* PreviewPanel::makeControls(audio::Player& player) {
    auto* column = new QVBoxLayout;
    column->setContentsMargins(0, 6, 0, 6);
    column->setSpacing(2);
    const auto addButton = [column](QAction* action) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setIconSize({22, 22});
        button->setFocusPolicy(Qt::TabFocus);
        column->addWidget(button);
    };
    auto* volume = new QSlider(Qt::Vertical);
    volume->setRange(0, 100);
    volume->setValue(100);
    volume->setMaximumHeight(90);
    volume->setToolTip(tr("Volume"));
    volume->setAccessibleName(tr("Volume"));
    connect(volume, &QSlider::valueChanged, &player,
            [&player](int percent) { player.setVolume(percent / 100.0); });

    addButton(m_play);
    addButton(m_stop);
    column->addSpacing(6);
    column->addWidget(volume, 1, Qt::AlignHCenter);
    column->addStretch();
    addButton(m_zoomIn);
    addButton(m_zoomOut);
    return column;
}

void PreviewPanel::setPresentation(PresentationPtr presentation) {
    m_walk.stop();
    m_presentation = presentation;
    m_handset->setPresentation(std::move(presentation));
}

void PreviewPanel::addActionsTo(QMenu& menu) const {
    menu.addActions({m_play, m_stop});
    menu.addSeparator();
    menu.addActions({m_zoomIn, m_zoomOut});
}

void PreviewPanel::play() {
    switch (m_walk.state()) {
    case Walkthrough::State::Playing: m_walk.pause(); break;
    case Walkthrough::State::Paused: m_walk.resume(); break;
    case Walkthrough::State::Stopped:
        Q_EMIT aboutToPlay();
        m_handset->restartAnimations();
        m_walk.start(m_presentation->received);
    }
}

void PreviewPanel::zoomBy(int steps) {
    m_handset->setZoom(m_handset->zoom() + steps);
    m_zoomIn->setEnabled(m_handset->zoom() < HandsetView::kMostZoom);
    m_zoomOut->setEnabled(m_handset->zoom() > HandsetView::kLeastZoom);
    m_handset->updateGeometry();
    Q_EMIT zoomChanged();
}

void PreviewPanel::showState() {
    const bool playing = m_walk.state() == Walkthrough::State::Playing;
    m_play->setText(playing ? tr("&Pause") : tr("&Play"));
    m_play->setIcon(icon(playing ? QStringLiteral("pause") : QStringLiteral("play")));
    m_handset->setPlaying(playing);
    m_stop->setEnabled(m_walk.state() != Walkthrough::State::Stopped);
    if (m_walk.state() == Walkthrough::State::Stopped)
        m_handset->setReadingPosition(std::nullopt);
}

}  // namespace ems::ui
