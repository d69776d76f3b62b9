#pragma once

#include <QTimer>

#include <optional>

namespace ems::ui {

class MessageDocument;

/// Suspends a document's background edits while any modal dialog blocks its window, so that no dialog has to
/// ask for that.
class ModalDialogWatcher : public QObject {
public:
    ModalDialogWatcher(QWidget& window, MessageDocument& document);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    MessageDocument& m_document;
    std::optional<int> m_callerLoopLevel;  ///< Of the code that opened the dialog. Set while suspended.
    QTimer m_resumeTimer;
};

}  // namespace ems::ui
