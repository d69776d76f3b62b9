#pragma once

#include "core/sms/message/message.h"
#include "core/sms/tpdu/pdu_reader.h"

/// Simulates a message's path from the sender through a service centre to the receiver (docs/journey.md).
namespace ems::journey {

enum class JourneyParty : std::uint8_t { Sender, Center, Receiver, ReplyAddress, Network };

SourceText nameOf(JourneyParty party);

/// Why the first attempt to deliver fails.
enum class DeliveryObstacle : std::uint8_t { None, Absent, MemoryFull };

/// What happens while the message waits in the service centre. The last three are commands, after which the
/// alert comes. All but Alert imply an absent receiver if no other obstacle is set.
enum class WaitOutcome : std::uint8_t { Alert, Expiry, Deletion, Enquiry, CancelReport, EnableReport };

enum class ReplyMode : std::uint8_t { None, Plain, ByPath, ToAddress };

struct JourneyScenario {
    DeliveryObstacle obstacle = DeliveryObstacle::None;
    WaitOutcome waitOutcome = WaitOutcome::Alert;
    bool duplicate = false;  ///< The first acknowledgement is lost, so the sender submits again.
    ReplyMode reply = ReplyMode::None;
    bool dataRequest = false;
    bool statusReport = true;
    Timestamp start{2026, 1, 1, 12};
    bool relay = false;  ///< Each TPDU is shown in its relay message, and steps without a TPDU have theirs.
};

struct JourneyStep {
    Timestamp time;
    JourneyParty from = JourneyParty::Sender;
    JourneyParty to = JourneyParty::Center;  ///< Equals `from` for a step within one party.
    Phrase title;
    Phrase explanation;
    std::string_view clause;
    Bytes pdu;                    ///< With an SMSC prefix; empty for a step without a TPDU.
    DecodeOptions decodeOptions;  ///< What the lower layers would say about the PDU.
    bool lost = false;            ///< It never arrives.
    Phrase detail;                ///< For example, the part number.
    Bytes relay;                  ///< The relay message, if the scenario asks for those.

    /// The relay message if there is one, else the PDU.
    DecodedPdu read(Explain explain = Explain::No) const;

    /// The title with the detail.
    Phrase caption() const { return detail.empty() ? title : SourceText{.source = "%1 · %2"}(title, detail); }
};

/// Adds what the scenario needs to the message, such as a status report request, and simulates its delivery.
/// Returns the first error if the message cannot be sent. The result is deterministic.
Result<std::vector<JourneyStep>> simulateJourney(Message message, const JourneyScenario& scenario);

/// The same for PDUs as they are, in this order, even faulty or repeated ones. Those of other types than
/// SMS-SUBMIT are passed over. Nothing is added, so the PDUs decide on a status report, and it fails if they
/// lack what the scenario needs.
Result<std::vector<JourneyStep>> simulateJourney(std::span<const DecodedPdu> pdus,
                                                 const JourneyScenario& scenario);

/// What takes the journey: a message that is yet to be encoded, or PDUs.
using JourneyInput = std::variant<Message, std::vector<DecodedPdu>>;

Result<std::vector<JourneyStep>> simulateJourneyOf(const JourneyInput& input,
                                                   const JourneyScenario& scenario);

}  // namespace ems::journey
