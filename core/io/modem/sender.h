#pragma once

#include "core/io/modem/job.h"

#include <QObject>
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

/// Sends a job from the event loop, without ever blocking it.
class ModemSender : public QObject {
    Q_OBJECT

public:
    explicit ModemSender(SendJob job, QObject* parent = nullptr);

    /// Sends job().remaining(), so a second start is a retry. finished() is always emitted, but never from
    /// within this call.
    void start(const ModemSettings& settings);

    /// Stops as soon as the result of the current segment is known. A second call stops immediately.
    void cancel();

    bool running() const { return m_step != Step::Idle; }
    const SendJob& job() const { return m_job; }

    /// After finished(), the reason why some segments were not sent.
    const std::optional<Problem>& failure() const { return m_failure; }

Q_SIGNALS:
    void segmentSent(std::size_t index);
    void finished();

private:
    /// The response that the sender is waiting for.
    enum class Step : std::uint8_t {
        Idle,
        Handshake,
        ErrorCodes,
        PduMode,
        KeepLink,
        Prompt,
        Result,
        Closing
    };

    void open();
    void sendCommand(Step step, const std::string& command);
    void readLines();
    void handleLine(std::string_view line);
    void handlePrompt();
    void handleResult(const std::optional<Phrase>& errorText);
    void markSent(std::optional<int> reference);
    void sendNext();
    void handleTimeout();
    void finish(std::optional<Problem> failure = {});
    Problem atSegment(Problem problem) const;

    SendJob m_job;
    ModemSettings m_settings;
    QSerialPort* m_port;
    QTimer m_timer;
    QTimer m_hangUpCheck;
    Step m_step = Step::Idle;
    std::string m_command;
    std::string m_line;
    std::size_t m_current = 0;
    bool m_cancelled = false;
    bool m_handshakeRetried = false;
    bool m_numericResults = false;
    std::optional<Problem> m_failure;
};

}  // namespace ems::modem
