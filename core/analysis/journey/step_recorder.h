#pragma once

#include "core/analysis/journey/journey.h"
#include "core/sms/wrappers/relay.h"

#include <chrono>

namespace ems::journey {

/// Keeps the steps of a journey and its clock, and writes the octets of each step. A step that is returned is
/// valid until the next is added.
class StepRecorder {
public:
    /// `center` stands in RP-DATA for a PDU that names no service centre.
    StepRecorder(const JourneyScenario& scenario, std::optional<Address> center);

    const Timestamp& now() const { return m_now; }
    void wait(std::chrono::seconds time);
    void waitUntil(const Timestamp& time) { m_now = time; }

    JourneyStep& addStep(JourneyParty from, JourneyParty to, Phrase title, Phrase explanation,
                         std::string_view clause);

    /// Each PDU takes one second, which also makes the service centre's time stamps unique.
    JourneyStep& send(JourneyParty from, JourneyParty to, const Pdu& pdu, Phrase detail, Phrase explanation,
                      std::string_view clause = {});
    /// The same for octets that are written already, behind an SMSC prefix.
    JourneyStep& send(JourneyParty from, JourneyParty to, const DecodedPdu& pdu, Phrase detail,
                      Phrase explanation, std::string_view clause = {});

    /// Sends one of the two reports, in answer to the PDU before it.
    JourneyStep& report(JourneyParty from, JourneyParty to, const Pdu& pdu, std::optional<std::uint8_t> cause,
                        Phrase explanation, std::string_view clause = {});
    JourneyStep& answerFromCenter(JourneyParty to, const Timestamp& acceptedAt, Phrase explanation,
                                  std::optional<std::uint8_t> cause = {});
    void acknowledge(JourneyParty from, Phrase explanation);

    /// The receiver says that it has room again. Only the relay layer has messages for that.
    void announceMemory();

    std::vector<JourneyStep> takeSteps() { return std::move(m_steps); }

private:
    void putInRelayMessage(JourneyStep& step, RelayMessage message);

    Timestamp m_now;
    bool m_showRelay;
    std::optional<Address> m_center;
    std::uint8_t m_relayReference = 0;  ///< Of the last request, which its answer repeats.
    std::vector<JourneyStep> m_steps;
};

}  // namespace ems::journey
