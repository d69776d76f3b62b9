#pragma once

#include "core/io/send_job/transport.h"

#include <QTimer>

#include <chrono>

class QSerialPort;

/// Sending through a modem that takes AT commands in PDU mode (TS 27.005).
namespace ems::modem {

struct ModemSettings {
    QString device;  ///< A serial port; there is no default.
    int baud = 115200;
    std::chrono::milliseconds commandTimeout = std::chrono::seconds(5);
    std::chrono::milliseconds networkTimeout = std::chrono::seconds(120);  ///< For sending one segment.
};

/// An error for the first remaining segment that a modem cannot send.
Problems checkSendable(const SendJob& job);

class ModemSender : public Transport {
    Q_OBJECT

public:
    ModemSender(SendJob& job, ModemSettings settings);

    void start() override;
    void cancel() override;

private:
    /// The response that the sender is waiting for.
    enum class Step : std::uint8_t { Handshake, ErrorCodes, PduMode, KeepLink, Prompt, Result, Closing };

    void sendCommand(Step step, const std::string& command);
    void readLines();
    void handleLine(std::string_view line);
    void handlePrompt();
    void handleResult(std::string_view line);
    void handleRefusal(std::string_view line);
    void handleReference(std::optional<int> reference);
    void sendNext();
    void handleTimeout();
    void finish(std::optional<Problem> failure = {});
    Problem atSegment(Problem problem) const;

    ModemSettings m_settings;
    QSerialPort* m_port;
    QTimer m_timer;
    QTimer m_hangUpCheck;
    Step m_step = Step::Handshake;
    std::string m_command;
    std::string m_line;
    std::string m_hex;  ///< Of the current segment.
    bool m_cancelled = false;
    bool m_handshakeRetried = false;
    bool m_numericResults = false;
};

}  // namespace ems::modem
