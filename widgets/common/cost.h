#pragma once

#include "core/bits/problem.h"
#include "core/message/object.h"
#include "widgets/common/latest_job.h"

#include <QLabel>

namespace ems::ui {

/// What an object costs when it is sent alone, with the options of the message that it is meant for.
struct Cost {
    int octets = 0;
    int segments = 0;
    Phrase coding;  ///< How it travels, and why.
};

/// Gives the problem where the object cannot be sent. May take a while, and may be called from any thread.
using CostFunction = std::function<Result<Cost>(const Media&)>;

/// Shows the cost of an object that is being edited, worked out off the UI thread.
class CostLabel : public QLabel {
    Q_OBJECT

public:
    explicit CostLabel(CostFunction cost, QWidget* parent = nullptr);

    void showCostOf(Media media);

private:
    void present(const Result<Cost>& cost);

    CostFunction m_cost;
    LatestJob<Result<Cost>> m_job;
};

}  // namespace ems::ui
