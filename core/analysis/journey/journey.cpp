#include "core/analysis/journey/journey.h"

#include "core/analysis/journey/parties.h"
#include "core/analysis/journey/simulator.h"
#include "core/sms/planner/plan.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems::journey {

namespace {

constexpr ProblemKind kNotSubmitted{"not-a-submit", Severity::Error, "9.2.2.2",
                                    say("Journey", "A journey starts with an SMS-SUBMIT, and this is: %1.")};

void addOnce(Envelope& envelope, const Element& element) {
    if (std::ranges::none_of(envelope.elements,
                             [&](const ExtraElement& each) { return ieiOf(each.element) == ieiOf(element); }))
        envelope.elements.push_back({element, true});
}

void applyScenario(Envelope& envelope, const JourneyScenario& scenario) {
    PduHead& head = envelope.head;
    if (head.address.value.empty())
        head.address = parseAddress(kReceiverNumber);
    if (!head.smsc)
        head.smsc = parseAddress(kCenterNumber);
    head.statusReport = scenario.waitOutcome == WaitOutcome::CancelReport ||
                        (scenario.statusReport && scenario.waitOutcome != WaitOutcome::EnableReport);
    head.replyPath = head.replyPath || scenario.reply == ReplyMode::ByPath;
    if (scenario.reply == ReplyMode::ToAddress)
        addOnce(envelope, ReplyAddress{parseAddress(kReplyNumber)});
    if (scenario.dataRequest)
        addOnce(envelope, DataRequest{});
}

/// The centre and the handsets know only what they read from the PDUs.
Result<std::vector<Pdu>> submitsOf(const Message& message) {
    const Plan plan = planMessage(message);
    if (plan.segments.empty())
        return fail(*std::ranges::find(plan.problems, Severity::Error, &Problem::severity));
    std::vector<Pdu> submits;
    submits.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments)
        submits.push_back(readPdu(segment.pdu, {.smsc = true, .type = PduType::Submit}).pdu.value());
    return submits;
}

}  // namespace

DecodedPdu JourneyStep::read(Explain explain) const {
    if (relay.empty())
        return readPdu(pdu, decodeOptions, explain);
    DecodedPdu decoded = readWrapped(relay, {.wrapper = Wrapper::Relay}, explain);
    // Such a step is meant to hold no message.
    if (pdu.empty())
        decoded.problems.clear();
    return decoded;
}

SourceText nameOf(JourneyParty party) {
    constexpr std::array kNames{say("Journey", "Sender"), say("Journey", "Service centre"),
                                say("Journey", "Receiver"), say("Journey", "Reply address"),
                                say("Journey", "Network")};
    return kNames[std::to_underlying(party)];
}

Result<std::vector<JourneyStep>> simulateJourney(Message message, const JourneyScenario& scenario) {
    if (const PduType type = message.envelope.head.type(); type != PduType::Submit)
        return fail((isTpdu(type) ? kNotSubmitted : problem::kNotShortMessage)(nameOf(type)));
    applyScenario(message.envelope, scenario);
    auto submits = submitsOf(message);
    if (!submits)
        return fail(std::move(submits.error()));
    return runSimulator(std::move(*submits), scenario);
}

}  // namespace ems::journey
