#include "core/analysis/journey/journey.h"

#include "core/analysis/journey/clock.h"
#include "core/sms/planner/plan.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/outcomes.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems::journey {

namespace {

using namespace std::chrono_literals;

// 9.2.3.15 and 9.2.3.22.
constexpr std::uint8_t kReceivedBySme = 0x00;
constexpr std::uint8_t kNoResponse = 0x22;
constexpr std::uint8_t kErrorInSme = 0x25;
constexpr std::uint8_t kNoMoreAttempts = 0x40;
constexpr std::uint8_t kValidityExpired = 0x46;
constexpr std::uint8_t kDeletedBySender = 0x47;
constexpr std::uint8_t kDuplicateCause = 0xC5;
constexpr std::uint8_t kMemoryCause = 0xD3;

// Numbers reserved for fictional use.
constexpr std::string_view kReceiverNumber = "+15555550100";
constexpr std::string_view kSenderNumber = "+15555550123";
constexpr std::string_view kReplyNumber = "+15555550177";
constexpr std::string_view kCenterNumber = "+15555550199";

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
    head.statusReport = scenario.statusReport;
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

bool wantsReport(const Pdu& submit, std::uint8_t status) {
    const auto control = lastOf<SmscControl>(submit.userData.header);
    const StatusClass outcome = classOfStatus(status);
    if (!submit.head.statusReport || !control)
        return submit.head.statusReport && outcome != StatusClass::StillTrying;
    const std::array wanted{control->completed, control->stillTrying, control->permanentError,
                            control->givenUp};
    return wanted[std::to_underlying(outcome)];
}

class JourneySimulator {
public:
    JourneySimulator(std::vector<Pdu> submits, const JourneyScenario& scenario)
        : m_submits(std::move(submits)), m_scenario(scenario), m_now(scenario.start) {}

    std::vector<JourneyStep> run() && {
        for (std::size_t part = 0; part < m_submits.size(); ++part)
            submit(part);
        const bool deliveryBlocked =
            m_scenario.obstacle != DeliveryObstacle::None || m_scenario.waitOutcome != WaitOutcome::Alert;
        if (hasExpired())
            expire();
        else if (!deliveryBlocked || waitForReceiver())
            deliverAll();
        return std::move(m_steps);
    }

private:
    const Submit& submitted(std::size_t part) const { return std::get<Submit>(m_submits[part].head.kind); }
    const PduHead& firstHead() const { return m_submits.front().head; }
    Timestamp expiry() const { return expiryOf(submitted(0).validity, m_acceptedAt.front()); }
    bool hasExpired() const { return secondsBetween(m_now, expiry()) < 0s; }

    JourneyStep& addStep(JourneyParty from, JourneyParty to, Phrase title, Phrase explanation,
                         std::string_view clause) {
        m_steps.push_back({m_now, from, to, std::move(title), std::move(explanation), clause});
        return m_steps.back();
    }

    /// Each PDU takes one second, which also makes the service centre's time stamps unique.
    JourneyStep& send(JourneyParty from, JourneyParty to, const Pdu& pdu, Phrase detail, Phrase explanation,
                      std::string_view clause = {}) {
        const PduTraits& traits = traitsOf(pdu.head.type());
        JourneyStep& step =
            addStep(from, to, traits.name(), std::move(explanation), clause.empty() ? traits.clause : clause);
        // Cannot fail: the PDU has been encoded before, or is far below the size limit.
        step.pdu = writePdu(pdu).value();
        step.detail = std::move(detail);
        step.decodeOptions = {.smsc = true, .type = pdu.head.type()};
        m_now = addSeconds(m_now, 1s);
        return step;
    }

    Phrase partLabel(std::size_t part) const {
        return m_submits.size() == 1 ? Phrase{} : say("Journey", "part %1 of %2")(part + 1, m_submits.size());
    }

    JourneyStep& report(JourneyParty from, JourneyParty to, const Pdu& pdu, std::optional<std::uint8_t> cause,
                        Phrase explanation, std::string_view clause = {}) {
        JourneyStep& step =
            send(from, to, pdu, cause ? failureCauseName(*cause) : say("Journey", "accepted")(),
                 std::move(explanation), clause);
        step.decodeOptions.rpError = cause.has_value();
        return step;
    }

    JourneyStep& answerFromCenter(JourneyParty to, const Timestamp& acceptedAt, Phrase explanation,
                                  std::optional<std::uint8_t> cause = {}) {
        return report(JourneyParty::Center, to, {.head = {SubmitReport{cause, acceptedAt}}}, cause,
                      std::move(explanation));
    }

    void acknowledge(JourneyParty from, Phrase explanation) {
        report(from, JourneyParty::Center, {.head = {DeliverReport{}}}, {}, std::move(explanation));
    }

