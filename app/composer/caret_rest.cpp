#include "app/composer/caret_rest.h"

#include <QApplication>
#include <QEvent>

namespace ems::ui {

CaretRest::CaretRest(QObject* parent) : QObject(parent), m_flashTime(QApplication::cursorFlashTime()) {
    m_idle.setSingleShot(true);
    m_idle.start(std::chrono::seconds(5));
    connect(&m_idle, &QTimer::timeout, this, [] { QApplication::setCursorFlashTime(0); });
    QApplication::instance()->installEventFilter(this);
}

bool CaretRest::eventFilter(QObject*, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::FocusIn) {
        QApplication::setCursorFlashTime(m_flashTime);
        m_idle.start();
    }
    return false;
}

}  // namespace ems::ui
