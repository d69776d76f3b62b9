#pragma once

#include "core/document/advice/advice.h"
#include "core/document/model/message_document.h"

#include <QTimer>

namespace ems::ui {

class CostBar;
class ProblemList;

/// Fills the Cost and Advice tabs: what the message costs, and how it could cost less.
class AdviceController : public QObject {
    Q_OBJECT

public:
    explicit AdviceController(MessageDocument& document, QObject* parent = nullptr);

    QWidget* adviceList() const;
    QWidget* costPage() const { return m_costPage; }

Q_SIGNALS:
    void adviceCountChanged(int count);
    void rangeChosen(ems::ContentRange range);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct AdviceResult {
        std::shared_ptr<const Message> analyzedMessage;
        std::vector<Advice> advice;
    };

    void showCost();
    void requestAdvice();
    void showAdvice(AdviceResult result);
    void onAdviceButtonClicked(std::size_t row, int button);

    MessageDocument& m_document;
    ProblemList* m_adviceList;
    ProblemList* m_costList;
    CostBar* m_costBar;
    QWidget* m_costPage;
    std::vector<std::optional<std::size_t>> m_costPositions;
    AdviceResult m_result;
    std::size_t m_nextPlaceIndex = 0;
    QTimer m_debounceTimer;
    LatestJob<AdviceResult> m_job;
};

}  // namespace ems::ui
