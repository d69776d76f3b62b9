#include "widgets/editors/drawing/player.h"

#include "core/media/render/icons.h"
#include "widgets/editors/drawing/form.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include <ranges>

namespace ems::ui::sketch {

using namespace std::chrono_literals;

Player::Player(Canvas& canvas, QAction& play, QWidget* parent)
    : QWidget(parent), m_canvas(canvas), m_play(play), m_slider(new QSlider(Qt::Horizontal)),
      m_time(new QLabel) {
    m_slider->setAccessibleName(tr("Time"));
    m_slider->setToolTip(tr("Drag to see any moment"));
    m_slider->setSingleStep(100);
    m_slider->setPageStep(500);
    m_slider->setFocusPolicy(Qt::TabFocus);
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 6);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(iconButton(&play));
    row->addWidget(m_slider, 1);
    row->addWidget(m_time);

    m_ticker.setInterval(30ms);
    connect(&m_ticker, &QTimer::timeout, this, &Player::tick);
    connect(&play, &QAction::toggled, this, &Player::setPlaying);
    connect(m_slider, &QSlider::valueChanged, this, [this](int time) {
        m_play.setChecked(false);
        showTime(drawing::Time(time));
    });
    connect(&canvas, &Canvas::touched, this, &Player::rest);
    connect(&canvas, &Canvas::toolChanged, this, &Player::rest);
    connect(&canvas.document(), &Document::changed, this, &Player::refresh);
    refresh();
}

void Player::setPlaying(bool playing) {
    m_play.setIcon(icon(playing ? QStringLiteral("stop") : QStringLiteral("play")));
    if (!playing) {
        m_ticker.stop();
        rest();
        return;
    }
    m_canvas.cancelGesture();
    const auto times = std::views::iota(0, m_slider->maximum() + 1);
    m_start = drawing::Time(*std::ranges::partition_point(times, [&](int time) {
        return time < m_slider->maximum() && drawing::momentAt(played(), drawing::Time(time)).page < m_page;
    }));
    m_clock.start();
    m_ticker.start();
    tick();
}

void Player::tick() {
    constexpr drawing::Time kLastLook = 1s;
    const drawing::Time time = m_start + drawing::Time(m_clock.elapsed());
    if (!drawing::repeats(played()) && time > drawing::cycleOf(played()) + kLastLook)
        rest();
    else
        showTime(time);
}

void Player::showTime(drawing::Time time) {
    m_resting = false;
    m_canvas.showMoment(drawing::momentAt(played(), time));
    const drawing::Time cycle(std::max(m_slider->maximum(), 1));
    const drawing::Time shown =
        time > cycle && drawing::repeats(played()) ? time % cycle : std::min(time, cycle);
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(static_cast<int>(shown.count()));
    m_time->setText(tr("%1 s").arg(locale().toString(std::chrono::duration<double>(shown).count(), 'f', 1)));
}

void Player::rest() {
    if (std::exchange(m_resting, true))
        return;
    m_play.setChecked(false);
    m_canvas.showMoment(std::nullopt);
    m_time->clear();
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(0);
}

/// It plays on through edits in the panels, so that their effect shows at once.
void Player::refresh() {
    const bool moves = drawing::moves(played());
    const std::size_t page = m_canvas.document().sheet().page;
    if (std::exchange(m_page, page) != page || !moves || !m_ticker.isActive())
        rest();
    m_play.setEnabled(moves);
    m_slider->setEnabled(moves);
    const QSignalBlocker quiet(m_slider);
    m_slider->setMaximum(static_cast<int>(std::min<drawing::Time>(drawing::cycleOf(played()), 24h).count()));
}

}  // namespace ems::ui::sketch
