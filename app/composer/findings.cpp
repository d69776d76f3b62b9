#include "app/composer/findings.h"

#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/panes/problems/problem_list.h"

namespace ems::ui {

Findings::Findings(Composition& composition, QObject* parent)
    : QObject(parent), m_composition(composition),
      m_problems(new ProblemList(tr("Problems"), tr("No problems."))) {
    connect(&composition, &Composition::presented, this, &Findings::showProblems);
    connect(m_problems, &ProblemList::buttonClicked, this, &Findings::act);
}

QWidget* Findings::problemList() const {
    return m_problems;
}

std::vector<Fix> Findings::fixesOf(const Problem& problem) const {
    const auto& planned = m_composition.presentation()->planned;
    return planned ? fixesFor(problem, *planned) : std::vector<Fix>{};
}

void Findings::showProblems() {
    std::vector<ProblemList::Row> rows;
    for (const Problem& problem : m_composition.presentation()->problems) {
        QStringList buttons;
        for (const Fix& fix : fixesOf(problem))
            buttons << translated(fix.label);
        if (problem.place.position || problem.place.bits)
            buttons << tr("Show");
        rows.push_back({problem, buttons});
    }
    m_problems->setRows(rows);
}

void Findings::act(std::size_t row, int button) {
    const PresentationPtr shown = m_composition.presentation();
    const Problem& problem = shown->problems[row];
    std::vector<Fix> fixes = fixesOf(problem);
    if (std::cmp_equal(button, fixes.size())) {
        Q_EMIT placeChosen(problem.place);
        return;
    }
    inBackground(
        this,
        [fix = std::move(fixes[button]), before = shown->planned]() -> Result<Message> {
            Message message = *before;
            const auto applied = fix.apply(message);
            return applied ? Result<Message>(std::move(message)) : fail(applied.error());
        },
        [this, before = shown->planned](const Result<Message>& fixed) {
            // An edit made meanwhile wins; the problem is then listed again.
            if (!fixed)
                Q_EMIT fixFailed(fixed.error());
            else if (m_composition.message() == *before)
                m_composition.change(*fixed);
        });
}

}  // namespace ems::ui
