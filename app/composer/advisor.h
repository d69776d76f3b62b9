#pragma once

#include "app/composer/composition.h"
#include "core/document/advice/advice.h"

#include <QTimer>

namespace ems::ui {

class CostBar;
class ProblemList;

/// What the message costs, and how it could cost less.
class Advisor : public QObject {
    Q_OBJECT

public:
    explicit Advisor(Composition& composition, QObject* parent = nullptr);

    QWidget* adviceList() const;
    QWidget* costPage() const { return m_costPage; }

Q_SIGNALS:
    void adviceCounted(int count);
    void rangeChosen(ems::ContentRange range);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Counsel {
        std::shared_ptr<const Message> about;
        std::vector<Advice> advice;
    };

    void showCost();
    void askForAdvice();
    void showAdvice(Counsel counsel);
    void follow(std::size_t row, int button);

    Composition& m_composition;
    ProblemList* m_adviceList;
    ProblemList* m_costList;
    CostBar* m_costBar;
    QWidget* m_costPage;
    std::vector<std::optional<std::size_t>> m_costPositions;
    Counsel m_counsel;
    std::size_t m_placesShown = 0;
    QTimer m_pause;
    LatestJob<Counsel> m_job;
};

}  // namespace ems::ui
