#pragma once

#include "core/io/modem/job.h"

#include <QObject>
#include <QTimer>

#include <chrono>

class QSerialPort;

/// Sending through a modem that takes AT commands in PDU mode (TS 27.005).
namespace ems::modem {

struct Settings {
    QString device;  ///< A serial port; there is no default.
    int baud = 115200;
    std::chrono::milliseconds commandTimeout = std::chrono::seconds(5);
    std::chrono::milliseconds networkTimeout = std::chrono::seconds(120);  ///< For one segment to go.
};

/// Sends a job from the event loop, without ever blocking it.
class Sender : public QObject {
    Q_OBJECT

public:
    explicit Sender(Job job, QObject* parent = nullptr);

    /// Sends job().left(), so a second start is a retry. finished() always follows, and never from within.
    void start(const Settings& settings);

    /// Stops as soon as the fate of the segment under way is known. A second call does not wait for that.
    void cancel();

    bool running() const { return m_step != Step::Idle; }
    const Job& job() const { return m_job; }

    /// After finished(), why segments are left.
    const std::optional<Problem>& failure() const { return m_failure; }

Q_SIGNALS:
    void segmentSent(std::size_t index);
    void finished();

private:
    /// What is being waited for.
    enum class Step : std::uint8_t { Idle, Greeting, ErrorCodes, PduMode, KeepLink, Prompt, Result, Closing };

    void open();
    void ask(Step step, const std::string& command);
    void readLines();
    void hear(std::string_view line);
    void hearPrompt();
    void hearResult(const std::optional<Phrase>& refusal);
    void markSent(std::optional<int> reference);
    void sendNext();
    void timeOut();
    void end(std::optional<Problem> failure = {});
    Problem atSegment(Problem problem) const;

    Job m_job;
    Settings m_settings;
    QSerialPort* m_port;
    QTimer m_timer;
    Step m_step = Step::Idle;
    std::string m_command;
    std::string m_line;
    std::size_t m_current = 0;
    bool m_cancelled = false;
    bool m_greetedAgain = false;
    std::optional<Problem> m_failure;
};

}  // namespace ems::modem
