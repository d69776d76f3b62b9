#pragma once

#include "widgets/editors/drawing/canvas.h"

#include <QElapsedTimer>
#include <QTimer>

class QAction;
class QLabel;
class QSlider;

namespace ems::ui::sketch {

/// Plays the animations and pages on the canvas, or holds them at a time.
class Player : public QWidget {
    Q_OBJECT

public:
    /// `play` is a checkable action, which this keeps in step.
    Player(Canvas& canvas, QAction& play, QWidget* parent = nullptr);

private:
    const wvg::Drawing& played() const { return m_canvas.document().sheet().drawing; }
    void setPlaying(bool playing);
    void tick();
    void showTime(drawing::Time time);
    void rest();
    void refresh();

    Canvas& m_canvas;
    QAction& m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QTimer m_ticker;
    QElapsedTimer m_clock;
    drawing::Time m_start{0};
    std::size_t m_page = 0;
    bool m_resting = true;
};

}  // namespace ems::ui::sketch
