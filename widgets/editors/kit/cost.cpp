#include "widgets/editors/kit/cost.h"

#include "core/platform/translation/language.h"

namespace ems::ui {

CostLabel::CostLabel(CostFunction cost, QWidget* parent)
    : QLabel(parent), m_cost(std::move(cost)),
      m_job([this](const Result<ObjectCost>& result) { showResult(result); }) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setAccessibleName(tr("Cost"));
}

void CostLabel::showCostOf(Media media) {
    m_job.run([cost = m_cost, media = std::move(media)] { return cost(media); });
}

QString CostLabel::segmentCountText(const ObjectCost& cost) {
    return cost.inPages ? tr("%n page(s)", nullptr, cost.segments)
                        : tr("%n segment(s)", nullptr, cost.segments);
}

void CostLabel::showResult(const Result<ObjectCost>& cost) {
    if (!m_job.isCurrent())
        return;
    QFont emphasised = font();
    emphasised.setBold(cost.has_value());
    setFont(emphasised);
    setText(cost ? tr("%n octet(s)", nullptr, cost->octets) + QStringLiteral(" · ") + segmentCountText(*cost)
                 : tr("Cannot be sent. %1").arg(translated(cost.error().cause)));
    setToolTip(cost ? plainToolTip(translated(cost->coding)) : QString());
}

}  // namespace ems::ui
