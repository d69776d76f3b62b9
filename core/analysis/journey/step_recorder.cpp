#include "core/analysis/journey/step_recorder.h"

#include "core/analysis/journey/clock.h"
#include "core/sms/tpdu/outcomes.h"

#include <utility>

namespace ems::journey {

StepRecorder::StepRecorder(const JourneyScenario& scenario, std::optional<Address> center)
    : m_now(scenario.start), m_showRelay(scenario.relay), m_center(std::move(center)) {}

void StepRecorder::wait(std::chrono::seconds time) {
    m_now = addSeconds(m_now, time);
}

JourneyStep& StepRecorder::addStep(JourneyParty from, JourneyParty to, Phrase title, Phrase explanation,
                                   std::string_view clause) {
    m_steps.push_back({m_now, from, to, std::move(title), std::move(explanation), clause});
    return m_steps.back();
}

JourneyStep& StepRecorder::send(JourneyParty from, JourneyParty to, const Pdu& pdu, Phrase detail,
                                Phrase explanation, std::string_view clause) {
    // Cannot fail: its fields have been written before, and it is far below the size limit.
    const DecodedPdu written{.octets = writePdu(pdu).value(), .pdu = pdu, .type = pdu.head.type()};
    return send(from, to, written, std::move(detail), std::move(explanation), clause);
}

JourneyStep& StepRecorder::send(JourneyParty from, JourneyParty to, const DecodedPdu& pdu, Phrase detail,
                                Phrase explanation, std::string_view clause) {
    const PduTraits& traits = traitsOf(pdu.type);
    JourneyStep& step =
        addStep(from, to, traits.name(), std::move(explanation), clause.empty() ? traits.clause : clause);
    step.pdu = pdu.octets;
    step.detail = std::move(detail);
    step.decodeOptions = {.smsc = true, .type = pdu.type};
    if (m_showRelay)
        putInRelayMessage(step, relayMessageFor(pdu, 0));
    wait(std::chrono::seconds(1));
    return step;
}

JourneyStep& StepRecorder::report(JourneyParty from, JourneyParty to, const Pdu& pdu,
                                  std::optional<std::uint8_t> cause, Phrase explanation,
                                  std::string_view clause) {
    JourneyStep& step = send(from, to, pdu, cause ? failureCauseName(*cause) : say("Journey", "accepted")(),
                             std::move(explanation), clause);
    step.decodeOptions.rpError = cause.has_value();
    return step;
}

JourneyStep& StepRecorder::answerFromCenter(JourneyParty to, const Timestamp& acceptedAt, Phrase explanation,
                                            std::optional<std::uint8_t> cause) {
    return report(JourneyParty::Center, to, {.head = {SubmitReport{cause, acceptedAt}}}, cause,
                  std::move(explanation));
}

void StepRecorder::acknowledge(JourneyParty from, Phrase explanation) {
    report(from, JourneyParty::Center, {.head = {DeliverReport{}}}, {}, std::move(explanation));
}

void StepRecorder::announceMemory() {
    if (!m_showRelay)
        return;
    putInRelayMessage(addStep(JourneyParty::Receiver, JourneyParty::Network, {},
                              say("Journey", "The receiver tells the network that it has room again.")(),
                              "9.3.2.6"),
                      {RelayType::MemoryAvailable, Direction::FromHandset});
    putInRelayMessage(addStep(JourneyParty::Network, JourneyParty::Receiver, {},
                              say("Journey", "The network confirms that, under the same reference.")(),
                              "9.3.2.3"),
                      {RelayType::Ack, Direction::ToHandset});
}

void StepRecorder::putInRelayMessage(JourneyStep& step, RelayMessage message) {
    const bool isAnswer = message.type == RelayType::Ack || message.type == RelayType::Error;
    message.reference = isAnswer ? m_relayReference : ++m_relayReference;
    if (!message.center)
        message.center = m_center;
    // A PDU that was edited by hand may fit no relay message, and is then shown bare.
    step.relay = writeRelayMessage(message).value_or(Bytes());
    if (step.relay.empty())
        return;
    const std::string name(nameOf(message.type));
    step.title =
        step.title.empty() ? verbatim(name) : SourceText{.source = "%1 (%2)"}(name, std::move(step.title));
}

}  // namespace ems::journey
