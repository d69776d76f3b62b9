#include "app/composer/modal_dialog_watcher.h"

#include "core/document/model/message_document.h"

#include <QEvent>
#include <QThread>
#include <QWidget>

namespace ems::ui {

ModalDialogWatcher::ModalDialogWatcher(QWidget& window, MessageDocument& document)
    : QObject(&document), m_document(document) {
    window.installEventFilter(this);
    // A dialog is hidden before its event loop ends, and only then does its caller write the result back.
    m_resumeTimer.setInterval(1);
    connect(&m_resumeTimer, &QTimer::timeout, this, [this] {
        if (thread()->loopLevel() > m_callerLoopLevel)
            return;
        m_resumeTimer.stop();
        m_callerLoopLevel.reset();
        m_document.resumeBackgroundEdits();
    });
}

bool ModalDialogWatcher::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::WindowBlocked) {
        m_resumeTimer.stop();
        if (!m_callerLoopLevel)
            m_document.suspendBackgroundEdits();
        const int level = thread()->loopLevel();
        m_callerLoopLevel = std::min(level, m_callerLoopLevel.value_or(level));
    } else if (event->type() == QEvent::WindowUnblocked && m_callerLoopLevel) {
        m_resumeTimer.start();
    }
    return false;
}

}  // namespace ems::ui
