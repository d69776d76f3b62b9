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

constexpr ProblemKind kScenarioUnmet{
    "not-in-pdus", Severity::Error, "",
    say("Journey", "The PDUs go as they are, and lack what this journey needs: %1.")};
constexpr ProblemKind kJourneyTooLong{"too-many-pdus", Severity::Error, "",
                                      say("Journey", "A journey takes at most %1 PDUs.")};

constexpr std::size_t kMaxJourneyPdus = 1000;
constexpr SourceText kPartLabel = say("Journey", "part %1 of %2");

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
Result<std::vector<Submission>> submissionsOf(const Message& message) {
    const Plan plan = planMessage(message);
    if (plan.segments.empty())
        return fail(*std::ranges::find(plan.problems, Severity::Error, &Problem::severity));
    std::vector<Submission> submissions;
    submissions.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments)
        submissions.push_back({readPdu(segment.pdu, {.smsc = true, .type = PduType::Submit}),
                               plan.segments.size() == 1
                                   ? Phrase{}
                                   : kPartLabel(submissions.size() + 1, plan.segments.size())});
    return submissions;
}

/// `number` is its place among `count` PDUs, from 1.
Result<Submission> submissionOf(const DecodedPdu& given, std::size_t number, std::size_t count) {
    const auto plain = withoutWrapper(given);
    if (!plain)
        return fail(plain.error());
    Bytes octets = plain->hasSmsc ? Bytes() : Bytes(1);
    append(octets, plain->octets);
    Submission submission{readPdu(std::move(octets), {.smsc = true, .type = PduType::Submit})};
    if (const Concatenation* concatenation = given.concatenation())
        submission.label = kPartLabel(concatenation->sequence, concatenation->total);
    else if (count > 1)
        submission.label = say("Journey", "PDU %1")(number);
    return submission;
}

/// The field or element that the scenario needs and `first` lacks; else empty.
Phrase lackOf(const Pdu& first, const JourneyScenario& scenario) {
    if (scenario.reply == ReplyMode::ByPath && !first.head.replyPath)
        return verbatim("TP-RP");
    if (scenario.waitOutcome == WaitOutcome::CancelReport && !first.head.statusReport)
        return verbatim("TP-SRR");
    if (scenario.reply == ReplyMode::ToAddress && !lastOf<ReplyAddress>(first.userData.header))
        return nameOf(Iei::ReplyAddress)();
    if (scenario.dataRequest && !lastOf<DataRequest>(first.userData.header))
        return nameOf(Iei::DataRequest)();
    return {};
}

Problem notASubmit(PduType type) {
    return (isTpdu(type) ? kNotSubmitted : problem::kNotShortMessage)(nameOf(type));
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
        return fail(notASubmit(type));
    applyScenario(message.envelope, scenario);
    auto submissions = submissionsOf(message);
    if (!submissions)
        return fail(std::move(submissions.error()));
    return runSimulator(std::move(*submissions), scenario);
}

Result<std::vector<JourneyStep>> simulateJourney(std::span<const DecodedPdu> pdus,
                                                 const JourneyScenario& scenario) {
    std::vector<Submission> submissions;
    for (std::size_t index = 0; index < pdus.size(); ++index) {
        if (pdus[index].type != PduType::Submit)
            continue;
        if (submissions.size() == kMaxJourneyPdus)
            return fail(kJourneyTooLong(kMaxJourneyPdus));
        auto submission = submissionOf(pdus[index], index + 1, pdus.size());
        if (!submission)
            return fail(std::move(submission.error()));
        submissions.push_back(std::move(*submission));
    }
    if (submissions.empty())
        return pdus.empty() ? Result<std::vector<JourneyStep>>() : fail(notASubmit(pdus.front().type));
    if (const auto& first = submissions.front().decoded.pdu)
        if (Phrase lack = lackOf(*first, scenario); !lack.empty())
            return fail(kScenarioUnmet(std::move(lack)));
    return runSimulator(std::move(submissions), scenario);
}

Result<std::vector<JourneyStep>> simulateJourneyOf(const JourneyInput& input,
                                                   const JourneyScenario& scenario) {
    return std::visit([&scenario](const auto& sent) { return simulateJourney(sent, scenario); }, input);
}

}  // namespace ems::journey
