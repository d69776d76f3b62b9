#include "core/analysis/journey/journey.h"

#include "core/analysis/journey/clock.h"
#include "core/sms/planner/plan.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/control_elements.h"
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

// Numbers that are set aside for fiction.
constexpr std::string_view kReceiverNumber = "+15555550100";
constexpr std::string_view kSenderNumber = "+15555550123";
constexpr std::string_view kReplyNumber = "+15555550177";
constexpr std::string_view kCentreNumber = "+15555550199";

constexpr ProblemKind kNotSubmitted{"not-a-submit", Severity::Error, "9.2.2.2",
                                    say("Journey", "A journey starts with an SMS-SUBMIT, and this is: %1.")};

void addOnce(Envelope& envelope, const udh::Control& control) {
    const RawElement element = udh::elementOf(control).value();
    if (std::ranges::none_of(envelope.elements,
                             [&](const ExtraElement& each) { return each.element.iei == element.iei; }))
        envelope.elements.push_back({element, true});
}

void equip(Envelope& envelope, const Scenario& scenario) {
    PduHead& head = envelope.head;
    if (head.address.value.empty())
        head.address = parseAddress(kReceiverNumber);
    if (!head.smsc)
        head.smsc = parseAddress(kCentreNumber);
    head.statusReport = scenario.statusReport;
    head.replyPath = head.replyPath || scenario.reply == Reply::ByPath;
    if (scenario.reply == Reply::ToAddress)
        addOnce(envelope, udh::ReplyAddress{parseAddress(kReplyNumber)});
    if (scenario.dataRequest)
        addOnce(envelope, udh::DataRequest{});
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
    const auto control = udh::lastOf<udh::SmscControl>(submit.userData.header);
    const StatusClass outcome = classOfStatus(status);
    if (!submit.head.statusReport || !control)
        return submit.head.statusReport && outcome != StatusClass::StillTrying;
    const std::array wanted{control->completed, control->stillTrying, control->permanentError,
                            control->givenUp};
    return wanted[std::to_underlying(outcome)];
}

class Simulation {
public:
    Simulation(std::vector<Pdu> submits, const Scenario& scenario)
        : m_submits(std::move(submits)), m_scenario(scenario), m_now(scenario.start) {}

    std::vector<Step> run() && {
        for (std::size_t part = 0; part < m_submits.size(); ++part)
            submit(part);
        const bool hindered = m_scenario.obstacle != Obstacle::None || m_scenario.sequel != Sequel::Alert;
        if (hasExpired())
            expire();
        else if (!hindered || waitForReceiver())
            deliverAll();
        return std::move(m_steps);
    }

private:
    const Submit& submitted(std::size_t part) const { return std::get<Submit>(m_submits[part].head.kind); }
    const PduHead& firstHead() const { return m_submits.front().head; }
    Timestamp expiry() const { return expiryOf(submitted(0).validity, m_taken.front()); }
    bool hasExpired() const { return between(m_now, expiry()) < 0s; }

    Step& note(Party from, Party to, Phrase title, Phrase explanation, std::string_view clause) {
        m_steps.push_back({m_now, from, to, std::move(title), std::move(explanation), clause});
        return m_steps.back();
    }

    /// Each takes a second, which also keeps the centre's time stamps apart.
    Step& send(Party from, Party to, const Pdu& pdu, Phrase detail, Phrase explanation,
               std::string_view clause = {}) {
        const PduTraits& traits = traitsOf(pdu.head.type());
        Step& step =
            note(from, to, traits.name(), std::move(explanation), clause.empty() ? traits.clause : clause);
        // All of it has been written once already, or is far shorter than its room.
        step.pdu = writePdu(pdu).value();
        step.detail = std::move(detail);
        step.hints = {.smsc = true, .type = pdu.head.type()};
        m_now = later(m_now, 1s);
        return step;
    }

    Phrase partLabel(std::size_t part) const {
        return m_submits.size() == 1 ? Phrase{} : say("Journey", "part %1 of %2")(part + 1, m_submits.size());
    }

    Step& report(Party from, Party to, const Pdu& pdu, std::optional<std::uint8_t> cause, Phrase explanation,
                 std::string_view clause = {}) {
        Step& step = send(from, to, pdu, cause ? failureCauseName(*cause) : say("Journey", "accepted")(),
                          std::move(explanation), clause);
        step.hints.rpError = cause.has_value();
        return step;
    }

