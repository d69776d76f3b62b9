#pragma once

#include "core/base/problems/problem.h"

#include <QFrame>

class QLabel;

namespace ems::ui {

/// A tinted line of plain text with the icon of a severity. It is hidden until showMessage() is called.
class MelodyNotice : public QFrame {
    Q_OBJECT

public:
    MelodyNotice(const QString& name, QAction* action, QWidget* parent = nullptr);

    void showMessage(Severity severity, const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_text;
    Severity m_severity = Severity::Note;
};

}  // namespace ems::ui