    void submit(std::size_t part) {
        m_acceptedAt.push_back(m_now);
        send(JourneyParty::Sender, JourneyParty::Center, m_submits[part], partLabel(part),
             say("Journey", "The sender hands it to the service centre, under reference %1.")(
                 submitted(part).messageReference));
        JourneyStep& answer = answerFromCenter(JourneyParty::Sender, m_acceptedAt.back(),
                                               say("Journey", "The centre has stored it, and says when.")());
        if (!m_scenario.duplicate || part > 0)
            return;
        answer.lost = true;
        answer.explanation =
            say("Journey", "The centre has stored it, but this answer is lost on the way.")();
        Pdu duplicateSubmit = m_submits[part];
        std::get<Submit>(duplicateSubmit.head.kind).rejectDuplicates = true;
        send(JourneyParty::Sender, JourneyParty::Center, duplicateSubmit, say("Journey", "again")(),
             say("Journey", "With no answer the sender repeats it, with the same reference and TP-RD set.")(),
             "9.2.3.6");
        answerFromCenter(
            JourneyParty::Sender, m_acceptedAt.back(),
            say("Journey", "The centre holds it already and rejects the copy, so it arrives only once.")(),
            kDuplicateCause)
            .clause = "9.2.3.25";
    }

    /// Turns an SMS-SUBMIT into an SMS-DELIVER: the user data is unchanged, and the address becomes the
    /// sender's.
    static Pdu deliveryOf(Pdu submit, const Address& origin, const Timestamp& acceptedAt, bool more) {
        submit.head.kind = Deliver{acceptedAt, more};
        submit.head.address = origin;
        return submit;
    }

    JourneyStep& attemptDelivery(std::size_t part, Phrase explanation) {
        return send(JourneyParty::Center, JourneyParty::Receiver,
                    deliveryOf(m_submits[part], parseAddress(kSenderNumber), m_acceptedAt[part],
                               part + 1 < m_submits.size()),
                    partLabel(part), std::move(explanation));
    }

    void sendStatusReport(std::size_t part, std::uint8_t status, const Timestamp& discharged) {
        const PduHead& head = m_submits[part].head;
        if (!wantsReport(m_submits[part], status))
            return;
        const StatusReport outcome{submitted(part).messageReference, status, m_acceptedAt[part], discharged};
        send(JourneyParty::Center, JourneyParty::Sender, {.head = {outcome, head.smsc, head.address}},
             statusName(status),
             say("Journey",
                 "The sender asked what becomes of reference %1, and is told.")(outcome.messageReference));
        acknowledge(JourneyParty::Sender,
                    say("Journey", "The sender acknowledges the status report, as it would a message.")());
    }

    void sendStatusReports(std::uint8_t status) {
        const Timestamp discharged = m_now;
        for (std::size_t part = 0; part < m_submits.size(); ++part)
            sendStatusReport(part, status, discharged);
    }

    /// Returns the TP-ST value of the temporary error.
    std::uint8_t failToDeliver() {
        if (m_scenario.obstacle != DeliveryObstacle::MemoryFull) {
            attemptDelivery(0, say("Journey",
                                   "The receiver is switched off. The network notes that this centre has "
                                   "a message waiting.")())
                .lost = true;
            return kNoResponse;
        }
        attemptDelivery(0, say("Journey", "The centre tries to deliver it.")());
        report(JourneyParty::Receiver, JourneyParty::Center, {.head = {DeliverReport{kMemoryCause}}},
               kMemoryCause,
               say("Journey",
                   "The receiver has no room. The network notes that this centre has a message waiting.")(),
               "9.2.3.22");
        return kErrorInSme;
    }

    /// Returns true if the message can eventually be delivered.
    bool waitForReceiver() {
        const std::uint8_t status = failToDeliver();
        if (const auto* enhanced = std::get_if<EnhancedValidity>(&submitted(0).validity);
            enhanced && enhanced->singleShot) {
            addStep(JourneyParty::Center, JourneyParty::Center, say("Journey", "Given up")(),
                    say("Journey", "The sender asked for a single attempt.")(), "9.2.3.12.3");
            sendStatusReports(status | kNoMoreAttempts);
            return false;
        }
        sendStatusReports(status);
        if (m_scenario.waitOutcome == WaitOutcome::Expiry || hasExpired()) {
            expire();
            return false;
        }
        m_now = addSeconds(m_now, std::min<std::chrono::seconds>(10min, secondsBetween(m_now, expiry()) / 2));
        if (m_scenario.waitOutcome == WaitOutcome::Deletion) {
            deleteAll();
            return false;
        }
        addStep(
            JourneyParty::Receiver, JourneyParty::Center, say("Journey", "Alert")(),
            m_scenario.obstacle == DeliveryObstacle::MemoryFull
                ? say("Journey",
                      "The receiver has room again, and the network alerts the centre. This is no TPDU.")()
                : say("Journey",
                      "The receiver is back, and the network alerts the centre. This is no TPDU.")(),
            "3.2.7");
        return true;
    }

