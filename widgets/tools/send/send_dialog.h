#pragma once

#include "core/io/send/sender.h"
#include "core/platform/jobs/latest_job.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;
class QTableView;

namespace ems::ui {

class ConnectionForm;

/// Sends PDUs through a modem or over SMPP. It opens no device and no connection until the user has chosen
/// one and pressed the Send button, which shows the segment count. Pressing it again sends only the remaining
/// segments.
class SendDialog : public QDialog {
    Q_OBJECT

public:
    explicit SendDialog(SendJob job, QWidget* parent = nullptr);

    const Sender& jobSender() const { return m_sender; }

    /// Whether `job` is the dialog's job, and some of its segments were (or may have been) sent while others
    /// remain.
    bool canResume(const SendJob& job) const;

    /// While sending, this cancels the job and the dialog stays open.
    void reject() override;

private:
    void setUpTable();
    void addWidgets();
    void checkConnection();
    void start();
    void showState();
    void showStatus();
    QString statusWhileRunning() const;
    QString statusAfterSuccess() const;

    std::shared_ptr<const SendJob> m_givenJob;  ///< For checking on another thread.
    Sender m_sender;
    ConnectionForm* m_form;
    QTableView* m_segments;
    QProgressBar* m_progress;
    QLabel* m_icon;
    QLabel* m_statusLabel;
    QPushButton* m_send;
    QPushButton* m_close;
    QTimer m_refresh;  ///< A fast gateway takes segments more often than they can be shown.
    LatestJob<Problems> m_check;
    Problems m_checkResult;
    bool m_showsOutcome = false;  ///< There was an attempt, and the connection has not been changed since.
    bool m_overSmpp = false;      ///< Of the last attempt.
    bool m_cancelling = false;
};

}  // namespace ems::ui
