#pragma once

#include "core/io/modem/sender.h"
#include "core/io/smpp/client.h"

#include <memory>
#include <variant>

namespace ems {

using Connection = std::variant<modem::ModemSettings, smpp::ClientSettings>;

/// The device, or the host and port.
QString nameOf(const Connection& connection);

/// An error for what the connection cannot send of the remaining segments, and a warning for each field that
/// it would drop.
Problems checkSendable(const SendJob& job, const Connection& connection);

/// Sends a job through a modem or over SMPP, for the window and for emsc. It works from the event loop, and
/// never blocks it.
class Sender : public QObject {
    Q_OBJECT

public:
    explicit Sender(SendJob job, QObject* parent = nullptr);

    /// Sends job().remaining(), so a second start is a retry. finished() is always emitted, but never from
    /// within this call.
    void start(const Connection& connection);

    /// Stops as soon as the result of the current segment is known. A second call stops immediately.
    void cancel();

    SendActivity activity() const { return m_transport ? m_transport->activity() : SendActivity::Idle; }
    bool running() const { return activity() != SendActivity::Idle; }
    /// The index of the segment under way.
    std::optional<std::size_t> current() const;
    const SendJob& job() const { return m_job; }

    /// After finished(), why some segments were not sent: each refused recipient, and what ended the attempt.
    std::span<const Problem> failures() const;
    /// The last of these.
    std::optional<Problem> failure() const;

Q_SIGNALS:
    void activityChanged();
    void segmentSent(std::size_t index);
    void segmentRefused(std::size_t index);
    void receiptArrived(std::size_t index);
    void finished();

private:
    SendJob m_job;
    std::unique_ptr<Transport> m_transport;
};

}  // namespace ems
