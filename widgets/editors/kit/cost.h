#pragma once

#include "core/platform/jobs/latest_job.h"
#include "core/sms/planner/cost.h"

#include <QLabel>

namespace ems::ui {

/// costOf(), with the options of the message that the object is meant for. Called from any thread.
using CostFunction = std::function<Result<ObjectCost>(const Media&)>;

/// Shows the cost of an object that is being edited, worked out off the UI thread.
class CostLabel : public QLabel {
    Q_OBJECT

public:
    explicit CostLabel(CostFunction cost, QWidget* parent = nullptr);

    void showCostOf(Media media);

    /// "2 segments", or "2 pages" of a broadcast.
    static QString segmentCountText(const ObjectCost& cost);

private:
    void showResult(const Result<ObjectCost>& cost);

    CostFunction m_cost;
    LatestJob<Result<ObjectCost>> m_job;
};

}  // namespace ems::ui
