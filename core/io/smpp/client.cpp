#include "core/io/smpp/client.h"

#include "core/io/pdu_export/smpp_export.h"
#include "core/sms/wrappers/smpp_receipt.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#include <algorithm>
#include <utility>

namespace ems::smpp {

namespace {

constexpr std::chrono::milliseconds kMaxPause = std::chrono::seconds(16);
constexpr std::size_t kMaxEarlyReceipts = 16;

constexpr ProblemKind kNotSubmit{"smpp-type", Severity::Error, "",
                                 say("Problem", "A service centre cannot be sent an %1 over SMPP.")};
constexpr ProblemKind kCannotBind{"smpp-cannot-connect", Severity::Error, "",
                                  say("Problem", "Cannot bind to the service centre: %1.")};
constexpr ProblemKind kBindRefused{"smpp-bind-refused", Severity::Error, "",
                                   say("Problem", "The service centre refused the bind: %1.")};
constexpr ProblemKind kSubmitRefused{"smpp-refused", Severity::Error, "",
                                     say("Problem", "The service centre refused the segment: %1.")};
constexpr ProblemKind kLinkLost{"smpp-connection-lost", Severity::Error, "",
                                say("Problem", "The connection to the service centre was lost: %1.")};
constexpr ProblemKind kNoResponse{"smpp-timeout", Severity::Error, "",
                                  say("Problem", "The service centre did not answer in time.")};

bool isAboutRecipient(std::uint32_t commandStatus) {
    return commandStatus == status::kInvalidDestination || commandStatus == status::kInvalidDestinationTon ||
           commandStatus == status::kInvalidDestinationNpi;
}

Result<Bytes> writeSubmission(const DecodedPdu& pdu, const ClientSettings& settings, std::uint32_t sequence) {
    if (pdu.type != PduType::Submit)
        return fail(kNotSubmit(nameOf(pdu.type)));
    Problems problems;
    std::vector<SmppMessage> messages = toSmppMessages({&pdu, 1}, settings.source, settings.style, problems);
    if (const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
        error != problems.end())
        return fail(*error);
    messages.front().sequence = sequence;
    return writeSmppMessage(messages.front());
}

Receipt toReceipt(const SmppReceipt& receipt) {
    const bool hasCode = receipt.error.find_first_not_of('0') != std::string::npos;
    const Phrase state = smppStateName(receipt.state);
    return {hasCode ? say("Smpp", "%1, with the network’s error %2")(state, printable(receipt.error)) : state,
            receipt.state != SmppState::Enroute, receipt.state == SmppState::Delivered};
}

}  // namespace

Problems checkSendable(const SendJob& job, const ClientSettings& settings) {
    if (const auto valid = validate(settings.credentials); !valid)
        return {valid.error()};
    std::vector<DecodedPdu> pdus;
    for (const std::size_t index : job.remaining()) {
        pdus.push_back(job.segments[index].pdu);
        if (auto written = writeSubmission(pdus.back(), settings, 1); !written)
            return {std::move(written.error()).at({.segment = index + 1})};
    }
    Problems problems;
    toSmppMessages(pdus, settings.source, settings.style, problems);
    return problems;
}

Client::Client(SendJob& job, ClientSettings settings) : Transport(job), m_settings(std::move(settings)) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Client::handleTimeout);
}

/// A transceiver is also offered the account's incoming messages, so it is used only where receipts need it.
void Client::start() {
    for (std::size_t index = 0; index < job().segments.size(); ++index) {
        const JobSegment& each = job().segments[index];
        if (!each.asksForReceipt() || each.status == SendStatus::Skipped ||
            m_settings.receiptWait.count() == 0)
            continue;
        m_bind = SmppCommand::BindTransceiver;
        if (each.lacksReceipt())
            m_receipts.add(each.reference, index);
    }
    connectToServer();
}

void Client::connectToServer() {
    auto* socket = new QTcpSocket;
    // Qt would otherwise hand the password to the web proxy that the environment names.
    socket->setProxy(QNetworkProxy::NoProxy);
    m_link = new SessionLink(socket, m_settings.times, this);
    connect(m_link, &SessionLink::received, this, &Client::handle);
    connect(m_link, &SessionLink::closed, this, &Client::handleClosed);
    connect(socket, &QTcpSocket::connected, m_link,
            [this] { m_sequence = m_link->request(m_bind, writeBind(m_settings.credentials)); });
    socket->connectToHost(m_settings.server.host, m_settings.server.port);
}

void Client::cancel() {
    const bool atOnce = std::exchange(m_cancelled, true);
    if (m_step == Step::Response && atOnce)
        finish(atCurrentSegment(problem::kSendingCancelled()));
    else if (m_step != Step::Response)
        finish(problem::kSendingCancelled());
    if (atOnce && m_link)
        m_link->close();
}

void Client::handle(const Frame& frame) {
    const SmppHeader& header = frame.header;
    if (header.command == SmppCommand::DeliverSm || header.command == SmppCommand::DataSm)
        return handleDelivery(frame);
    if (!isResponse(header.command))
        return m_link->send(writeGenericNack(header.sequence, status::kInvalidCommand));
    // A generic_nack has no sequence number if the peer could not read the request's.
    const bool isNack = header.command == SmppCommand::GenericNack;
    if (header.sequence != m_sequence && (!isNack || header.sequence != 0))
        return;
    const std::uint32_t result =
        isNack && header.status == status::kOk ? status::kUnknownError : header.status;
    const SmppCommand submission = m_settings.style.dataSm ? SmppCommand::DataSm : SmppCommand::SubmitSm;
    if (m_step == Step::Bind && (isNack || header.command == responseTo(m_bind)))
        handleBindResponse(result);
    else if (m_step == Step::Response && (isNack || header.command == responseTo(submission)))
        handleSubmitResponse(result, frame.body());
}

