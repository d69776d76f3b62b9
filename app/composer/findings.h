#pragma once

#include "app/composer/composition.h"
#include "core/document/advice/fixes.h"

namespace ems::ui {

class ProblemList;

/// Fills the list of problems from the presentation, and carries out their fixes.
class Findings : public QObject {
    Q_OBJECT

public:
    /// For the caller to put into a widget, which then owns it.
    Findings(Composition& composition, QObject* parent);

    QWidget* problemList() const;

Q_SIGNALS:
    void placeChosen(const ems::Place& place);
    void fixFailed(const ems::Problem& problem);

private:
    void showProblems();
    void act(std::size_t row, int button);
    std::vector<Fix> fixesOf(const Problem& problem) const;

    Composition& m_composition;
    ProblemList* m_problems;
};

}  // namespace ems::ui
