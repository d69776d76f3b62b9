#pragma once

#include <QObject>
#include <QTimer>

namespace ems::ui {

/// Stops the caret blinking a few seconds after the last input, so that an idle window uses no CPU.
class CaretBlinkLimiter : public QObject {
public:
    explicit CaretBlinkLimiter(QObject* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int m_flashTime;
    QTimer m_idleTimer;
};

}  // namespace ems::ui
