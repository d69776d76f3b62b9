#include "core/io/modem/sender.h"

#include "core/io/logs/line_reader.h"
#include "core/io/modem/error_response.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/system/posix.h"

#include <QSerialPort>

#include <utility>

namespace ems::modem {

namespace {

constexpr const char* kCtrlZ = "\x1A";
constexpr const char* kEsc = "\x1B";
constexpr std::size_t kMaxResponseLength = 1024;
constexpr std::chrono::milliseconds kHangUpCheckInterval{100};

constexpr ProblemKind kCannotOpenPort{"cannot-open-device", Severity::Error, "",
                                      say("Problem", "Cannot open the device as a serial port: %1.")};
constexpr ProblemKind kPortLost{"device-lost", Severity::Error, "",
                                say("Problem", "The connection to the modem was lost: %1.")};
constexpr SourceText kUnplugged = say("Problem", "it was unplugged or switched off");
constexpr ProblemKind kModemRefused{"modem-refused", Severity::Error, "",
                                    say("Problem", "The modem refused %1: %2.")};
constexpr ProblemKind kSegmentRefused{"modem-refused", Severity::Error, "",
                                      say("Problem", "The segment was not sent: %1.")};
constexpr ProblemKind kModemTimeout{"modem-timeout", Severity::Error, "",
                                    say("Problem", "The modem did not answer %1 in time.")};
constexpr ProblemKind kSendResultUnknown{"modem-timeout", Severity::Error, "",
                                         say("Problem", "The modem did not answer in time.")};

}  // namespace

Problems checkSendable(const SendJob& job) {
    for (const std::size_t index : job.remaining())
        if (const auto submission = toAtSubmission(job.segments[index].pdu); !submission)
            return {submission.error()};
    return {};
}

ModemSender::ModemSender(SendJob& job, ModemSettings settings)
    : Transport(job), m_settings(std::move(settings)), m_port(new QSerialPort(this)) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &ModemSender::handleTimeout);
    connect(m_port, &QSerialPort::readyRead, this, &ModemSender::readLines);
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (m_port->isOpen() && (error == QSerialPort::ResourceError || error == QSerialPort::ReadError ||
                                 error == QSerialPort::WriteError))
            finish(atSegment(kPortLost(m_port->errorString().toStdString())));
    });
    // Qt 6.8 takes a port that has hung up for one with nothing to read, and reports no error.
    connect(&m_hangUpCheck, &QTimer::timeout, this, [this] {
        if (posix::hasHungUp(m_port->handle()))
            finish(atSegment(kPortLost(kUnplugged)));
    });
}

void ModemSender::cancel() {
    const bool inProgress = m_step == Step::Prompt || m_step == Step::Result;
    if (std::exchange(m_cancelled, true) || !inProgress)
        finish(atSegment(problem::kSendingCancelled()));
}

void ModemSender::start() {
    m_port->setPortName(m_settings.device);
    m_port->setBaudRate(m_settings.baud);
    if (!m_port->open(QIODevice::ReadWrite)) {
        finish(kCannotOpenPort(m_port->errorString().toStdString()));
        return;
    }
    m_hangUpCheck.start(kHangUpCheckInterval);
    m_port->clear(QSerialPort::Input);
    sendCommand(Step::Handshake, "AT");
}

void ModemSender::sendCommand(Step step, const std::string& command) {
    m_step = step;
    m_command = command;
    m_timer.start(m_settings.commandTimeout);
    m_port->write((command + '\r').c_str());
}

void ModemSender::readLines() {
    for (const char each : m_port->readAll()) {
        if (each == '\r' || each == '\n')
            handleLine(trimBlanks(std::exchange(m_line, {})));
        else if (each == '>' && m_line.empty())
            handlePrompt();
        else if (each != '\0' && m_line.size() < kMaxResponseLength)
            m_line += each;
    }
}

/// Echoes and unsolicited results match nothing here.
void ModemSender::handleLine(std::string_view line) {
    if (const auto words = wordsOfNumericResult(line);
        words && (m_numericResults || m_step == Step::Handshake)) {
        m_numericResults = true;
        line = *words;
    }
    if (m_step == Step::Result && (line.starts_with("+CMGS:") || line.starts_with("+CMGC:")))
        handleReference(numberAfterColon(line));
    else if (line == "OK" || parseErrorResponse(line))
        handleResult(line);
}

