#include "core/sms/tpdu/outcomes.h"

#include "core/sms/tpdu/meanings.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace ems {

namespace {

constexpr std::array kStatusClasses{say("Field", "Completed"), say("Field", "Still trying"),
                                    say("Field", "Failed permanently"), say("Field", "Given up")};
constexpr std::array kCompletions{say("Field", "received by the recipient"),
                                  say("Field", "forwarded, but delivery is not confirmed"),
                                  say("Field", "replaced by the service centre")};
constexpr SourceText kNoQuality = say("Field", "quality of service not available");
constexpr std::array kTemporaryErrors{say("Field", "congestion"),
                                      say("Field", "recipient busy"),
                                      say("Field", "no response from the recipient"),
                                      say("Field", "service rejected"),
                                      kNoQuality,
                                      say("Field", "error in the recipient")};
constexpr std::array kPermanentErrors{say("Field", "remote procedure error"),
                                      say("Field", "incompatible destination"),
                                      say("Field", "connection rejected by the recipient"),
                                      say("Field", "not obtainable"),
                                      kNoQuality,
                                      say("Field", "no interworking available"),
                                      say("Field", "validity period expired"),
                                      say("Field", "deleted by the sender"),
                                      say("Field", "deleted by the service centre's administration"),
                                      say("Field", "the message does not exist")};

/// Within a class, the low four bits index these. With bit 4 set, the value is specific to the service
/// centre.
std::span<const SourceText> reasonsOf(unsigned status) {
    switch (static_cast<StatusClass>(status >> 5 & 3)) {
    case StatusClass::Completed: return kCompletions;
    case StatusClass::PermanentError: return kPermanentErrors;
    default: return kTemporaryErrors;
    }
}

struct NamedCause {
    unsigned cause;
    SourceText name;
};

constexpr auto kFailureCauses = std::to_array<NamedCause>({
    {0x80, say("Field", "Telematic interworking not supported")},
    {0x81, say("Field", "Type 0 not supported")},
    {0x82, say("Field", "Cannot replace the message")},
    {0x8F, say("Field", "Unspecified error in the protocol identifier")},
    {0x90, say("Field", "Alphabet not supported")},
    {0x91, say("Field", "Message class not supported")},
    {0x9F, say("Field", "Unspecified error in the coding scheme")},
    {0xA0, say("Field", "The command cannot be carried out")},
    {0xA1, say("Field", "Command not supported")},
    {0xAF, say("Field", "Unspecified error in the command")},
    {0xB0, say("Field", "TPDU not supported")},
    {0xC0, say("Field", "Service centre busy")},
    {0xC1, say("Field", "No subscription at the service centre")},
    {0xC2, say("Field", "System failure in the service centre")},
    {0xC3, say("Field", "Invalid address")},
    {0xC4, say("Field", "Destination barred")},
    {0xC5, say("Field", "Rejected as a duplicate")},
    {0xC6, say("Field", "Validity format not supported")},
    {0xC7, say("Field", "Validity period not supported")},
    {0xD0, say("Field", "The SIM's message storage is full")},
    {0xD1, say("Field", "The SIM cannot store messages")},
    {0xD2, say("Field", "Error in the handset")},
    {0xD3, say("Field", "Memory capacity exceeded")},
    {0xD4, say("Field", "SIM toolkit busy")},
    {0xD5, say("Field", "Error in the data download to the SIM")},
    {0xFF, say("Field", "Unspecified error")},
});

constexpr std::array kCommandNames{say("Field", "Ask about a message"),
                                   say("Field", "Cancel the request for a status report"),
                                   say("Field", "Delete a message"), say("Field", "Request a status report")};

/// From this value on, causes are application-specific and commands are specific to the service centre.
constexpr unsigned kFirstVendorCode = 0xE0;

const NamedCause* findCause(unsigned cause) {
    const auto found = std::ranges::find(kFailureCauses, cause, &NamedCause::cause);
    return found == kFailureCauses.end() ? nullptr : &*found;
}

}  // namespace

StatusClass classOfStatus(std::uint8_t status) {
    return isReservedStatus(status) ? StatusClass::GivenUp : static_cast<StatusClass>(status >> 5);
}

bool isReservedStatus(unsigned status) {
    return status >= 0x80 || ((status & 0x10) == 0 && (status & 0xF) >= reasonsOf(status).size());
}

bool isReservedCause(unsigned cause) {
    return cause < 0x80 || (cause < kFirstVendorCode && !findCause(cause));
}

bool isReservedCommand(unsigned type) {
    return type >= kCommandNames.size() && type < kFirstVendorCode;
}

Phrase statusName(unsigned status) {
    if (isReservedStatus(status))
        return say("Field", "Reserved: taken as service rejected")();
    return say("Field", "%1: %2")(kStatusClasses[status >> 5],
                                  (status & 0x10) != 0
                                      ? say("Field", "a reason specific to the service centre")
                                      : reasonsOf(status)[status & 0xF]);
}

Phrase failureCauseName(unsigned cause) {
    if (const NamedCause* named = findCause(cause))
        return named->name();
    return isReservedCause(cause) ? say("Field", "Reserved: taken as an unspecified error")()
                                  : say("Field", "Specific to an application")();
}

Phrase commandName(unsigned type) {
    return type >= kFirstVendorCode ? say("Field", "Specific to the service centre")()
                                    : nameFromList<kCommandNames>(type);
}

}  // namespace ems
