#include "core/analysis/journey/simulator.h"

#include "core/analysis/journey/clock.h"
#include "core/analysis/journey/parties.h"
#include "core/analysis/journey/step_recorder.h"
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
constexpr std::uint8_t kProtocolCause = 0x8F;
constexpr std::uint8_t kUnsupportedCause = 0xB0;
constexpr std::uint8_t kDuplicateCause = 0xC5;
constexpr std::uint8_t kMemoryCause = 0xD3;

// 9.2.3.9.
constexpr std::uint8_t kTriggerProtocol = 0x48;

struct CommandTexts {
    CommandType type;
    SourceText detail;
    SourceText request;
    SourceText answer;
};

/// In the order of WaitOutcome, from Deletion.
constexpr auto kCommandTexts = std::to_array<CommandTexts>({
    {CommandType::Delete, say("Journey", "delete"),
     say("Journey", "The sender takes back what it sent under reference %1."),
     say("Journey", "The centre has deleted it.")},
    {CommandType::Enquiry, say("Journey", "enquiry"),
     say("Journey", "The sender asks what has become of reference %1."),
     say("Journey", "The centre has found it, and will report.")},
    {CommandType::CancelStatusReport, say("Journey", "cancel report"),
     say("Journey", "The sender no longer wants a status report on reference %1."),
     say("Journey", "The centre will send none.")},
    {CommandType::EnableStatusReport, say("Journey", "enable report"),
     say("Journey", "The sender now wants a status report on reference %1."),
     say("Journey", "The centre will send one.")},
});

class JourneySimulator : StepRecorder {
public:
    JourneySimulator(const Address& center, const JourneyScenario& scenario)
        : StepRecorder(scenario, center), m_scenario(scenario) {}

    std::vector<JourneyStep> run(std::vector<Submission> submissions) && {
        for (Submission& submission : submissions) {
            if (!isAcceptable(submission.decoded)) {
                refuse(submission);
            } else if (submission.decoded.pdu->head.protocol == kTriggerProtocol) {
                discardTrigger(submission);
                break;
            } else {
                submit(std::move(submission));
            }
        }
        if (m_submits.empty())
            return takeSteps();
        const bool deliveryBlocked = m_scenario.obstacle == DeliveryObstacle::MemoryFull
                                         ? handlingWithoutMemory(m_submits.front()).empty()
                                         : m_scenario.obstacle != DeliveryObstacle::None ||
                                               m_scenario.waitOutcome != WaitOutcome::Alert;
        if (hasExpired())
            expire();
        else if (!deliveryBlocked || waitForReceiver())
            deliverAll();
        return takeSteps();
    }

private:
    const Submit& submitted(std::size_t part) const { return std::get<Submit>(m_submits[part].head.kind); }
    const PduHead& firstHead() const { return m_submits.front().head; }
    SmscControl controlOf(std::size_t part) const {
        return lastOf<SmscControl>(m_submits[part].userData.header).value_or(SmscControl{});
    }
    Timestamp expiry() const { return expiryOf(submitted(0).validity, m_acceptedAt.front()); }
    bool hasExpired() const { return secondsBetween(now(), expiry()) < 0s; }

    void handOver(const Submission& submission) {
        const DecodedPdu& decoded = submission.decoded;
        send(JourneyParty::Sender, JourneyParty::Center, decoded, submission.label,
             decoded.pdu ? say("Journey", "The sender hands it to the service centre, under reference %1.")(
                               std::get<Submit>(decoded.pdu->head.kind).messageReference)
                         : say("Journey", "The sender hands it to the service centre.")());
    }

    void refuse(const Submission& submission) {
        const Timestamp arrived = now();
        handOver(submission);
        answerFromCenter(JourneyParty::Sender, arrived,
                         say("Journey", "The centre cannot use this PDU, and refuses it.")(),
                         kUnsupportedCause);
    }

