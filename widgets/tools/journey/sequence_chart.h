#pragma once

#include "core/analysis/journey/journey.h"

#include <QListWidget>

namespace ems::ui {

/// The steps of a journey as arrows between the parties' lifelines. It is a list, so keys and screen readers
/// work as in any other.
class SequenceChart : public QListWidget {
    Q_OBJECT

public:
    explicit SequenceChart(QWidget* parent = nullptr);

    void setSteps(std::vector<journey::Step> steps);
    const std::vector<journey::Step>& steps() const { return m_steps; }

    /// Null while there is none.
    const journey::Step* currentStep() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Arrows;
    class Heads;

    double lifelineOf(journey::Party party) const;

    std::vector<journey::Step> m_steps;
    int m_parties = 3;
    QWidget* m_heads;
};

}  // namespace ems::ui
