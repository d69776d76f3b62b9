#include "app/composer/caret_blink_limiter.h"

#include <QApplication>
#include <QEvent>

namespace ems::ui {

CaretBlinkLimiter::CaretBlinkLimiter(QObject* parent)
    : QObject(parent), m_flashTime(QApplication::cursorFlashTime()) {
    m_idleTimer.setSingleShot(true);
    m_idleTimer.start(std::chrono::seconds(5));
    connect(&m_idleTimer, &QTimer::timeout, this, [] { QApplication::setCursorFlashTime(0); });
    QApplication::instance()->installEventFilter(this);
}

bool CaretBlinkLimiter::eventFilter(QObject*, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::FocusIn) {
        QApplication::setCursorFlashTime(m_flashTime);
        m_idleTimer.start();
    }
    return false;
}

}  // namespace ems::ui