    Step& answerFromCentre(Party to, const Timestamp& taken, Phrase explanation,
                           std::optional<std::uint8_t> cause = {}) {
        return report(Party::Centre, to, {.head = {SubmitReport{cause, taken}}}, cause,
                      std::move(explanation));
    }

    void acknowledge(Party from, Phrase explanation) {
        report(from, Party::Centre, {.head = {DeliverReport{}}}, {}, std::move(explanation));
    }

    void submit(std::size_t part) {
        m_taken.push_back(m_now);
        send(Party::Sender, Party::Centre, m_submits[part], partLabel(part),
             say("Journey", "The sender hands it to the service centre, under reference %1.")(
                 submitted(part).messageReference));
        Step& answer = answerFromCentre(Party::Sender, m_taken.back(),
                                        say("Journey", "The centre has stored it, and says when.")());
        if (!m_scenario.duplicate || part > 0)
            return;
        answer.lost = true;
        answer.explanation =
            say("Journey", "The centre has stored it, but this answer is lost on the way.")();
        Pdu again = m_submits[part];
        std::get<Submit>(again.head.kind).rejectDuplicates = true;
        send(Party::Sender, Party::Centre, again, say("Journey", "again")(),
             say("Journey", "With no answer the sender repeats it, with the same reference and TP-RD set.")(),
             "9.2.3.6");
        answerFromCentre(
            Party::Sender, m_taken.back(),
            say("Journey", "The centre holds it already and rejects the copy, so it arrives only once.")(),
            kDuplicateCause)
            .clause = "9.2.3.25";
    }

    /// The user data goes on untouched, under a head that names the sender in place of the receiver.
    static Pdu deliveryOf(Pdu submit, const Address& origin, const Timestamp& taken, bool more) {
        submit.head.kind = Deliver{taken, more};
        submit.head.address = origin;
        return submit;
    }

    Step& attempt(std::size_t part, Phrase explanation) {
        return send(Party::Centre, Party::Receiver,
                    deliveryOf(m_submits[part], parseAddress(kSenderNumber), m_taken[part],
                               part + 1 < m_submits.size()),
                    partLabel(part), std::move(explanation));
    }

    void tellStatus(std::size_t part, std::uint8_t status, const Timestamp& discharged) {
        const PduHead& head = m_submits[part].head;
        if (!wantsReport(m_submits[part], status))
            return;
        const StatusReport outcome{submitted(part).messageReference, status, m_taken[part], discharged};
        send(Party::Centre, Party::Sender, {.head = {outcome, head.smsc, head.address}}, statusName(status),
             say("Journey",
                 "The sender asked what becomes of reference %1, and is told.")(outcome.messageReference));
        acknowledge(Party::Sender,
                    say("Journey", "The sender acknowledges the status report, as it would a message.")());
    }

    void tellAll(std::uint8_t status) {
        const Timestamp discharged = m_now;
        for (std::size_t part = 0; part < m_submits.size(); ++part)
            tellStatus(part, status, discharged);
    }

    /// Gives the status of a temporary error.
    std::uint8_t failToDeliver() {
        if (m_scenario.obstacle != Obstacle::MemoryFull) {
            attempt(0, say("Journey", "The receiver is switched off. The network notes that this centre has "
                                      "a message waiting.")())
                .lost = true;
            return kNoResponse;
        }
        attempt(0, say("Journey", "The centre tries to deliver it.")());
        report(Party::Receiver, Party::Centre, {.head = {DeliverReport{kMemoryCause}}}, kMemoryCause,
               say("Journey",
                   "The receiver has no room. The network notes that this centre has a message waiting.")(),
               "9.2.3.22");
        return kErrorInSme;
    }