    void submit(Submission submission) {
        const std::size_t part = m_submits.size();
        m_acceptedAt.push_back(now());
        handOver(submission);
        m_submits.push_back(*submission.decoded.pdu);
        m_accepted.push_back(std::move(submission));
        JourneyStep& answer = answerFromCenter(JourneyParty::Sender, m_acceptedAt.back(),
                                               say("Journey", "The centre has stored it, and says when.")());
        if (!m_scenario.duplicate || part > 0)
            return;
        answer.lost = true;
        answer.explanation =
            say("Journey", "The centre has stored it, but this answer is lost on the way.")();
        send(JourneyParty::Sender, JourneyParty::Center, repeatOf(m_accepted[part].decoded),
             say("Journey", "again")(),
             say("Journey", "With no answer the sender repeats it, with the same reference and TP-RD set.")(),
             "9.2.3.6");
        answerFromCenter(
            JourneyParty::Sender, m_acceptedAt.back(),
            say("Journey", "The centre holds it already and rejects the copy, so it arrives only once.")(),
            kDuplicateCause)
            .clause = "9.2.3.25";
    }

    void discardTrigger(const Submission& submission) {
        const Timestamp arrived = now();
        handOver(submission);
        addStep(JourneyParty::Center, JourneyParty::Center, say("Journey", "Discarded")(),
                say("Journey", "A handset may not send a device trigger, so the centre discards it.")(),
                "9.2.3.9");
        answerFromCenter(JourneyParty::Sender, arrived,
                         say("Journey", "The standard does not say how the centre answers; this one refuses "
                                        "the protocol identifier.")(),
                         kProtocolCause);
    }

    JourneyStep& attemptDelivery(std::size_t part, Phrase explanation) {
        Pdu delivery = deliveryOf(m_submits[part], originOf(m_submits[part].head), m_acceptedAt[part],
                                  part + 1 < m_submits.size());
        // 6.3.
        if (DataCoding coding = delivery.coding(); lastOf<DataRequest>(m_submits.front().userData.header)) {
            coding.handling = {.messageClass = coding.handling.messageClass, .autoDelete = true};
            delivery.dcs = encodeDcs(coding).value_or(delivery.dcs);
        }
        return send(JourneyParty::Center, JourneyParty::Receiver,
                    withUserDataOf(m_accepted[part].decoded, std::move(delivery)), m_accepted[part].label,
                    std::move(explanation));
    }

    void sendStatusReport(std::size_t part, std::uint8_t status, const Timestamp& discharged) {
        if (m_reportsCancelled || !wantsReport(m_submits[part], status))
            return;
        const StatusClass outcome = classOfStatus(status);
        m_reportsCancelled = controlOf(part).cancelRest && outcome != StatusClass::Completed &&
                             outcome != StatusClass::StillTrying;
        reportStatus(part, {submitted(part).messageReference, status, m_acceptedAt[part], discharged});
    }

    void reportStatus(std::size_t part, const StatusReport& outcome) {
        const PduHead& head = m_submits[part].head;
        Pdu statusReport{.head = {outcome, head.smsc, head.address}};
        if (controlOf(part).includeHeader)
            quoteHeader(m_submits[part].userData.header, statusReport);
        send(JourneyParty::Center, JourneyParty::Sender, statusReport, statusName(outcome.status),
             m_reportsCancelled
                 ? say("Journey", "The sender is told what became of reference %1 and, as it asked, not of "
                                  "the other parts.")(outcome.messageReference)
                 : say("Journey", "The sender asked what becomes of reference %1, and is told.")(
                       outcome.messageReference));
        acknowledge(JourneyParty::Sender,
                    say("Journey", "The sender acknowledges the status report, as it would a message.")());
    }

