#pragma once

#include "core/base/problems/problem.h"

#include <QFrame>

class QLabel;

namespace ems::ui {

/// Tells of something that happened, without a dialog in the way. Hidden while it has nothing to say.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Shows the gravest first; with many, the tooltip has the rest. With none it hides.
    void tell(Problems problems);
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_mark;
    QLabel* m_text;
    Severity m_severity = Severity::Note;
};

}  // namespace ems::ui
