#pragma once

#include "core/analysis/journey/journey.h"

#include <QListWidget>

#include <set>

namespace ems::ui {

/// The steps of a journey as arrows between the parties' lifelines. It is a list, so keys and screen readers
/// work as in any other.
class SequenceChart : public QListWidget {
    Q_OBJECT

public:
    explicit SequenceChart(QWidget* parent = nullptr);

    void setSteps(std::vector<journey::JourneyStep> steps);
    const std::vector<journey::JourneyStep>& steps() const { return m_steps; }

    /// Null while there is none.
    const journey::JourneyStep* currentStep() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class ArrowDelegate;
    class PartyHeader;

    double lifelineOf(journey::JourneyParty party) const;

    std::vector<journey::JourneyStep> m_steps;
    std::set<journey::JourneyParty> m_parties;
    QWidget* m_partyHeader;
};

}  // namespace ems::ui
