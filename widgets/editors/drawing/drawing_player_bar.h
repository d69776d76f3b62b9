#pragma once

#include "widgets/editors/drawing/drawing_canvas.h"

#include <QElapsedTimer>
#include <QTimer>

class QAction;
class QSlider;

namespace ems::ui::drawing_editor {

/// Plays the animations and pages on the canvas, or shows them at the slider's time.
class DrawingPlayerBar : public QWidget {
    Q_OBJECT

public:
    /// `play` is a checkable action, which is kept in sync with playback.
    DrawingPlayerBar(DrawingCanvas& canvas, QAction& play, QWidget* parent = nullptr);

private:
    const wvg::WvgDrawing& playedDrawing() const { return m_canvas.document().state().drawing; }
    void setPlaying(bool playing);
    void tick();
    void showTime(drawing::DrawingTime time);
    void stopPlayback();
    void refresh();

    DrawingCanvas& m_canvas;
    QAction& m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QTimer m_timer;
    QElapsedTimer m_clock;
    drawing::DrawingTime m_start{0};
    std::size_t m_page = 0;
    bool m_stopped = true;
};

}  // namespace ems::ui::drawing_editor
