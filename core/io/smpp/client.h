#pragma once

#include "core/io/send_job/transport.h"
#include "core/io/smpp/awaited_receipts.h"
#include "core/io/smpp/endpoint.h"
#include "core/io/smpp/session_link.h"
#include "core/sms/wrappers/smpp_segments.h"

namespace ems::smpp {

struct ClientSettings {
    Endpoint server;  ///< There is no default.
    Credentials credentials;
    Address source;  ///< If it is empty, the service centre chooses.
    SmppStyle style;

    LinkTimes times;
    /// For the answer to one segment, and for the throttling of one to end.
    std::chrono::milliseconds segmentTimeout = std::chrono::seconds(120);
    /// After the first throttling. The pause doubles with each further one, and shrinks with each success.
    std::chrono::milliseconds firstPause = std::chrono::milliseconds(500);
    /// After the last segment, for the receipts that were asked for.
    std::chrono::milliseconds receiptWait = std::chrono::seconds(30);
};

/// An error for what SMPP cannot carry of the remaining segments, and a warning for each field that it drops.
Problems checkSendable(const SendJob& job, const ClientSettings& settings);

/// Binds to a service centre, submits a job, and waits for its receipts.
class Client : public Transport {
    Q_OBJECT

public:
    Client(SendJob& job, ClientSettings settings);

    void start() override;
    void cancel() override;

private:
    /// What the client is waiting for.
    enum class Step : std::uint8_t { Bind, Pause, Response, Receipts, Closing };

    void connectToServer();
    void handle(const Frame& frame);
    void handleBindResponse(std::uint32_t commandStatus);
    void handleSubmitResponse(std::uint32_t commandStatus, ByteSpan body);
    void handleThrottling(std::uint32_t commandStatus);
    void handleDelivery(const Frame& frame);
    void handleTimeout();
    void handleClosed(const std::optional<Phrase>& fault);
    void sendNext();
    void submit();
    void finish(std::optional<Problem> failure = {});

    ClientSettings m_settings;
    SessionLink* m_link = nullptr;
    SmppCommand m_bind = SmppCommand::BindTransmitter;
    Step m_step = Step::Bind;
    std::uint32_t m_sequence = 0;  ///< Of the request that awaits its response.
    QTimer m_timer;
    std::chrono::milliseconds m_pause{0};         ///< Before each segment.
    std::chrono::milliseconds m_throttledFor{0};  ///< The pauses of the current segment.
    AwaitedReceipts m_receipts;
    std::vector<Frame> m_earlyReceipts;  ///< They may be about the segment whose response is still to come.
    bool m_cancelled = false;
};

}  // namespace ems::smpp
