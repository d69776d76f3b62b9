// The elements that tell of waiting messages: 9.2.3.24.2, and enhanced voice mail of 9.2.3.24.13.
#include "core/sms/tpdu/element_kinds.h"
#include "core/sms/tpdu/meanings.h"

#include <array>

namespace ems {

namespace {

constexpr ProblemKind kTooManyVoiceMessages{
    "voice-message-count", Severity::Error, "9.2.3.24.13",
    say("Problem", "The voice mail element lists %1 messages; it can hold %2.")};

constexpr std::array kExtendedKinds{say("Field", "None"), say("Field", "Video")};
constexpr std::array kVoiceMailTypes{say("Field", "Notification"), say("Field", "Delete confirmation")};

Phrase countMeaning(unsigned count) {
    if (count == 0)
        return say("Field", "None: the indicator is cleared")();
    return count == 255 ? say("Field", "255 or more")() : sayN("Field", "%n message(s)")(count);
}

constexpr FieldSpec kStoreField{"store", say("Field", "Store the message"), "", 1, yesOrNo};
constexpr FieldSpec kProfileField{"profile", say("Field", "Subscriber profile"), "", 2,
                                  [](unsigned bits) { return say("Field", "Profile %1")(bits + 1); }};
constexpr FieldSpec kExtendedKind{"extended-indication", say("Field", "Extended kind"), "", 3,
                                  nameFromList<kExtendedKinds>};
constexpr FieldSpec kWaitingCount{"count", say("Field", "Messages waiting"), "", 8, countMeaning};

constexpr FieldSpec kNotification{"notification", kVoiceMailTypes[0], "9.2.3.24.13.1"};
constexpr FieldSpec kDeletion{"delete-confirmation", kVoiceMailTypes[1], "9.2.3.24.13.2"};
constexpr FieldSpec kHasExtension{"has-extension", say("Field", "Has an extension"), "", 1, yesOrNo};
constexpr FieldSpec kMailboxFull{"full", say("Field", "Mailbox full"), "", 1, yesOrNo};
constexpr FieldSpec kMailboxAlmostFull{"almost-full", say("Field", "Mailbox almost full"), "", 1, yesOrNo};
constexpr FieldSpec kVoiceMailType{"type", say("Field", "Type"), "", 1, nameFromList<kVoiceMailTypes>};
constexpr FieldSpec kMailboxField{"mailbox",         say("Field", "Number of the mailbox"), "", 0, nullptr,
                                  FieldRole::Address};
constexpr FieldSpec kListedCount{"messages", say("Field", "Messages listed here"), "", 5};
constexpr FieldSpec kExtensionLength{"extension-length", say("Field", "Length of the extension"), "", 8,
                                     inOctets};
constexpr FieldSpec kExtensionData{"extension-data", say("Field", "Extension")};
constexpr FieldSpec kVoiceMessageField{"voice-message", say("Field", "Voice message")};
constexpr FieldSpec kVoiceId{"id", say("Field", "Identifier"), "", 16};
constexpr FieldSpec kVoiceSeconds{"seconds", say("Field", "Length"), "", 8, inSeconds};
constexpr FieldSpec kVoiceUrgent{"urgent", say("Field", "Urgent"), "", 1, yesOrNo};
constexpr FieldSpec kVoiceRetention{"retention", say("Field", "Kept for"), "", 5,
                                    [](unsigned days) { return sayN("Field", "%n day(s)")(days); }};
constexpr FieldSpec kVoiceCaller{"caller", say("Field", "Caller"), "", 0, nullptr, FieldRole::Address};

/// Profile 1 is sent as 0.
void bindProfile(ElementBinder& data, std::uint8_t& profile) {
    unsigned bits = profile - 1U;
    data.field(kProfileField, bits);
    if (data.reader())
        profile = octet(bits + 1);
}

void bindHasExtension(ElementBinder& data, std::optional<Bytes>& extension) {
    bool present = extension.has_value();
    data.field(kHasExtension, present);
    if (present && !extension)
        extension.emplace();
}

void bindExtension(ElementBinder& data, std::optional<Bytes>& extension) {
    if (!extension)
        return;
    std::size_t length = extension->size();
    data.field(kExtensionLength, length);
    data.octets(kExtensionData, *extension, length);
}

void bindVoiceMessage(ElementBinder& data, VoiceMessage& message, bool deleted) {
    const auto group = data.group(kVoiceMessageField);
    data.field(kVoiceId, message.id);
    if (!deleted)
        data.field(kVoiceSeconds, message.seconds);
    bindHasExtension(data, message.extension);
    if (deleted) {
        data.constant(kSpareBits, 0, 7);
    } else {
        data.field(kVoiceUrgent, message.urgent);
        data.constant(kSpareBits, 0, 1);
        data.field(kVoiceRetention, message.retentionDays);
        data.address(kVoiceCaller, message.caller, AddressPresence::Optional);
    }
    bindExtension(data, message.extension);
}

}  // namespace

void bindData(ElementBinder& data, MessageWaiting& waiting) {
    data.field(kStoreField, waiting.store);
    bindProfile(data, waiting.profile);
    data.field(kExtendedKind, waiting.extendedKind);
    data.field(kWaitingKindField, waiting.kind);
    data.field(kWaitingCount, waiting.count);
}

void bindData(ElementBinder& data, VoiceMail& mail) {
    std::size_t count = mail.messages.size();
    if (const std::size_t most = mail.deleted ? VoiceMail::kMaxDeletions : VoiceMail::kMaxNotifications;
        count > most)
        data.result = fail(kTooManyVoiceMessages(count, most));
    const FieldReader* in = data.reader();
    const auto group =
        data.group(in && in->octetsLeft() > 0 && (in->rest().front() & 1) != 0 ? kDeletion : kNotification);
    bindHasExtension(data, mail.extension);
    data.field(kMailboxFull, mail.full);
    data.field(kMailboxAlmostFull, mail.almostFull);
    data.field(kStoreField, mail.store);
    bindProfile(data, mail.profile);
    data.constant(kSpareBits, 0, 1);
    data.field(kVoiceMailType, mail.deleted);
    data.address(kMailboxField, mail.mailbox, AddressPresence::Optional);
    data.field(kWaitingCount, mail.unread);
    data.constant(kSpareBits, 0, 3);
    data.field(kListedCount, count);
    bindExtension(data, mail.extension);
    if (in)
        mail.messages.resize(count);
    for (VoiceMessage& message : mail.messages)
        bindVoiceMessage(data, message, mail.deleted);
}

SourceText waitingName(WaitingKind kind, unsigned extendedKind) {
    return kind == WaitingKind::Other && extendedKind == MessageWaiting::kVideo ? kExtendedKinds[extendedKind]
                                                                                : nameOf(kind);
}

}  // namespace ems
