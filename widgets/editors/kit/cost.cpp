#include "widgets/editors/kit/cost.h"

#include "core/platform/translation/language.h"

namespace ems::ui {

CostLabel::CostLabel(CostFunction cost, QWidget* parent)
    : QLabel(parent), m_cost(std::move(cost)), m_job([this](const Result<ObjectCost>& result) {
          if (m_job.isCurrent() && m_waiting.isActive())
              showCost(result);
      }) {
    setTextFormat(Qt::PlainText);
    setAccessibleName(tr("Cost"));
    // The text must not resize the dialog, or the canvas would jump with each change of the cost.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 27);
    // The cost of a large object takes a while to compute, and the old cost would mislead meanwhile.
    m_waiting.setInterval(300);
    connect(&m_waiting, &QTimer::timeout, this, [this] { setText(tr("Working out the cost…")); });
}

void CostLabel::showCostOf(Media media) {
    showCostOf([media = std::move(media)] { return media; });
}

void CostLabel::showCostOf(std::function<Media()> make) {
    m_waiting.start();
    m_job.run([cost = m_cost, make = std::move(make)] { return cost(make()); });
}

void CostLabel::showCost(const Result<ObjectCost>& cost, const QString& pattern) {
    if (!cost) {
        showText(tr("Cannot be sent. %1").arg(translated(cost.error().cause)));
        return;
    }
    showText(pattern.arg(tr("%n octet(s)", nullptr, cost->octets),
                         cost->inPages ? tr("%n page(s)", nullptr, cost->segments)
                                       : tr("%n segment(s)", nullptr, cost->segments)));
    QFont bold;
    bold.setBold(true);
    setFont(bold);
    setWordWrap(false);
    setToolTip(plainToolTip(translated(cost->coding)));
}

void CostLabel::showText(const QString& text) {
    m_waiting.stop();
    setFont({});
    setWordWrap(true);
    setText(text);
    setToolTip({});
}

imaging::FitBudget budgetOf(int segments, CostFunction cost) {
    return {segments, [cost = std::move(cost)](const Media& media) {
                const auto result = cost(media);
                return result ? std::optional(result->segments) : std::nullopt;
            }};
}

}  // namespace ems::ui
