#pragma once

#include "core/base/problems/problem.h"

#include <QFrame>

class QLabel;

namespace ems::ui {

/// Shows notifications without a dialog. It is hidden while there are none.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Shows the most severe problems first; if there are many, the tooltip has more. An empty list hides the
    /// bar.
    void showProblems(Problems problems);
    void removeProblems(bool (*isOutdated)(const Problem&));
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_icon;
    QLabel* m_text;
    Problems m_problems;
    Severity m_severity = Severity::Note;
};

}  // namespace ems::ui
