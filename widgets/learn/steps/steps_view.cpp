#include "widgets/learn/steps/steps_view.h"

#include "core/document/steps/steps.h"
#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/learn/steps/alphabet_chart.h"
#include "widgets/learn/steps/compression_chart.h"
#include "widgets/learn/steps/drawing_chart.h"
#include "widgets/learn/steps/melody_chart.h"
#include "widgets/learn/steps/packing_chart.h"
#include "widgets/learn/steps/picture_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStackedLayout>

#include <algorithm>
#include <utility>

namespace ems::ui {

namespace {

/// Steps that are shorter than this are played several at a time.
constexpr std::chrono::milliseconds kShortestStepInterval{40};

/// Keeps room for two lines, so that the chart above does not jump from step to step.
class TwoLineLabel : public QLabel {
public:
    int heightForWidth(int width) const override {
        return std::max(QLabel::heightForWidth(width), 2 * fontMetrics().lineSpacing() + 2 * margin());
    }
};

int chartIndexOf(ViewName view) {
    return static_cast<int>(std::ranges::find(kSteppedViews, view) - kSteppedViews.begin());
}

/// The selected bits or, for a caret, those of the character before it.
std::vector<PartBits> bitsToFollow(const MessageSelection& selection, const DecodedMessage& decoded) {
    if (selection.focus)
        return selection.bits;
    const auto before = std::ranges::find_if(decoded.origins, [&](const ContentOrigin& origin) {
        return origin.kind == ContentOrigin::Kind::Character && origin.place.part == selection.part &&
               origin.content.end == selection.content.begin;
    });
    return before == decoded.origins.end() ? std::vector<PartBits>{} : std::vector{before->place};
}

}  // namespace

StepsView::StepsView(QWidget* parent)
    : QWidget(parent), m_figure(new QWidget), m_charts(new QStackedLayout), m_explanation(new TwoLineLabel),
      m_views(new QComboBox), m_speeds(new QComboBox), m_count(new QLabel),
      m_slider(new QSlider(Qt::Horizontal)) {
    m_explanation->setObjectName("explanation");
    m_explanation->setAlignment(Qt::AlignTop);
    m_explanation->setMargin(4);
    m_explanation->setTextFormat(Qt::PlainText);
    m_explanation->setWordWrap(true);
    m_figure->setBackgroundRole(QPalette::Base);
    m_figure->setAutoFillBackground(true);
    auto* figure = new QVBoxLayout(m_figure);
    figure->addLayout(m_charts, 1);
    figure->addWidget(m_explanation);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_figure, 1);
    for (QVBoxLayout* column : {figure, layout}) {
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
    }
    addCharts();
    layout->addLayout(makeControls());

    m_stepTimer.setSingleShot(true);
    m_stepTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_stepTimer, &QTimer::timeout, this, &StepsView::playDueSteps);
    connect(m_slider, &QSlider::valueChanged, this, &StepsView::stepTo);
    connect(m_views, &QComboBox::currentIndexChanged, this, &StepsView::showChart);
    connect(m_speeds, &QComboBox::currentIndexChanged, this, [this] {
        if (isPlaying()) {
            stopPlaying();
            togglePlaying();
        }
    });
    showChart();
}

void StepsView::addCharts() {
    const std::array<StepChart*, kSteppedViews.size()> charts{new PackingChart, new AlphabetChart,
                                                              new PictureChart, new CompressionChart,
                                                              new DrawingChart, new MelodyChart};
    for (std::size_t index = 0; index < charts.size(); ++index) {
        const QString title = translated(titleOf(kSteppedViews[index]));
        charts[index]->setAccessibleName(title);
        m_charts->addWidget(charts[index]);
        m_views->addItem(title);
        connect(charts[index], &StepChart::stepRequested, this, &StepsView::stepTo);
        connect(charts[index], &StepChart::playRequested, this, &StepsView::togglePlaying);
    }
}