    void sendStatusReports(std::uint8_t status) {
        const Timestamp discharged = now();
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
        wait(std::min<std::chrono::seconds>(10min, secondsBetween(now(), expiry()) / 2));
        for (std::size_t part = 0; part < m_submits.size() && m_scenario.waitOutcome != WaitOutcome::Alert;
             ++part)
            command(part, status);
        if (m_scenario.waitOutcome == WaitOutcome::Deletion)
            return false;
        if (m_scenario.obstacle == DeliveryObstacle::MemoryFull)
            announceMemory();
        addStep(
            JourneyParty::Network, JourneyParty::Center, say("Journey", "Alert")(),
            m_scenario.obstacle == DeliveryObstacle::MemoryFull
                ? say("Journey", "The receiver has room again, and the network alerts the centre. This step "
                                 "has no TPDU.")()
                : say("Journey",
                      "The receiver is back, and the network alerts the centre. This step has no TPDU.")(),
            "3.2.7");
        return true;
    }

    void expire() {
        if (!hasExpired())
            waitUntil(expiry());
        addStep(JourneyParty::Center, JourneyParty::Center, say("Journey", "Validity ends")(),
                say("Journey", "The message has waited as long as it may, and the centre drops it.")(),
                "9.2.3.12");
        sendStatusReports(kValidityExpired);
    }

    /// `status` is that of the waiting message.
    void command(std::size_t part, std::uint8_t status) {
        const CommandTexts& texts = kCommandTexts[std::to_underlying(m_scenario.waitOutcome) -
                                                  std::to_underlying(WaitOutcome::Deletion)];
        const SmsCommand sent{octet(submitted(m_submits.size() - 1).messageReference + part + 1), texts.type,
                              submitted(part).messageReference};
        Pdu pdu{{sent, m_submits[part].head.smsc, m_submits[part].head.address}, kCommandDcs};
        pdu.head.statusReport = texts.type == CommandType::Enquiry;
        const Timestamp asked = now();
        send(JourneyParty::Sender, JourneyParty::Center, pdu, texts.detail(),
             texts.request(sent.messageNumber), "9.2.3.19");
        answerFromCenter(JourneyParty::Sender, asked, texts.answer());
        if (texts.type == CommandType::Delete) {
            sendStatusReport(part, kDeletedBySender, asked);
        } else if (texts.type == CommandType::Enquiry) {
            // The report on a command has TP-SRQ set, and names the message as the command did (9.2.2.3).
            reportStatus(part, {sent.messageNumber, status, m_acceptedAt[part], asked, true});
        } else {
            m_submits[part].head.statusReport = texts.type == CommandType::EnableStatusReport;
        }
    }

    void deliverAll() {
        for (std::size_t part = 0; part < m_submits.size(); ++part) {
            attemptDelivery(part, say("Journey",
                                      "The centre passes the user data on, with the sender's address and "
                                      "the time when it took it.")());
            const Timestamp arrived = now();
            if (lastOf<DataRequest>(m_submits[part].userData.header))
                answerDataRequest();
            else if (Phrase unstored = handlingWithoutMemory(m_submits[part]); !unstored.empty())
                acknowledge(JourneyParty::Receiver, std::move(unstored));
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
        wait(1min);
        auto replyAddress = lastOf<ReplyAddress>(m_submits.front().userData.header);
        if (replyAddress && !rawOf(*replyAddress))
            replyAddress.reset();
        const bool byPath = firstHead().replyPath;
        Pdu answer{.head = {Submit{}, byPath ? firstHead().smsc : std::nullopt,
                            replyAddress ? replyAddress->address : parseAddress(kSenderNumber)}};
        TextCodec().encode(u"Thanks!", answer.userData.body);
        const Timestamp acceptedAt = now();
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

    std::vector<Submission> m_accepted;
    std::vector<Pdu> m_submits;  ///< What the centre holds of each of those; a command can change it.
    JourneyScenario m_scenario;
    std::vector<Timestamp> m_acceptedAt;  ///< When the service centre accepted each part.
    bool m_reportsCancelled = false;
};

}  // namespace

std::vector<JourneyStep> runSimulator(std::vector<Submission> submissions, const JourneyScenario& scenario) {
    const DecodedPdu& first = submissions.front().decoded;
    const auto named = isAcceptable(first) ? first.pdu->head.smsc : std::nullopt;
    return JourneySimulator(named.value_or(parseAddress(kCenterNumber)), scenario)
        .run(std::move(submissions));
}

}  // namespace ems::journey