    void expire() {
        if (!hasExpired())
            m_now = expiry();
        addStep(JourneyParty::Center, JourneyParty::Center, say("Journey", "Validity ends")(),
                say("Journey", "The message has waited as long as it may, and the centre drops it.")(),
                "9.2.3.12");
        sendStatusReports(kValidityExpired);
    }

    void deleteAll() {
        std::uint8_t reference = submitted(m_submits.size() - 1).messageReference;
        for (std::size_t part = 0; part < m_submits.size(); ++part) {
            const SmsCommand command{++reference, CommandType::Delete, submitted(part).messageReference};
            const Timestamp asked = m_now;
            send(JourneyParty::Sender, JourneyParty::Center,
                 {{command, firstHead().smsc, firstHead().address}, kCommandDcs}, say("Journey", "delete")(),
                 say("Journey",
                     "The sender takes back what it sent under reference %1.")(command.messageNumber),
                 "9.2.3.19");
            answerFromCenter(JourneyParty::Sender, asked, say("Journey", "The centre has deleted it.")());
            sendStatusReport(part, kDeletedBySender, asked);
        }
    }

    void deliverAll() {
        for (std::size_t part = 0; part < m_submits.size(); ++part) {
            attemptDelivery(part, say("Journey",
                                      "The centre passes the user data on, with the sender's address and "
                                      "the time when it took it.")());
            const Timestamp arrived = m_now;
            if (lastOf<DataRequest>(m_submits[part].userData.header))
                answerDataRequest();
            else
                acknowledge(JourneyParty::Receiver, say("Journey", "The receiver has stored it.")());
            sendStatusReport(part, kReceivedBySme, arrived);
        }
        if (m_scenario.reply != ReplyMode::None)
            reply();
    }

    void answerDataRequest() {
        const DataFormats formats{{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}};
        report(
            JourneyParty::Receiver, JourneyParty::Center,
            {.head = {DeliverReport{}}, .userData = {{formats}, {}}}, {},
            say("Journey",
                "The receiver answers the data request with the formats of extended object that it has.")(),
            "9.2.3.24.10.1.18");
    }

    void reply() {
        m_now = addSeconds(m_now, 1min);
        const auto replyAddress = lastOf<ReplyAddress>(m_submits.front().userData.header);
        const bool byPath = firstHead().replyPath;
        Pdu answer{.head = {Submit{}, byPath ? firstHead().smsc : std::nullopt,
                            replyAddress ? replyAddress->address : parseAddress(kSenderNumber)}};
        TextCodec().encode(u"Thanks!", answer.userData.body);
        const Timestamp acceptedAt = m_now;
        JourneyStep& step = send(
            JourneyParty::Receiver, JourneyParty::Center, answer, say("Journey", "reply")(),
            say("Journey", "The receiver replies to the sender, through its own default centre.")(), "D.6");
        if (replyAddress) {
            step.explanation = say(
                "Journey", "The reply goes to %1, as the reply address element asks, and not to the sender.")(
                toString(replyAddress->address));
            step.clause = "9.2.3.24.10.1.17";
        } else if (byPath) {
            step.explanation = say("Journey", "TP-RP was set, so the reply goes through the sender's centre, "
                                              "which is named before the TPDU.")();
        }
        answerFromCenter(JourneyParty::Receiver, acceptedAt,
                         say("Journey", "The centre has stored it, and says when.")());
        const JourneyParty target = replyAddress ? JourneyParty::ReplyAddress : JourneyParty::Sender;
        send(JourneyParty::Center, target, deliveryOf(answer, firstHead().address, acceptedAt, false),
             say("Journey", "reply")(), say("Journey", "The reply arrives like any other message.")());
        acknowledge(target, say("Journey", "The reply is stored.")());
    }

    std::vector<Pdu> m_submits;
    JourneyScenario m_scenario;
    Timestamp m_now;
    std::vector<Timestamp> m_acceptedAt;  ///< When the service centre accepted each part.
    std::vector<JourneyStep> m_steps;
};

}  // namespace

SourceText nameOf(JourneyParty party) {
    constexpr std::array kNames{say("Journey", "Sender"), say("Journey", "Service centre"),
                                say("Journey", "Receiver"), say("Journey", "Reply address")};
    return kNames[std::to_underlying(party)];
}

Result<std::vector<JourneyStep>> simulateJourney(Message message, const JourneyScenario& scenario) {
    if (const PduType type = message.envelope.head.type(); type != PduType::Submit)
        return fail((isTpdu(type) ? kNotSubmitted : problem::kNotShortMessage)(nameOf(type)));
    applyScenario(message.envelope, scenario);
    auto submits = submitsOf(message);
    if (!submits)
        return fail(std::move(submits.error()));
    return JourneySimulator(std::move(*submits), scenario).run();
}

}  // namespace ems::journey
