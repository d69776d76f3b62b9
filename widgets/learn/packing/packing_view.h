#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace ems::ui {

class PackingChart;

/// Steps through the packing of the selected segment. The current step and the selection are kept in sync.
class PackingView : public QWidget {
    Q_OBJECT

public:
    explicit PackingView(QWidget* parent = nullptr);

    void setSelection(SnapshotPtr snapshot, const MessageSelection& selection);

    void stepTo(int step);

    const PackingChart& chart() const { return *m_chart; }
    bool isPlaying() const { return m_stepTimer.isActive(); }

    /// The chart with its explanation, without the controls.
    QWidget& figure() { return *m_figure; }

Q_SIGNALS:
    void picked(const ems::PartBits& place);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeControls();
    int lastStep() const;
    std::size_t stepFor(const MessageSelection& selection) const;
    void goTo(int step);
    void showStep(std::size_t step);
    void togglePlaying();
    void setPlaying(bool playing);

    QWidget* m_figure;
    PackingChart* m_chart;
    QLabel* m_explanation;
    QLabel* m_count;
    QSlider* m_slider;
    QToolButton* m_play = nullptr;
    QTimer m_stepTimer;
    SnapshotPtr m_snapshot;
    std::size_t m_part = 0;
    bool m_picking = false;
};

}  // namespace ems::ui
