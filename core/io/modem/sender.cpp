#include "core/io/modem/sender.h"

#include "core/io/logs/line_reader.h"
#include "core/io/modem/refusal.h"

#include <QSerialPort>

#include <charconv>
#include <utility>

namespace ems::modem {

namespace {

constexpr const char* kCtrlZ = "\x1A";
constexpr const char* kEsc = "\x1B";
constexpr std::size_t kLongestAnswer = 1024;

constexpr ProblemKind kCannotOpenPort{"cannot-open-device", Severity::Error, "",
                                      say("Problem", "Cannot open the device as a serial port: %1.")};
constexpr ProblemKind kPortLost{"device-lost", Severity::Error, "",
                                say("Problem", "The connection to the modem was lost: %1.")};
constexpr ProblemKind kModemRefused{"modem-refused", Severity::Error, "",
                                    say("Problem", "The modem refused %1: %2.")};
constexpr ProblemKind kSegmentRefused{"modem-refused", Severity::Error, "",
                                      say("Problem", "The segment was not sent: %1.")};
constexpr ProblemKind kModemSilent{"modem-timeout", Severity::Error, "",
                                   say("Problem", "The modem did not answer %1 in time.")};
constexpr ProblemKind kFateUnknown{"modem-timeout", Severity::Error, "",
                                   say("Problem", "The modem did not answer in time.")};
constexpr ProblemKind kSendingCancelled{"cancelled", Severity::Error, "",
                                        say("Problem", "Sending was cancelled.")};
constexpr Wording kMayHaveGone = say("Problem", "%1 The segment may have been sent.");

std::optional<int> numberAfterColon(std::string_view line) {
    const std::string_view rest = withoutBlanks(line.substr(line.find(':') + 1));
    int number = 0;
    return std::from_chars(rest.begin(), rest.end(), number).ec == std::errc() ? std::optional(number)
                                                                               : std::nullopt;
}

}  // namespace

Sender::Sender(Job job, QObject* parent)
    : QObject(parent), m_job(std::move(job)), m_port(new QSerialPort(this)) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Sender::timeOut);
    connect(m_port, &QSerialPort::readyRead, this, &Sender::readLines);
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error == QSerialPort::ResourceError || error == QSerialPort::ReadError ||
            error == QSerialPort::WriteError)
            end(atSegment(kPortLost(m_port->errorString().toStdString())));
    });
}

void Sender::start(const Settings& settings) {
    if (running())
        return;
    m_settings = settings;
    m_failure.reset();
    m_line.clear();
    m_cancelled = m_greetedAgain = false;
    m_step = Step::Greeting;
    if (m_job.left().empty())
        end();
    else
        open();
}

void Sender::cancel() {
    const bool underWay = m_step == Step::Prompt || m_step == Step::Result;
    if (std::exchange(m_cancelled, true) || !underWay)
        end(atSegment(kSendingCancelled()));
}

void Sender::open() {
    m_port->setPortName(m_settings.device);
    m_port->setBaudRate(m_settings.baud);
    if (!m_port->open(QIODevice::ReadWrite)) {
        // A failed open may have been taken for a lost connection already.
        end();
        m_failure = kCannotOpenPort(m_port->errorString().toStdString());
        return;
    }
    m_port->clear(QSerialPort::Input);
    ask(Step::Greeting, "AT");
}

void Sender::ask(Step step, const std::string& command) {
    m_step = step;
    m_command = command;
    m_timer.start(m_settings.commandTimeout);
    m_port->write((command + '\r').c_str());
}

void Sender::readLines() {
    for (const char each : m_port->readAll()) {
        if (each == '\r' || each == '\n')
            hear(withoutBlanks(std::exchange(m_line, {})));
        else if (each == '>' && m_line.empty())
            hearPrompt();
        else if (each != '\0' && m_line.size() < kLongestAnswer)
            m_line += each;
    }
}