void Client::handleBindResponse(std::uint32_t commandStatus) {
    if (commandStatus == status::kOk) {
        m_link->markBound();
        sendNext();
    } else if (commandStatus == status::kInvalidCommand && m_bind == SmppCommand::BindTransceiver) {
        // SMPP 3.3 has no transceiver. The message can still go, without its receipts.
        m_bind = SmppCommand::BindTransmitter;
        m_link->disconnect(this);
        m_link->close();
        connectToServer();
    } else {
        finish(kBindRefused(smppStatusName(commandStatus)));
    }
}

void Client::sendNext() {
    if (advance()) {
        if (m_cancelled)
            return finish(problem::kSendingCancelled());
        m_throttledFor = {};
        m_step = Step::Pause;
        m_timer.start(m_pause);
        setActivity(SendActivity::Sending);
    } else if (!m_cancelled && !m_receipts.empty() && m_bind == SmppCommand::BindTransceiver) {
        m_step = Step::Receipts;
        m_timer.start(m_settings.receiptWait);
        setActivity(SendActivity::AwaitingReceipts);
    } else {
        finish();
    }
}

void Client::submit() {
    // The link has closed and is about to say so; the segment has certainly not gone.
    if (!m_link->isOpen())
        return;
    m_sequence = m_link->nextSequence();
    const auto octets = writeSubmission(segment().pdu, m_settings, m_sequence);
    if (!octets)
        return finish(atCurrentSegment(octets.error()));
    m_step = Step::Response;
    markHandedOver();
    m_timer.start(m_settings.segmentTimeout);
    m_link->send(*octets);
}

void Client::handleSubmitResponse(std::uint32_t commandStatus, ByteSpan body) {
    m_step = Step::Pause;
    if (commandStatus == status::kOk) {
        const std::string messageId = readMessageId(body);
        if (segment().asksForReceipt())
            m_receipts.add(messageId, current());
        m_pause = m_pause * 3 / 4;
        markSent(messageId);
    }
    for (const Frame& frame : std::exchange(m_earlyReceipts, {}))
        handleDelivery(frame);
    // A slot of segmentSent() may have cancelled.
    if (m_step == Step::Closing)
        return;
    if (commandStatus == status::kThrottled || commandStatus == status::kQueueFull)
        return handleThrottling(commandStatus);
    if (isAboutRecipient(commandStatus))
        skipRecipient(markRefused(kSubmitRefused, smppStatusName(commandStatus)));
    else if (commandStatus != status::kOk)
        return finish(markRefused(kSubmitRefused, smppStatusName(commandStatus)));
    sendNext();
}

void Client::handleThrottling(std::uint32_t commandStatus) {
    markDeferred();
    if (m_cancelled)
        return finish(problem::kSendingCancelled());
    m_pause = std::min(std::max(2 * m_pause, m_settings.firstPause), kMaxPause);
    m_throttledFor += m_pause;
    if (m_throttledFor > m_settings.segmentTimeout)
        return finish(markRefused(kSubmitRefused, smppStatusName(commandStatus)));
    m_timer.start(m_pause);
    setActivity(SendActivity::Throttled);
}

/// What is not a receipt for this job is refused for now, so that the service centre keeps it for the program
/// that it is meant for.
void Client::handleDelivery(const Frame& frame) {
    const auto message = readSmppMessage(frame.octets);
    const auto receipt = message ? receiptIn(*message) : std::nullopt;
    const auto index = receipt ? m_receipts.find(printable(receipt->messageId)) : std::nullopt;
    if (!index) {
        if (receipt && m_step == Step::Response && m_earlyReceipts.size() < kMaxEarlyReceipts)
            m_earlyReceipts.push_back(frame);
        else
            m_link->send(writeEmptyResponse(frame.header, status::kTryLater));
        return;
    }
    m_link->send(writeResponse(frame.header, {}));
    Receipt outcome = toReceipt(*receipt);
    if (const auto& known = job().segments[*index].receipt; known && known->isFinal && !outcome.isFinal)
        return;
    if (outcome.isFinal)
        m_receipts.markFinal(*index);
    addReceipt(*index, std::move(outcome));
    if (m_step == Step::Receipts && m_receipts.empty())
        finish();
}

void Client::handleTimeout() {
    if (m_step == Step::Pause)
        submit();
    else if (m_step == Step::Response)
        finish(atCurrentSegment(kNoResponse()));
    else
        finish();
}

void Client::handleClosed(const std::optional<Phrase>& fault) {
    const Phrase reason = fault.value_or(say("Smpp", "it ended the session")());
    if (m_step == Step::Bind)
        addFailure(kCannotBind(reason));
    else if (m_step == Step::Pause || m_step == Step::Response)
        addFailure(atCurrentSegment(kLinkLost(reason)));
    m_step = Step::Closing;
    m_timer.stop();
    setActivity(SendActivity::Idle);
}

void Client::finish(std::optional<Problem> failure) {
    if (std::exchange(m_step, Step::Closing) == Step::Closing)
        return;
    m_timer.stop();
    if (failure)
        addFailure(std::move(*failure));
    if (m_link)
        m_link->unbind();
    else
        QTimer::singleShot(0, this, [this] { setActivity(SendActivity::Idle); });
}

}  // namespace ems::smpp
