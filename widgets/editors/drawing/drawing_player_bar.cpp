#include "widgets/editors/drawing/drawing_player_bar.h"

#include "core/media/render/icons.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QAction>
#include <QSlider>

#include <ranges>

namespace ems::ui::drawing_editor {

using namespace std::chrono_literals;

DrawingPlayerBar::DrawingPlayerBar(DrawingCanvas& canvas, QAction& play, QWidget* parent)
    : QWidget(parent), m_canvas(canvas), m_play(play), m_slider(new QSlider(Qt::Horizontal)),
      m_time(new QLabel) {
    m_slider->setAccessibleName(tr("Time"));
    m_slider->setToolTip(tr("Drag to see any moment"));
    m_slider->setSingleStep(100);
    m_slider->setPageStep(500);
    m_slider->setFocusPolicy(Qt::TabFocus);
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 6);
    addRowTo(this, {toolButton(&play), m_slider, m_time})->setStretchFactor(m_slider, 1);

    m_timer.setInterval(30ms);
    connect(&m_timer, &QTimer::timeout, this, &DrawingPlayerBar::tick);
    connect(&play, &QAction::toggled, this, &DrawingPlayerBar::setPlaying);
    connect(m_slider, &QSlider::valueChanged, this, [this](int time) {
        m_play.setChecked(false);
        showTime(drawing::DrawingTime(time));
    });
    connect(&canvas, &DrawingCanvas::editingStarted, this, &DrawingPlayerBar::stopPlayback);
    connect(&canvas, &DrawingCanvas::toolChanged, this, &DrawingPlayerBar::stopPlayback);
    connect(&canvas.document(), &DrawingDocument::changed, this, &DrawingPlayerBar::refresh);
    refresh();
}

void DrawingPlayerBar::setPlaying(bool playing) {
    m_play.setIcon(icon(playing ? QStringLiteral("stop") : QStringLiteral("play")));
    if (!playing) {
        m_timer.stop();
        stopPlayback();
        return;
    }
    m_canvas.cancelGesture();
    const auto times = std::views::iota(0, m_slider->maximum() + 1);
    m_start = drawing::DrawingTime(*std::ranges::partition_point(times, [&](int time) {
        return time < m_slider->maximum() &&
               drawing::playbackPositionAt(playedDrawing(), drawing::DrawingTime(time)).page < m_page;
    }));
    m_clock.start();
    m_timer.start();
    tick();
}

void DrawingPlayerBar::tick() {
    constexpr drawing::DrawingTime kFinalFrameHold = 1s;
    const drawing::DrawingTime time = m_start + drawing::DrawingTime(m_clock.elapsed());
    if (!drawing::repeats(playedDrawing()) && time > drawing::cycleOf(playedDrawing()) + kFinalFrameHold)
        stopPlayback();
    else
        showTime(time);
}

void DrawingPlayerBar::showTime(drawing::DrawingTime time) {
    m_stopped = false;
    m_canvas.showAnimationAt(drawing::playbackPositionAt(playedDrawing(), time));
    const drawing::DrawingTime cycle(std::max(m_slider->maximum(), 1));
    const drawing::DrawingTime shown =
        time > cycle && drawing::repeats(playedDrawing()) ? time % cycle : std::min(time, cycle);
    const QSignalBlocker blocker(m_slider);
    m_slider->setValue(static_cast<int>(shown.count()));
    m_time->setText(tr("%1 s").arg(locale().toString(std::chrono::duration<double>(shown).count(), 'f', 1)));
}

void DrawingPlayerBar::stopPlayback() {
    if (std::exchange(m_stopped, true))
        return;
    m_play.setChecked(false);
    m_canvas.showAnimationAt(std::nullopt);
    m_time->clear();
    const QSignalBlocker blocker(m_slider);
    m_slider->setValue(0);
}

/// Playback continues during edits in the panels, so that their effect shows at once.
void DrawingPlayerBar::refresh() {
    const bool moves = drawing::changesOverTime(playedDrawing());
    const std::size_t page = m_canvas.document().state().page;
    if (std::exchange(m_page, page) != page || !moves || !m_timer.isActive())
        stopPlayback();
    m_play.setEnabled(moves);
    m_slider->setEnabled(moves);
    const QSignalBlocker blocker(m_slider);
    m_slider->setMaximum(
        static_cast<int>(std::min<drawing::DrawingTime>(drawing::cycleOf(playedDrawing()), 24h).count()));
}

}  // namespace ems::ui::drawing_editor