/// Echoes and unsolicited results match nothing here.
void Sender::hear(std::string_view line) {
    if (m_step == Step::Result && (line.starts_with("+CMGS:") || line.starts_with("+CMGC:")))
        markSent(numberAfterColon(line));
    else if (const auto refusal = refusalIn(line); refusal || line == "OK")
        hearResult(refusal);
}

void Sender::hearPrompt() {
    if (m_step == Step::Greeting && !m_greetedAgain) {
        timeOut();
    } else if (m_step == Step::Prompt && m_cancelled) {
        end(atSegment(kSendingCancelled()));
    } else if (m_step == Step::Prompt) {
        m_step = Step::Result;
        m_job.segments[m_current].fate = Fate::Unknown;
        m_timer.start(m_settings.networkTimeout);
        m_port->write((m_job.segments[m_current].submission.hex + kCtrlZ).c_str());
    }
}

/// A modem that refuses the optional settings can still send.
void Sender::hearResult(const std::optional<Phrase>& refusal) {
    switch (m_step) {
    case Step::Greeting: ask(Step::ErrorCodes, "AT+CMEE=1"); break;
    case Step::ErrorCodes: ask(Step::PduMode, "AT+CMGF=0"); break;
    case Step::PduMode:
        if (refusal)
            end(kModemRefused(m_command, *refusal));
        else if (m_job.left().size() > 1)
            ask(Step::KeepLink, "AT+CMMS=1");
        else
            sendNext();
        break;
    case Step::KeepLink: sendNext(); break;
    case Step::Prompt:
        if (refusal)
            end(atSegment(kModemRefused(m_command, *refusal)));
        break;
    case Step::Result:
        if (Fate& fate = m_job.segments[m_current].fate; refusal && fate != Fate::Sent) {
            fate = Fate::Waiting;
            end(atSegment(kSegmentRefused(*refusal)));
        } else {
            markSent(std::nullopt);
            sendNext();
        }
        break;
    case Step::Idle:
    case Step::Closing: break;
    }
}

void Sender::markSent(std::optional<int> reference) {
    JobSegment& segment = m_job.segments[m_current];
    if (std::exchange(segment.fate, Fate::Sent) == Fate::Sent)
        return;
    segment.reference = reference;
    m_timer.start(m_settings.commandTimeout);
    Q_EMIT segmentSent(m_current);
}

void Sender::sendNext() {
    const std::vector<std::size_t> left = m_job.left();
    if (left.empty() || m_cancelled) {
        end(kSendingCancelled());
        return;
    }
    m_current = left.front();
    ask(Step::Prompt, m_job.segments[m_current].submission.command);
}

void Sender::timeOut() {
    if (m_step == Step::Greeting && !std::exchange(m_greetedAgain, true)) {
        // Another program may have left the modem at its prompt, where it takes everything for a PDU.
        m_port->write(kEsc);
        ask(Step::Greeting, "AT");
    } else if (m_step != Step::Result) {
        end(atSegment(kModemSilent(m_command)));
    } else if (m_job.segments[m_current].fate == Fate::Sent) {
        sendNext();
    } else {
        end(atSegment(kFateUnknown()));
    }
}

/// No failure counts once every segment has gone.
void Sender::end(std::optional<Problem> failure) {
    if (m_step == Step::Idle || m_step == Step::Closing)
        return;
    const bool atPrompt = std::exchange(m_step, Step::Closing) == Step::Prompt;
    m_timer.stop();
    if (!m_job.left().empty())
        m_failure = std::move(failure);
    if (atPrompt) {
        m_port->write(kEsc);
        m_port->flush();
    }
    // Later, since this may be running within one of the port's signals.
    QTimer::singleShot(0, this, [this] {
        if (m_port->isOpen())
            m_port->close();
        m_step = Step::Idle;
        Q_EMIT finished();
    });
}

Problem Sender::atSegment(Problem problem) const {
    if (m_step != Step::Prompt && m_step != Step::Result)
        return problem;
    if (m_step == Step::Result && m_job.segments[m_current].fate == Fate::Unknown)
        problem.cause = kMayHaveGone(std::move(problem.cause));
    return std::move(problem).at({.segment = m_current + 1});
}

}  // namespace ems::modem
