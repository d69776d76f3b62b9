#include "core/document/model/message_document.h"

namespace ems::ui {

void MessageDocument::attachLiveLog(std::shared_ptr<const LogIndex> log, const QString& title) {
    ++m_logRequest;
    m_source = {.title = title};
    m_log = std::move(log);
    m_indexInLog = kNotInLog;
    m_followsLog = true;
    Q_EMIT sourceChanged();
    followLiveLog();
}

void MessageDocument::updateLiveLog(std::shared_ptr<const LogIndex> log) {
    m_log = std::move(log);
    Q_EMIT logUpdated();
    followLiveLog();
}

/// Unlike openFromLog(), this never asks a question: the user did nothing to cause it.
void MessageDocument::followLiveLog() {
    if (!m_log || !m_log->isLive() || m_followPending)
        return;
    // Behind a dialog, the jobs for a busy gateway's messages would pile up.
    if (m_suspensions > 0) {
        m_followPending = true;
        return whenResumed([this] {
            m_followPending = false;
            followLiveLog();
        });
    }
    const std::size_t message = m_followsLog ? m_log->lastMessage().value_or(kNotInLog) : m_indexInLog;
    if (message == kNotInLog || isModified())
        return;
    const SnapshotPtr& shown = m_override.original;
    if (message == m_indexInLog && (!shown || shown->pdus->size() == m_log->pdusOf(message).size()))
        return;
    const auto read = [log = m_log, message] { return openMessage(*log, message, {}); };
    editInBackground(read, [this, message, request = m_logRequest](const SnapshotPtr& opened) {
        const bool outdated = m_indexInLog != kNotInLog && message < m_indexInLog;
        if (request != m_logRequest || outdated || isModified())
            return;
        showFromLog(message, opened);
        Q_EMIT logMessageChosen();
        followLiveLog();
    });
}

}  // namespace ems::ui
