#pragma once

#include "core/io/modem/sender.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace ems::ui {

/// Sends PDUs through a modem. It opens no device until the user has chosen one and pressed the Send button,
/// which shows the segment count. Pressing it again sends only the remaining segments.
class SendDialog : public QDialog {
    Q_OBJECT

public:
    /// `job` is makeSendJob(`pdus`). The device and the speed start as in `settings`.
    SendDialog(modem::SendJob job, std::span<const DecodedPdu> pdus, modem::ModemSettings settings,
               QWidget* parent = nullptr);

    modem::ModemSettings settings() const;

    /// Whether `job` is the dialog's job, and some of its segments were (or may have been) sent while others
    /// remain.
    bool canResume(const modem::SendJob& job) const;

    /// While sending, this cancels the job and the dialog stays open.
    void reject() override;

private:
    QLayout* makeDeviceRow();
    void start();
    void showState();
    void showSegments();
    QString statusText() const;

    modem::ModemSender m_sender;
    modem::ModemSettings m_settings;
    QComboBox* m_device;
    QComboBox* m_speed;
    QTreeWidget* m_segments;
    QProgressBar* m_progress;
    QLabel* m_icon;
    QLabel* m_statusLabel;
    QPushButton* m_send;
    QPushButton* m_close;
    bool m_attempted = false;
    bool m_cancelling = false;
};

}  // namespace ems::ui
