#pragma once

#include "core/sms/message/message.h"
#include "core/sms/tpdu/pdu_reader.h"

/// A message's way from the sender through a service centre to the receiver (docs/journey.md).
namespace ems::journey {

enum class Party : std::uint8_t { Sender, Centre, Receiver, ReplyAddress };

Wording nameOf(Party party);

/// Why the first attempt to deliver fails.
enum class Obstacle : std::uint8_t { None, Absent, MemoryFull };

/// How the wait in the centre ends. The last two imply an absent receiver, where there is no other obstacle.
enum class Sequel : std::uint8_t { Alert, Expiry, Deletion };

enum class Reply : std::uint8_t { None, Plain, ByPath, ToAddress };

struct Scenario {
    Obstacle obstacle = Obstacle::None;
    Sequel sequel = Sequel::Alert;
    bool duplicate = false;  ///< The first acknowledgement is lost, so the sender repeats itself.
    Reply reply = Reply::None;
    bool dataRequest = false;
    bool statusReport = true;
    Timestamp start{2026, 1, 1, 12};
};

struct Step {
    Timestamp time;
    Party from = Party::Sender;
    Party to = Party::Centre;  ///< The same as `from` for what happens within one.
    Phrase title;
    Phrase explanation;
    std::string_view clause;
    Bytes pdu;          ///< With an SMSC prefix; empty for a step without a TPDU.
    ReadHints hints;    ///< What the layers below would tell of it.
    bool lost = false;  ///< It never arrives.
    Phrase detail;      ///< Such as which part it is.

    /// The title with the detail.
    Phrase caption() const { return detail.empty() ? title : Wording{.source = "%1 · %2"}(title, detail); }
};

/// The scenario adds to the message what it needs, such as the request for a status report. Gives the first
/// error of a message that cannot be sent. The same input always gives the same steps.
Result<std::vector<Step>> journeyOf(Message message, const Scenario& scenario);

}  // namespace ems::journey