void ModemSender::handlePrompt() {
    if (m_step == Step::Handshake && !m_handshakeRetried) {
        handleTimeout();
    } else if (m_step == Step::Prompt && m_cancelled) {
        finish(atSegment(problem::kSendingCancelled()));
    } else if (m_step == Step::Prompt) {
        m_step = Step::Result;
        markHandedOver();
        m_timer.start(m_settings.networkTimeout);
        m_port->write((m_hex + kCtrlZ).c_str());
    }
}

/// A modem that refuses the optional settings can still send.
void ModemSender::handleResult(std::string_view line) {
    const std::optional<Phrase> errorText = parseErrorResponse(line);
    switch (m_step) {
    case Step::Handshake: sendCommand(Step::ErrorCodes, "AT+CMEE=1"); break;
    case Step::ErrorCodes: sendCommand(Step::PduMode, "AT+CMGF=0"); break;
    case Step::PduMode:
        if (errorText)
            finish(kModemRefused(m_command, *errorText));
        else if (job().remaining().size() > 1)
            sendCommand(Step::KeepLink, "AT+CMMS=1");
        else
            sendNext();
        break;
    case Step::KeepLink: sendNext(); break;
    case Step::Prompt:
        if (errorText)
            finish(atSegment(kModemRefused(m_command, *errorText)));
        break;
    case Step::Result:
        // Only +CMGS: shows that the segment went. An OK before it is left over from an earlier command.
        if (segment().status == SendStatus::Sent)
            sendNext();
        else if (errorText)
            handleRefusal(line);
        break;
    case Step::Closing: break;
    }
}

void ModemSender::handleRefusal(std::string_view line) {
    const Phrase reason = parseErrorResponse(line).value();
    if (!isAboutRecipient(line))
        return finish(markRefused(kSegmentRefused, reason));
    skipRecipient(markRefused(kSegmentRefused, reason));
    sendNext();
}

void ModemSender::handleReference(std::optional<int> reference) {
    if (segment().status == SendStatus::Sent)
        return;
    m_timer.start(m_settings.commandTimeout);
    markSent(reference ? std::to_string(*reference) : std::string());
}

void ModemSender::sendNext() {
    if (!advance())
        return finish();
    if (m_cancelled)
        return finish(problem::kSendingCancelled());
    auto submission = toAtSubmission(segment().pdu);
    if (!submission)
        return finish(atCurrentSegment(submission.error()));
    m_hex = std::move(submission->hex);
    sendCommand(Step::Prompt, submission->command);
    setActivity(SendActivity::Sending);
}

void ModemSender::handleTimeout() {
    if (m_step == Step::Handshake && !std::exchange(m_handshakeRetried, true)) {
        // Another program may have left the modem at its prompt, where it takes everything for a PDU.
        m_port->write(kEsc);
        sendCommand(Step::Handshake, "AT");
    } else if (m_step != Step::Result) {
        finish(atSegment(kModemTimeout(m_command)));
    } else if (segment().status == SendStatus::Sent) {
        sendNext();
    } else {
        finish(atSegment(kSendResultUnknown()));
    }
}

void ModemSender::finish(std::optional<Problem> failure) {
    if (m_step == Step::Closing)
        return;
    const bool atPrompt = std::exchange(m_step, Step::Closing) == Step::Prompt;
    m_timer.stop();
    m_hangUpCheck.stop();
    if (failure)
        addFailure(std::move(*failure));
    if (atPrompt) {
        m_port->write(kEsc);
        m_port->flush();
    }
    // Deferred, since this may be running within one of the port's signals.
    QTimer::singleShot(0, this, [this] {
        if (m_port->isOpen())
            m_port->close();
        setActivity(SendActivity::Idle);
    });
}

Problem ModemSender::atSegment(Problem problem) const {
    return m_step == Step::Prompt || m_step == Step::Result ? atCurrentSegment(std::move(problem)) : problem;
}

}  // namespace ems::modem
