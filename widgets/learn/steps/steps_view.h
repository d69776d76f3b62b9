#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"
#include "core/document/snapshot/view_name.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QStackedLayout;
class QToolButton;

namespace ems::ui {

class StepChart;

/// Steps through the decoding of what is selected, in one of several charts. The current step and the
/// selection are kept in sync.
class StepsView : public QWidget {
    Q_OBJECT

public:
    explicit StepsView(QWidget* parent = nullptr);

    /// Selecting another kind of content also brings up its chart.
    void setSelection(SnapshotPtr snapshot, const MessageSelection& selection);

    ViewName view() const;
    /// `view` must be one of kSteppedViews.
    void setView(ViewName view);

    const StepChart& chart() const { return *m_chart; }
    /// Counted from 0 and clamped. Selects the step's bits.
    void stepTo(int step);
    bool isPlaying() const { return m_stepTimer.isActive(); }

    /// The chart with its explanation, without the controls.
    QWidget& figure() { return *m_figure; }

Q_SIGNALS:
    void picked(const ems::PartBits& place);
    void soundRequested(const ems::Melody& melody);
    /// Playing was interrupted while a melody sounded.
    void silenceRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addCharts();
    QLayout* makeControls();
    void showChart();
    void followSelection();
    std::size_t lastStep() const;
    void goTo(std::size_t step);
    void showStep(std::size_t step);
    void togglePlaying();
    void stopPlaying();
    void playDueSteps();
    void startSound(std::size_t step);
    void showPlayButton();

    QWidget* m_figure;
    QStackedLayout* m_charts;
    StepChart* m_chart = nullptr;
    QLabel* m_explanation;
    QComboBox* m_views;
    QComboBox* m_speeds;
    QLabel* m_count;
    QSlider* m_slider;
    QToolButton* m_play = nullptr;

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    MessageSelection m_selection;
    std::optional<std::size_t> m_subject;
    bool m_loaded = false;    ///< The chart has the steps of `m_subject` in `m_snapshot`.
    bool m_followed = false;  ///< The chart has been brought to `m_selection`.
    bool m_picking = false;

    QTimer m_stepTimer;
    QElapsedTimer m_clock;                   ///< Since playing began.
    std::chrono::milliseconds m_stepEnd{0};  ///< On that clock, at the usual speed.
    bool m_sounding = false;
};

}  // namespace ems::ui
