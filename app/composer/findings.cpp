#include "app/composer/findings.h"

#include "core/qt/language.h"
#include "widgets/common/background.h"
#include "widgets/problems/problem_list.h"

namespace ems::ui {

Findings::Findings(Composition& composition, QObject* parent)
    : QObject(parent), m_composition(composition), m_problems(new ProblemList(tr("No problems."))),
      m_codings(new ProblemList(tr("This tells how each picture, animation and sound of a message that you "
                                   "write travels, and why."))) {
    connect(&composition, &Composition::presented, this, &Findings::showProblems);
    connect(&composition, &Composition::presented, this, &Findings::showCodings);
    connect(m_problems, &ProblemList::buttonClicked, this, &Findings::act);
    connect(m_codings, &ProblemList::buttonClicked, this, [this](std::size_t row) {
        Q_EMIT placeChosen({.position = m_composition.presentation()->plan->choices[row].position});
    });
}

QWidget* Findings::problemList() const {
    return m_problems;
}

QWidget* Findings::codingList() const {
    return m_codings;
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

void Findings::showCodings() {
    const Presentation& presentation = *m_composition.presentation();
    std::vector<ProblemList::Row> rows;
    if (presentation.plan) {
        const std::vector<PlacedObject> objects = objectsOf(presentation.planned->content);
        for (const CodingChoice& choice : presentation.plan->choices) {
            const Object& object =
                *std::ranges::lower_bound(objects, choice.position, {}, &PlacedObject::position)->object;
            rows.push_back({{.severity = Severity::Note,
                             .cause = Wording{.source = "%1\n%2"}(describe(object.media), choice.how)},
                            {tr("Show")}});
        }
    }
    m_codings->setRows(rows);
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
