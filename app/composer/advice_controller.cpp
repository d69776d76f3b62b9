#include "app/composer/advice_controller.h"

#include "core/document/advice/breakdown.h"
#include "core/document/advice/object_advice.h"
#include "core/media/render/object_painter.h"
#include "core/platform/translation/language.h"
#include "widgets/panes/problems/cost_bar.h"
#include "widgets/panes/problems/problem_list.h"

#include <QBoxLayout>
#include <QEvent>

namespace ems::ui {

namespace {

/// Computing advice encodes the message many times, so it waits for a pause in typing.
constexpr std::chrono::milliseconds kTypingPause{200};
constexpr QSize kPreviewSize(128, 96);

FieldRole roleOf(const CostLine& line) {
    if (line.position)
        return FieldRole::Object;
    if (line.id == "styles")
        return FieldRole::Format;
    return line.id == "text" ? FieldRole::Text : FieldRole::Header;
}

Phrase describeCostLine(const CostLine& line, const Plan& plan) {
    const auto choice = std::ranges::find(plan.choices, line.position, &CodingChoice::position);
    if (choice == plan.choices.end())
        return sayN("Advisor", "%1: %n octet(s)")(line.octets, line.label);
    return sayN("Advisor", "%1. With its headers: %n octet(s)\n%2")(line.octets, line.label,
                                                                    choice->description);
}

}  // namespace

AdviceController::AdviceController(MessageDocument& document, QObject* parent)
    : QObject(parent), m_document(document),
      m_adviceList(new ProblemList(tr("Advice"), tr("No small change would save a segment."))),
      m_costList(new ProblemList(tr("Cost"), tr("Once you write a message, this shows how many octets each "
                                                "part takes, and how each object is encoded."))),
      m_costBar(new CostBar), m_costPage(new QWidget),
      m_job([this](AdviceResult result) { showAdvice(std::move(result)); }) {
    auto* layout = new QVBoxLayout(m_costPage);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_costBar);
    layout->addWidget(m_costList);
    m_costPage->installEventFilter(this);
    m_debounceTimer.setSingleShot(true);
    m_debounceTimer.setInterval(kTypingPause);
    connect(&document, &MessageDocument::snapshotChanged, this, [this] {
        m_debounceTimer.start();
        if (m_costPage->isVisible())
            showCost();
    });
    connect(&m_debounceTimer, &QTimer::timeout, this, &AdviceController::requestAdvice);
    connect(m_adviceList, &ProblemList::buttonClicked, this, &AdviceController::onAdviceButtonClicked);
    connect(m_costList, &ProblemList::buttonClicked, this, [this](std::size_t row) {
        Q_EMIT rangeChosen({*m_costPositions[row], *m_costPositions[row] + 1});
    });
}

QWidget* AdviceController::adviceList() const {
    return m_adviceList;
}

bool AdviceController::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show)
        showCost();
    return false;
}

void AdviceController::showCost() {
    const MessageSnapshot& snapshot = *m_document.snapshot();
    std::vector<ProblemList::Row> rows;
    std::vector<CostBar::Share> shares;
    m_costPositions.clear();
    if (snapshot.plan) {
        for (const CostLine& line : costBreakdown(*snapshot.sourceMessage, *snapshot.plan)) {
            rows.push_back({{.severity = Severity::Note, .cause = describeCostLine(line, *snapshot.plan)},
                            line.position ? QStringList{tr("Show")} : QStringList{}});
            shares.push_back({roleOf(line), line.octets, translated(line.label)});
            m_costPositions.push_back(line.position.transform([&snapshot](std::size_t position) {
                return snapshot.sourceToMaster({position, position}).begin;
            }));
        }
    }
    m_costList->setRows(rows);
    m_costBar->setShares(std::move(shares));
}

void AdviceController::requestAdvice() {
    m_job.run([message = m_document.snapshot()->master, cache = m_document.adaptCache()] {
        return AdviceResult{message, message ? adviceForMaster(*message, *cache) : std::vector<Advice>{}};
    });
}

void AdviceController::showAdvice(AdviceResult result) {
    m_result = std::move(result);
    m_nextPlaceIndex = 0;
    std::vector<ProblemList::Row> rows;
    for (const Advice& advice : m_result.advice) {
        QStringList buttons;
        if (advice.changedMessage)
            buttons << translated(advice.action);
        if (!advice.places.empty())
            buttons << (advice.places.size() == 1 ? tr("Show") : tr("Show Next"));
        const bool shows = advice.preview && isCustomImage(*advice.preview);
        rows.push_back({{.severity = Severity::Note, .cause = advice.text},
                        buttons,
                        shows
                            ? thumbnailOf({*advice.preview}, kPreviewSize * m_adviceList->devicePixelRatioF())
                            : QImage()});
    }
    m_adviceList->setRows(rows);
    Q_EMIT adviceCountChanged(static_cast<int>(rows.size()));
}

void AdviceController::onAdviceButtonClicked(std::size_t row, int button) {
    // Applying outdated advice would revert the latest edit; new advice is about to be computed.
    if (m_document.message() != *m_result.analyzedMessage)
        return;
    const Advice& advice = m_result.advice[row];
    if (button == 0 && advice.changedMessage)
        m_document.changeMessage(*advice.changedMessage);
    else
        Q_EMIT rangeChosen(advice.places[m_nextPlaceIndex++ % advice.places.size()].range);
}

}  // namespace ems::ui
