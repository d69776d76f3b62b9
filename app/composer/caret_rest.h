#pragma once

#include <QObject>
#include <QTimer>

namespace ems::ui {

/// Stops the caret's blinking a few seconds after the last input, so that a window at rest uses no CPU.
class CaretRest : public QObject {
public:
    explicit CaretRest(QObject* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int m_flashTime;
    QTimer m_idle;
};

}  // namespace ems::ui
