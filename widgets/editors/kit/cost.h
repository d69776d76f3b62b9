#pragma once

#include "core/media/imaging/fit.h"
#include "core/platform/jobs/latest_job.h"
#include "core/sms/planner/cost.h"

#include <QLabel>
#include <QTimer>

namespace ems::ui {

/// costOf(), with the options of the message that the object is meant for. Called from any thread.
using CostFunction = std::function<Result<ObjectCost>(const Media&)>;

/// For the searches that fit a picture or a drawing.
imaging::FitBudget budgetOf(int segments, CostFunction cost);

/// Shows the cost of an object that is being edited, worked out off the UI thread.
class CostLabel : public QLabel {
    Q_OBJECT

public:
    explicit CostLabel(CostFunction cost, QWidget* parent = nullptr);

    const CostFunction& costFunction() const { return m_cost; }

    void showCostOf(Media media);
    /// For media that is slow to make: `make` is called off the UI thread too.
    void showCostOf(std::function<Media()> make);
    /// In `pattern`, %1 stands for the octets and %2 for the segments.
    void showCost(const Result<ObjectCost>& cost, const QString& pattern = QStringLiteral("%1 · %2"));
    /// Shows `text` instead of a cost, and drops a cost that is still being computed.
    void showText(const QString& text);

private:
    CostFunction m_cost;
    LatestJob<Result<ObjectCost>> m_job;
    QTimer m_waiting;  ///< Active while the result of m_job is wanted.
};

}  // namespace ems::ui
