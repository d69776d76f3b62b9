#include "app/composer/advisor.h"

#include "core/document/advice/breakdown.h"
#include "core/platform/translation/language.h"
#include "widgets/panes/problems/cost_bar.h"
#include "widgets/panes/problems/problem_list.h"

#include <QBoxLayout>
#include <QEvent>

namespace ems::ui {

namespace {

/// Advice takes many plans, so it waits for a pause in the typing.
constexpr std::chrono::milliseconds kTypingPause{200};

FieldRole roleOf(const CostLine& line) {
    if (line.position)
        return FieldRole::Object;
    if (line.id == "styles")
        return FieldRole::Format;
    return line.id == "text" ? FieldRole::Text : FieldRole::Header;
}

Phrase wordsOf(const CostLine& line, const Plan& plan) {
    Phrase words = sayN("Advisor", "%1: %n octet(s)")(line.octets, line.what);
    const auto choice = std::ranges::find(plan.choices, line.position, &CodingChoice::position);
    return choice == plan.choices.end() ? words : Wording{.source = "%1\n%2"}(std::move(words), choice->how);
}

}  // namespace

Advisor::Advisor(Composition& composition, QObject* parent)
    : QObject(parent), m_composition(composition),
      m_adviceList(new ProblemList(tr("Advice"), tr("No small change would save a segment."))),
      m_costList(new ProblemList(
          tr("Cost"),
          tr("This tells what each part of a message that you write takes, and how each object travels."))),
      m_costBar(new CostBar), m_costPage(new QWidget),
      m_job([this](Counsel counsel) { showAdvice(std::move(counsel)); }) {
    auto* layout = new QVBoxLayout(m_costPage);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_costBar);
    layout->addWidget(m_costList);
    m_costPage->installEventFilter(this);
    m_pause.setSingleShot(true);
    m_pause.setInterval(kTypingPause);
    connect(&composition, &Composition::presented, this, [this] {
        m_pause.start();
        if (m_costPage->isVisible())
            showCost();
    });
    connect(&m_pause, &QTimer::timeout, this, &Advisor::askForAdvice);
    connect(m_adviceList, &ProblemList::buttonClicked, this, &Advisor::follow);
    connect(m_costList, &ProblemList::buttonClicked, this, [this](std::size_t row) {
        Q_EMIT rangeChosen({*m_costPositions[row], *m_costPositions[row] + 1});
    });
}

QWidget* Advisor::adviceList() const {
    return m_adviceList;
}

bool Advisor::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show)
        showCost();
    return false;
}

void Advisor::showCost() {
    const Presentation& shown = *m_composition.presentation();
    std::vector<ProblemList::Row> rows;
    std::vector<CostBar::Share> shares;
    m_costPositions.clear();
    if (shown.plan) {
        for (const CostLine& line : costBreakdown(*shown.planned, *shown.plan)) {
            rows.push_back({{.severity = Severity::Note, .cause = wordsOf(line, *shown.plan)},
                            line.position ? QStringList{tr("Show")} : QStringList{}});
            shares.push_back({roleOf(line), line.octets});
            m_costPositions.push_back(line.position);
        }
    }
    m_costList->setRows(rows);
    m_costBar->setShares(std::move(shares));
}

void Advisor::askForAdvice() {
    m_job.run([message = m_composition.presentation()->planned] {
        return Counsel{message, message ? adviceFor(*message) : std::vector<Advice>{}};
    });
}

void Advisor::showAdvice(Counsel counsel) {
    m_counsel = std::move(counsel);
    m_placesShown = 0;
    std::vector<ProblemList::Row> rows;
    for (const Advice& advice : m_counsel.advice) {
        QStringList buttons;
        if (advice.changed)
            buttons << translated(advice.action);
        if (!advice.places.empty())
            buttons << (advice.places.size() == 1 ? tr("Show") : tr("Show Next"));
        rows.push_back({{.severity = Severity::Note, .cause = advice.text}, buttons});
    }
    m_adviceList->setRows(rows);
    Q_EMIT adviceCounted(static_cast<int>(rows.size()));
}

void Advisor::follow(std::size_t row, int button) {
    // Advice on a message that has since been edited would undo that edit; fresh advice is on its way.
    if (m_composition.message() != *m_counsel.about)
        return;
    const Advice& advice = m_counsel.advice[row];
    if (button == 0 && advice.changed)
        m_composition.change(*advice.changed);
    else
        Q_EMIT rangeChosen(advice.places[m_placesShown++ % advice.places.size()].range);
}

}  // namespace ems::ui