    /// True when the receiver can take the message in the end.
    bool waitForReceiver() {
        const std::uint8_t status = failToDeliver();
        if (const auto* enhanced = std::get_if<EnhancedValidity>(&submitted(0).validity);
            enhanced && enhanced->singleShot) {
            note(Party::Centre, Party::Centre, say("Journey", "Given up")(),
                 say("Journey", "The sender asked for a single attempt.")(), "9.2.3.12.3");
            tellAll(status | kNoMoreAttempts);
            return false;
        }
        tellAll(status);
        if (m_scenario.sequel == Sequel::Expiry || hasExpired()) {
            expire();
            return false;
        }
        m_now = later(m_now, std::min<std::chrono::seconds>(10min, between(m_now, expiry()) / 2));
        if (m_scenario.sequel == Sequel::Deletion) {
            deleteAll();
            return false;
        }
        note(Party::Receiver, Party::Centre, say("Journey", "Alert")(),
             m_scenario.obstacle == Obstacle::MemoryFull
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
        note(Party::Centre, Party::Centre, say("Journey", "Validity ends")(),
             say("Journey", "The message has waited as long as it may, and the centre drops it.")(),
             "9.2.3.12");
        tellAll(kValidityExpired);
    }

    void deleteAll() {
        std::uint8_t reference = submitted(m_submits.size() - 1).messageReference;
        for (std::size_t part = 0; part < m_submits.size(); ++part) {
            const SmsCommand command{++reference, CommandType::Delete, submitted(part).messageReference};
            const Timestamp asked = m_now;
            send(Party::Sender, Party::Centre,
                 {{command, firstHead().smsc, firstHead().address}, kCommandDcs}, say("Journey", "delete")(),
                 say("Journey",
                     "The sender takes back what it sent under reference %1.")(command.messageNumber),
                 "9.2.3.19");
            answerFromCentre(Party::Sender, asked, say("Journey", "The centre has deleted it.")());
            tellStatus(part, kDeletedBySender, asked);
        }
    }

    void deliverAll() {
        for (std::size_t part = 0; part < m_submits.size(); ++part) {
            attempt(part, say("Journey", "The centre passes the user data on, with the sender's address and "
                                         "the time when it took it.")());
            const Timestamp arrived = m_now;
            if (udh::lastOf<udh::DataRequest>(m_submits[part].userData.header))
                answerDataRequest();
            else
                acknowledge(Party::Receiver, say("Journey", "The receiver has stored it.")());
            tellStatus(part, kReceivedBySme, arrived);
        }
        if (m_scenario.reply != Reply::None)
            reply();
    }

    void answerDataRequest() {
        const udh::DataFormats formats{{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}};
        report(
            Party::Receiver, Party::Centre,
            {.head = {DeliverReport{}}, .userData = {{udh::elementOf(formats).value()}, {}}}, {},
            say("Journey",
                "The receiver answers the data request with the formats of extended object that it has.")(),
            "9.2.3.24.10.1.18");
    }

    void reply() {
        m_now = later(m_now, 1min);
        const auto elsewhere = udh::lastOf<udh::ReplyAddress>(m_submits.front().userData.header);
        const bool byPath = firstHead().replyPath;
        Pdu answer{.head = {Submit{}, byPath ? firstHead().smsc : std::nullopt,
                            elsewhere ? elsewhere->address : parseAddress(kSenderNumber)}};
        TextCodec().encode(u"Thanks!", answer.userData.body);
        const Timestamp taken = m_now;
        Step& step = send(
            Party::Receiver, Party::Centre, answer, say("Journey", "reply")(),
            say("Journey", "The receiver replies to the sender, through its own default centre.")(), "D.6");
        if (elsewhere) {
            step.explanation = say(
                "Journey", "The reply goes to %1, as the reply address element asks, and not to the sender.")(
                toString(elsewhere->address));
            step.clause = "9.2.3.24.10.1.17";
        } else if (byPath) {
            step.explanation = say("Journey", "TP-RP was set, so the reply goes through the sender's centre, "
                                              "which is named before the TPDU.")();
        }
        answerFromCentre(Party::Receiver, taken,
                         say("Journey", "The centre has stored it, and says when.")());
        const Party target = elsewhere ? Party::ReplyAddress : Party::Sender;
        send(Party::Centre, target, deliveryOf(answer, firstHead().address, taken, false),
             say("Journey", "reply")(), say("Journey", "The reply arrives like any other message.")());
        acknowledge(target, say("Journey", "The reply is stored.")());
    }

    std::vector<Pdu> m_submits;
    Scenario m_scenario;
    Timestamp m_now;
    std::vector<Timestamp> m_taken;  ///< When the centre took each part.
    std::vector<Step> m_steps;
};

}  // namespace

Wording nameOf(Party party) {
    constexpr std::array kNames{say("Journey", "Sender"), say("Journey", "Service centre"),
                                say("Journey", "Receiver"), say("Journey", "Reply address")};
    return kNames[std::to_underlying(party)];
}

Result<std::vector<Step>> journeyOf(Message message, const Scenario& scenario) {
    if (const PduType type = message.envelope.head.type(); type != PduType::Submit)
        return fail((isTpdu(type) ? kNotSubmitted : problem::kNotShortMessage)(nameOf(type)));
    equip(message.envelope, scenario);
    auto submits = submitsOf(message);
    if (!submits)
        return fail(std::move(submits.error()));
    return Simulation(std::move(*submits), scenario).run();
}

}  // namespace ems::journey