QLayout* StepsView::makeControls() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(2, 2, 8, 1);
    row->setSpacing(4);
    m_views->setObjectName("steppedView");
    m_views->setAccessibleName(tr("What to step through"));
    m_views->setToolTip(m_views->accessibleName());
    row->addWidget(m_views);
    const auto addButton = [this, row](const char* iconName, const QString& name, auto clicked) {
        QToolButton* button = toolButton(iconName, name);
        connect(button, &QToolButton::clicked, this, [this, clicked] {
            m_chart->setFocus();
            clicked();
        });
        row->addWidget(button);
        return button;
    };
    addButton("move-left", tr("Back (Left)"), [this] { stepTo(m_slider->value() - 1); });
    m_play = addButton("play", {}, [this] { togglePlaying(); });
    addButton("move-right", tr("Forward (Right)"), [this] { stepTo(m_slider->value() + 1); });
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setPageStep(8);
    row->addWidget(m_slider, 1);
    row->addWidget(m_count);
    m_speeds->setObjectName("stepSpeed");
    m_speeds->setAccessibleName(tr("Speed of playing"));
    m_speeds->setToolTip(m_speeds->accessibleName());
    for (const int speed : {1, 4, 16, 256})
        m_speeds->addItem(QStringLiteral("%1×").arg(speed), speed);
    row->addWidget(m_speeds);
    for (int index = 0; index < m_charts->count(); ++index)
        if (QWidget* control = static_cast<StepChart*>(m_charts->widget(index))->control())
            row->addWidget(control);
    // After a choice with the mouse, the keys go on stepping.
    for (QComboBox* list : {m_views, m_speeds}) {
        list->setFocusPolicy(Qt::TabFocus);
        connect(list, &QComboBox::activated, this, [this, list] {
            if (!list->hasFocus())
                m_chart->setFocus();
        });
    }
    return row;
}

ViewName StepsView::view() const {
    return kSteppedViews[m_views->currentIndex()];
}

void StepsView::setView(ViewName view) {
    m_views->setCurrentIndex(chartIndexOf(view));
    followSelection();
}

void StepsView::showChart() {
    stopPlaying();
    const bool hadFocus = m_chart && m_chart->hasFocus();
    if (m_chart)
        m_chart->load(nullptr, {});
    m_charts->setCurrentIndex(m_views->currentIndex());
    m_chart = static_cast<StepChart*>(m_charts->currentWidget());
    setFocusProxy(m_chart);
    if (hadFocus)
        m_chart->setFocus();
    for (int index = 0; index < m_charts->count(); ++index)
        if (QWidget* control = static_cast<StepChart*>(m_charts->widget(index))->control())
            control->setVisible(control == m_chart->control());
    m_speeds->setVisible(m_chart->hasSpeed() && !m_chart->control());
    m_loaded = m_followed = false;
    if (isVisible())
        followSelection();
}

void StepsView::setSelection(SnapshotPtr snapshot, const MessageSelection& selection) {
    const bool otherContent = selection.content != m_selection.content;
    const bool sameBits = snapshot == m_snapshot && selection.focus && selection.bits == m_selection.bits;
    m_selection = selection;
    // Several steps may read the same bits, as the passes of a repeat do.
    if (m_picking || sameBits)
        return;
    // Continuing to play would move the selection while the user types.
    stopPlaying();
    m_loaded = m_loaded && snapshot == m_snapshot;
    m_followed = false;
    m_snapshot = std::move(snapshot);
    if (const ViewName wanted = otherContent ? viewFor(*m_snapshot, view(), selection) : view();
        wanted != view())
        m_views->setCurrentIndex(chartIndexOf(wanted));
    else if (isVisible())
        followSelection();
}

/// Waits until the view is seen, since the steps of a large picture are too much work for each keystroke.
void StepsView::followSelection() {
    if (std::exchange(m_followed, true))
        return;
    const std::optional<std::size_t> subject = subjectOf(*m_snapshot, view(), m_selection);
    if (!std::exchange(m_loaded, true) || subject != m_subject)
        m_chart->load(m_snapshot, subject);
    m_subject = subject;
    const StepSequence* steps = m_chart->sequence();
    showStep(steps ? steps->stepFor(bitsToFollow(m_selection, *m_snapshot->decoded)).value_or(0) : 0);
}

