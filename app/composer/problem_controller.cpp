#include "app/composer/problem_controller.h"

#include "core/platform/translation/language.h"
#include "widgets/panes/problems/problem_list.h"

namespace ems::ui {

ProblemController::ProblemController(MessageDocument& document, QObject* parent)
    : QObject(parent), m_document(document), m_problems(new ProblemList(tr("Problems"), tr("No problems."))) {
    connect(&document, &MessageDocument::snapshotChanged, this, &ProblemController::showProblems);
    connect(m_problems, &ProblemList::buttonClicked, this, &ProblemController::onButtonClicked);
}

QWidget* ProblemController::problemList() const {
    return m_problems;
}

std::vector<Fix> ProblemController::fixesOf(const Problem& problem) const {
    const auto& planned = m_document.snapshot()->master;
    return planned ? fixesFor(problem, *planned) : std::vector<Fix>{};
}

void ProblemController::showProblems() {
    std::vector<ProblemList::Row> rows;
    for (const Problem& problem : m_document.snapshot()->problems) {
        QStringList buttons;
        for (const Fix& fix : fixesOf(problem))
            buttons << translated(fix.label);
        if (problem.place.position || problem.place.bits)
            buttons << tr("Show");
        rows.push_back({problem, buttons});
    }
    m_problems->setRows(rows);
}

void ProblemController::onButtonClicked(std::size_t row, int button) {
    const SnapshotPtr snapshot = m_document.snapshot();
    const Problem& problem = snapshot->problems[row];
    std::vector<Fix> fixes = fixesOf(problem);
    if (std::cmp_equal(button, fixes.size())) {
        Q_EMIT placeChosen(problem.place);
        return;
    }
    m_document.editInBackground(
        [fix = std::move(fixes[button]), before = snapshot->master]() -> Result<Message> {
            Message message = *before;
            const auto applied = fix.apply(message);
            return applied ? Result<Message>(std::move(message)) : fail(applied.error());
        },
        [this, before = snapshot->master](const Result<Message>& fixed) {
            // An edit made meanwhile wins; the problem is then listed again.
            if (!fixed)
                Q_EMIT m_document.problemsReported({fixed.error()});
            else if (m_document.message() == *before)
                m_document.changeMessage(*fixed);
        });
}

}  // namespace ems::ui
