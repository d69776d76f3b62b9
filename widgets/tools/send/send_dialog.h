#pragma once

#include "core/io/modem/sender.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace ems::ui {

/// Sends PDUs through a modem. It opens no device until the user has named one and pressed the button that
/// gives the count; pressed again, that sends only what has not gone.
class SendDialog : public QDialog {
    Q_OBJECT

public:
    /// `job` is jobFor(`pdus`). The device and the speed start as in `settings`.
    SendDialog(modem::Job job, std::span<const DecodedPdu> pdus, modem::Settings settings,
               QWidget* parent = nullptr);

    modem::Settings settings() const;

    /// Whether this is the same job, with a part of it sent or perhaps sent and a part left.
    bool resumes(const modem::Job& job) const;

    /// While it sends, this cancels and the dialog stays.
    void reject() override;

private:
    QLayout* makeDeviceRow();
    void start();
    void showState();
    void showSegments();
    QString outcome() const;

    modem::Sender m_sender;
    modem::Settings m_settings;
    QComboBox* m_device;
    QComboBox* m_speed;
    QTreeWidget* m_segments;
    QProgressBar* m_progress;
    QLabel* m_mark;
    QLabel* m_outcome;
    QPushButton* m_send;
    QPushButton* m_close;
    bool m_tried = false;
    bool m_cancelling = false;
};

}  // namespace ems::ui
