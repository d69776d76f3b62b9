#pragma once

#include "core/sms/reassembly/received.h"
#include "core/sms/tpdu/email.h"

namespace ems {

/// A message waiting indicator that is set or cleared.
struct WaitingIndicator {
    WaitingKind kind = WaitingKind::Voicemail;
    bool active = true;
    std::optional<std::uint8_t> count;  ///< The coding scheme gives none; 255 is that many or more.
    std::uint8_t profile = 1;
    std::uint8_t extendedKind = 0;  ///< As in udh::MessageWaiting.
    bool operator==(const WaitingIndicator&) const = default;
};

/// What a handset does with a message besides showing it. One that is submitted is taken as it will arrive.
struct Reaction {
    enum class Fate : std::uint8_t {
        Stored,
        Flash,        ///< Class 0: shown at once, and not stored unasked.
        Discarded,    ///< The text may be dropped, once the indicators are set or the request is answered.
        Silent,       ///< Type 0: acknowledged, but neither shown nor stored.
        ForSim,       ///< Passed on unseen.
        ForHandset,   ///< Data for the handset itself, unseen.
        NotAMessage,  ///< A report or a command.
    };

    Fate fate = Fate::Stored;
    bool deletedAfterReading = false;
    bool replaces = false;  ///< A stored message with the same sender and protocol identifier.
    bool returnCall = false;
    bool answersDataRequest = false;
    std::vector<WaitingIndicator> indicators;
    std::optional<std::uint8_t> status;  ///< TP-ST; see classOfStatus().
    Phrase outcome;                      ///< What a report or a command says; whom a broadcast is for.
    std::optional<Email> email;
    std::optional<Address> replyAddress;  ///< Where a reply goes, in place of the sender.
};

Reaction reactionTo(const Received& received);

/// Such as "Voicemail: 3 waiting".
Phrase describe(const WaitingIndicator& indicator);

/// A line for each thing that it does; none for a message that is just shown and stored.
std::vector<Phrase> describe(const Reaction& reaction);

}  // namespace ems