std::size_t StepsView::lastStep() const {
    return std::max(m_chart->count(), 1UZ) - 1;
}

void StepsView::stepTo(int step) {
    stopPlaying();
    followSelection();
    if (m_chart->count() == 0)
        return;
    goTo(std::clamp(step, 0, static_cast<int>(lastStep())));
    if (const auto sound = m_chart->sequence()->soundOf(m_chart->current(), m_chart->current() + 1))
        Q_EMIT soundRequested(*sound);
}

void StepsView::goTo(std::size_t step) {
    showStep(step);
    const QScopedValueRollback picking(m_picking, true);
    if (const auto place = m_chart->sequence()->placeOf(step))
        Q_EMIT picked(*place);
}

void StepsView::showStep(std::size_t step) {
    const std::size_t count = m_chart->count();
    m_chart->setCurrent(step);
    const QSignalBlocker blocker(m_slider);
    m_slider->setMaximum(static_cast<int>(lastStep()));
    m_slider->setValue(static_cast<int>(step));
    const QString position = tr("Step %1 of %2");
    m_count->setText(count == 0 ? QString() : position.arg(step + 1).arg(count));
    m_count->setMinimumWidth(fontMetrics().horizontalAdvance(position.arg(count).arg(count)) + 2);
    QStringList sentences;
    for (const Phrase& sentence :
         count == 0 ? std::vector{whyNoSteps(view())} : m_chart->sequence()->explain(step))
        sentences << translated(sentence);
    m_explanation->setText(sentences.join(u' '));
    m_chart->setAccessibleDescription(m_explanation->text());
}

void StepsView::togglePlaying() {
    if (isPlaying() || lastStep() == 0) {
        stopPlaying();
        return;
    }
    if (m_chart->current() == lastStep())
        goTo(0);
    m_clock.start();
    m_stepEnd = m_chart->sequence()->durationOf(m_chart->current());
    startSound(m_chart->current());
    playDueSteps();
}

/// Goes by the clock and not by ticks of the timer, so that the steps keep time with the sound.
void StepsView::playDueSteps() {
    const int speed = m_speeds->isHidden() ? 1 : m_speeds->currentData().toInt();
    const std::chrono::milliseconds now(m_clock.elapsed() * speed);
    std::size_t step = m_chart->current();
    while (step < lastStep() && m_stepEnd <= now) {
        m_stepEnd += m_chart->sequence()->durationOf(++step);
        startSound(step);
    }
    if (step != m_chart->current())
        goTo(step);
    if (step < lastStep())
        m_stepTimer.start(std::max(kShortestStepInterval, (m_stepEnd - now) / speed));
    else
        m_sounding = false;
    showPlayButton();
}

void StepsView::startSound(std::size_t step) {
    if (m_sounding)
        return;
    if (const auto sound = m_chart->sequence()->soundOf(step, m_chart->count())) {
        m_sounding = true;
        Q_EMIT soundRequested(*sound);
    }
}

void StepsView::stopPlaying() {
    m_stepTimer.stop();
    if (std::exchange(m_sounding, false))
        Q_EMIT silenceRequested();
    showPlayButton();
}

void StepsView::showPlayButton() {
    const QString name = isPlaying() ? tr("Pause (Space)") : tr("Play (Space)");
    if (name == m_play->toolTip())
        return;
    m_play->setIcon(icon(isPlaying() ? QStringLiteral("pause") : QStringLiteral("play")));
    m_play->setAccessibleName(name);
    m_play->setToolTip(name);
}

void StepsView::showEvent(QShowEvent*) {
    followSelection();
}

void StepsView::hideEvent(QHideEvent*) {
    stopPlaying();
}

}  // namespace ems::ui
