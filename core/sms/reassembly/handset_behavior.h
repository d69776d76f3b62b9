#pragma once

#include "core/sms/reassembly/decoded_message.h"
#include "core/sms/reassembly/directory_numbers.h"
#include "core/sms/tpdu/email.h"

namespace ems {

/// A message waiting indicator that is set or cleared.
struct WaitingIndicator {
    WaitingKind kind = WaitingKind::Voicemail;
    bool active = true;
    std::optional<std::uint8_t> count;  ///< The coding scheme gives none; 255 is that many or more.
    std::uint8_t profile = 1;
    std::uint8_t extendedKind = 0;  ///< As in MessageWaiting.
    bool operator==(const WaitingIndicator&) const = default;
};

/// What a handset does with a message besides showing it. An SMS-SUBMIT is treated as it will be delivered.
struct HandsetBehavior {
    enum class Disposition : std::uint8_t {
        Stored,
        Flash,        ///< Class 0: shown at once, stored only on request.
        Discarded,    ///< The text may be dropped, once the indicators are set or the request is answered.
        Silent,       ///< Type 0: acknowledged, but neither shown nor stored.
        ForSim,       ///< Passed to the SIM and not shown.
        ForHandset,   ///< Data for the handset itself, not shown.
        NotAMessage,  ///< A report or a command.
    };

    Disposition disposition = Disposition::Stored;
    bool deletedAfterReading = false;
    bool replaces = false;  ///< A stored message with the same sender and protocol identifier.
    bool returnCall = false;
    bool answersDataRequest = false;
    std::vector<WaitingIndicator> indicators;
    std::optional<std::uint8_t> status;  ///< TP-ST; see classOfStatus().
    Phrase outcome;                      ///< What a report or a command says; whom a broadcast is for.
    std::optional<Email> email;
    std::optional<VoiceMail> voiceMail;
    std::optional<std::uint8_t> messageClass;  ///< Of a stored message: it says where.
    std::vector<DirectoryNumber> directoryNumbers;
    std::optional<Address> replyAddress;  ///< Where a reply goes, in place of the sender.
};

HandsetBehavior handsetBehaviorFor(const DecodedMessage& decoded);

/// Such as "Voicemail: 3 waiting".
Phrase describe(const WaitingIndicator& indicator);

/// One line for each action; none for a message that is just shown and stored.
std::vector<Phrase> describe(const HandsetBehavior& behavior);

}  // namespace ems
