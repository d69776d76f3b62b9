#include "core/io/send/sender.h"

#include "core/base/bytes/overloaded.h"

namespace ems {

namespace {

std::unique_ptr<Transport> makeTransport(SendJob& job, const Connection& connection) {
    if (const auto* settings = std::get_if<modem::ModemSettings>(&connection))
        return std::make_unique<modem::ModemSender>(job, *settings);
    return std::make_unique<smpp::Client>(job, std::get<smpp::ClientSettings>(connection));
}

}  // namespace

QString nameOf(const Connection& connection) {
    return std::visit(
        Overloaded{[](const modem::ModemSettings& settings) { return settings.device; },
                   [](const smpp::ClientSettings& settings) { return toString(settings.server); }},
        connection);
}

Problems checkSendable(const SendJob& job, const Connection& connection) {
    const auto* settings = std::get_if<smpp::ClientSettings>(&connection);
    return settings ? smpp::checkSendable(job, *settings) : modem::checkSendable(job);
}

Sender::Sender(SendJob job, QObject* parent) : QObject(parent), m_job(std::move(job)) {}

void Sender::start(const Connection& connection) {
    if (running())
        return;
    // This may be running within the last signal of the previous attempt.
    if (m_transport)
        m_transport.release()->deleteLater();
    m_transport = makeTransport(m_job, connection);
    connect(m_transport.get(), &Transport::segmentSent, this, &Sender::segmentSent);
    connect(m_transport.get(), &Transport::segmentRefused, this, &Sender::segmentRefused);
    connect(m_transport.get(), &Transport::receiptArrived, this, &Sender::receiptArrived);
    connect(m_transport.get(), &Transport::activityChanged, this, [this] {
        Q_EMIT activityChanged();
        if (!running())
            Q_EMIT finished();
    });
    if (m_job.remaining().empty())
        m_transport->cancel();
    else
        m_transport->start();
}

void Sender::cancel() {
    if (running())
        m_transport->cancel();
}

std::optional<std::size_t> Sender::current() const {
    if (activity() != SendActivity::Sending && activity() != SendActivity::Throttled)
        return std::nullopt;
    return m_transport->current();
}

std::span<const Problem> Sender::failures() const {
    return m_transport ? m_transport->failures() : std::span<const Problem>();
}

std::optional<Problem> Sender::failure() const {
    return failures().empty() ? std::nullopt : std::optional(failures().back());
}

}  // namespace ems
