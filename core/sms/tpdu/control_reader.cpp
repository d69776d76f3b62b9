#include "core/sms/tpdu/control_reader.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/format_names.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <array>
#include <utility>

namespace ems::udh {

namespace {

constexpr std::size_t kObjectHeaderOctets = 7;
constexpr std::size_t kMaxFormatOctets = 32;

constexpr std::array kSources{kReserved, say("Field", "The original sender"),
                              say("Field", "The original receiver"), say("Field", "The service centre")};
constexpr std::array kExtendedKinds{say("Field", "None"), say("Field", "Video")};
constexpr std::array kVoiceMailTypes{say("Field", "Notification"), say("Field", "Delete confirmation")};
static_assert(kFormatNames.size() == kNamedFormats);

Phrase countMeaning(unsigned count) {
    if (count == 0)
        return say("Field", "None: the indicator is cleared")();
    return count == 255 ? say("Field", "255 or more")() : sayN("Field", "%n message(s)")(count);
}

Phrase inCharacters(unsigned count) {
    return sayN("Field", "%n character(s)")(count);
}

constexpr FieldSpec kStoreField{"store", say("Field", "Store the message"), "", 1, yesOrNo};
constexpr FieldSpec kProfileField{"profile", say("Field", "Subscriber profile"), "", 2,
                                  [](unsigned bits) { return say("Field", "Profile %1")(bits + 1); }};
constexpr FieldSpec kExtendedKind{"extended-indication", say("Field", "Extended kind"), "", 3,
                                  nameFromList<kExtendedKinds>};
constexpr FieldSpec kWaitingKindField{"indication", say("Field", "What is waiting"), "", 2,
                                      [](unsigned kind) { return nameOf(static_cast<WaitingKind>(kind))(); }};
constexpr FieldSpec kWaitingCount{"count", say("Field", "Messages waiting"), "", 8, countMeaning};

constexpr FieldSpec kIncludeHeader{"include-header", say("Field", "Quote the header in the report"), "", 1,
                                   yesOrNo};
constexpr FieldSpec kCancelRest{"cancel-rest", say("Field", "A failure cancels the later parts' reports"), "",
                                1, yesOrNo};
constexpr FieldSpec kOnStillTrying{"still-trying", say("Field", "Report when still trying"), "", 1, yesOrNo};
constexpr FieldSpec kOnGivenUp{"given-up", say("Field", "Report when given up"), "", 1, yesOrNo};
constexpr FieldSpec kOnPermanentError{"permanent-error", say("Field", "Report when failed for good"), "", 1,
                                      yesOrNo};
constexpr FieldSpec kOnCompleted{"completed", say("Field", "Report when completed"), "", 1, yesOrNo};

constexpr FieldSpec kSourceField{"source", say("Field", "What follows is from"), "", 8,
                                 nameFromList<kSources>};
constexpr FieldSpec kWcmpField{"wcmp-pdu", say("Field", "WCMP message")};
constexpr FieldSpec kEmailLength{
    "header-length", say("Field", "Length of the header in this text"), "", 8,
    [](unsigned count) { return sayN("Field", "%n septet(s), octet(s) or 16-bit unit(s)")(count); }};
constexpr FieldSpec kLinkPosition{
    "position", say("Field", "Position in the whole text"), "", 16,
    [](unsigned number) { return say("Field", "From character %1 on")(number); }};
constexpr FieldSpec kTitleLength{"title-length", say("Field", "Length of the title"), "", 8, inCharacters};
constexpr FieldSpec kUrlLength{"url-length", say("Field", "Length of the URL"), "", 8, inCharacters};
constexpr FieldSpec kReplyField{"address", say("Field", "Reply to"), "", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kFillerField{"filler",          say("Field", "Ignored octets"), "", 0, nullptr,
                                 FieldRole::Padding};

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
constexpr FieldSpec kVoiceSeconds{"seconds", say("Field", "Length"), "", 8,
                                  [](unsigned seconds) { return sayN("Field", "%n second(s)")(seconds); }};
constexpr FieldSpec kVoiceUrgent{"urgent", say("Field", "Urgent"), "", 1, yesOrNo};
constexpr FieldSpec kVoiceRetention{"retention", say("Field", "Kept for"), "", 5,
                                    [](unsigned days) { return sayN("Field", "%n day(s)")(days); }};
constexpr FieldSpec kVoiceCaller{"caller", say("Field", "Caller"), "", 0, nullptr, FieldRole::Address};

constexpr FieldSpec kAnswerReference{"reference", say("Field", "Reference"), "", 8};
constexpr FieldSpec kAnswerLength{"length", say("Field", "Length of the data"), "", 16, inOctets};
constexpr FieldSpec kAnswerControl{"control", say("Field", "Prompt and forwarding"), "", 8};
constexpr FieldSpec kAnswerType{"type", say("Field", "Format"), "", 8,
                                [](unsigned) { return say("Field", "Data format delivery request")(); }};
constexpr FieldSpec kAnswerPosition{"position", say("Field", "Position in the whole text"), "", 16,
                                    afterCharacters};
constexpr FieldSpec kAnswerFormats{"formats", say("Field", "Supported formats"), "E.12"};
constexpr FieldSpec kAnswerBit{"supported", say("Field", "Supported"), "", 1};

MessageWaiting readWaiting(FieldReader& in) {
    MessageWaiting waiting{.store = in.readFlag(kStoreField),
                           .profile = octet(in.read(kProfileField) + 1),
                           .extendedKind = in.readOctet(kExtendedKind)};
    waiting.kind = WaitingKind{in.readOctet(kWaitingKindField)};
    waiting.count = in.readOctet(kWaitingCount);
    return waiting;
}

SmscControl readSmscControl(FieldReader& in) {
    SmscControl control;
    control.includeHeader = in.readFlag(kIncludeHeader);
    control.cancelRest = in.readFlag(kCancelRest);
    in.read(kSpareBits, 2);
    control.stillTrying = in.readFlag(kOnStillTrying);
    control.givenUp = in.readFlag(kOnGivenUp);
    control.permanentError = in.readFlag(kOnPermanentError);
    control.completed = in.readFlag(kOnCompleted);
    return control;
}

SourceIndicator readSource(FieldReader& in) {
    const std::uint8_t source = in.readOctet(kSourceField);
    if (in.ok() && (source == 0 || source >= kSources.size()))
        in.report(problem::kReservedValue(kSourceField.title, source));
    return {HeaderSource{source}};
}

std::optional<Bytes> readExtension(FieldReader& in, bool present) {
    if (!present)
        return std::nullopt;
    return toBytes(in.readOctets(kExtensionData, in.read(kExtensionLength)));
}

VoiceMessage readVoiceMessage(FieldReader& in, bool deleted) {
    const FieldReader::Group group(in, kVoiceMessageField);
    VoiceMessage message{static_cast<std::uint16_t>(in.read(kVoiceId))};
    if (!deleted)
        message.seconds = in.readOctet(kVoiceSeconds);
    const bool extended = in.readFlag(kHasExtension);
    if (deleted) {
        in.read(kSpareBits, 7);
    } else {
        message.urgent = in.readFlag(kVoiceUrgent);
        in.read(kSpareBits, 1);
        message.retentionDays = in.readOctet(kVoiceRetention);
        message.caller = readAddress(in, kVoiceCaller, AddressPresence::Optional);
    }
    message.extension = readExtension(in, extended);
    return message;
}

VoiceMail readVoiceMail(FieldReader& in) {
    const FieldReader::Group group(in, in.octetsLeft() > 0 && (in.rest().front() & 1) != 0 ? kDeletion
                                                                                           : kNotification);
    VoiceMail mail;
    const bool extended = in.readFlag(kHasExtension);
    mail.full = in.readFlag(kMailboxFull);
    mail.almostFull = in.readFlag(kMailboxAlmostFull);
    mail.store = in.readFlag(kStoreField);
    mail.profile = octet(in.read(kProfileField) + 1);
    in.read(kSpareBits, 1);
    mail.deleted = in.readFlag(kVoiceMailType);
    mail.mailbox = readAddress(in, kMailboxField, AddressPresence::Optional);
    mail.unread = in.readOctet(kWaitingCount);
    in.read(kSpareBits, 3);
    const unsigned count = in.read(kListedCount);
    mail.extension = readExtension(in, extended);
    while (in.ok() && mail.messages.size() < count)
        mail.messages.push_back(readVoiceMessage(in, mail.deleted));
    return mail;
}

DataFormats readDataFormats(FieldReader& in) {
    DataFormats answer{.reference = in.readOctet(kAnswerReference)};
    for (const FieldSpec* spec : {&kAnswerLength, &kAnswerControl, &kAnswerType, &kAnswerPosition})
        in.read(*spec);
    const FieldReader::Group group(in, kAnswerFormats);
    for (int bit = 0; in.bitsLeft() > 0; ++bit) {
        // The formats count from the low bit of each octet.
        const int format = bit ^ 7;
        const bool supported = in.readFlag(kAnswerBit);
        in.annotate([&](Field& field) {
            field.meaning = say("Field", "%1: %2")(formatName(format), yesOrNo(supported));
        });
        if (supported)
            answer.formats.push_back(format);
    }
    std::ranges::sort(answer.formats);
    return answer;
}

Phrase summariseVoiceMail(const VoiceMail& mail) {
    return mail.deleted ? say("Field", "%1 deleted, %2 unread")(mail.messages.size(), mail.unread)
                        : say("Field", "%1 new, %2 unread")(mail.messages.size(), mail.unread);
}

}  // namespace

std::optional<ControlElement> readControl(FieldReader& in, Iei iei) {
    switch (iei) {
    case Iei::MessageWaiting: return readWaiting(in);
    case Iei::SmscControl: return readSmscControl(in);
    case Iei::SourceIndicator: return readSource(in);
    case Iei::Wcmp: return Wcmp{toBytes(in.readOctets(kWcmpField, in.octetsLeft()))};
    case Iei::EmailHeader: return EmailHeader{in.readOctet(kEmailLength)};
    case Iei::Hyperlink:
        return Hyperlink{static_cast<std::uint16_t>(in.read(kLinkPosition)), in.readOctet(kTitleLength),
                         in.readOctet(kUrlLength)};
    case Iei::ReplyAddress: return ReplyAddress{readAddress(in, kReplyField)};
    case Iei::VoiceMail: return readVoiceMail(in);
    case Iei::Filler: return FillerElement{octet(in.readOctets(kFillerField, in.octetsLeft()).size())};
    case Iei::DataRequest: return DataRequest{};
    default: break;
    }
    if (iei == Iei::ExtendedObject && holdsDataFormats(in.rest()))
        return readDataFormats(in);
    if (const std::uint8_t number = std::to_underlying(iei) & 0xF;
        Iei{octet(std::to_underlying(iei) - number)} == Iei::FirstToolkitSecurity)
        return ToolkitSecurity{number};
    return std::nullopt;
}

bool holdsDataFormats(ByteSpan data) {
    return data.size() > kObjectHeaderOctets && data[1] == 0 &&
           data[2] == data.size() - kObjectHeaderOctets && data[2] <= kMaxFormatOctets && data[3] <= 3 &&
           data[4] == DataFormats::kType;
}

Phrase summarise(const ControlElement& control) {
    return std::visit(
        Overloaded{
            [](const MessageWaiting& each) {
                return say("Field", "%1: %2")(waitingName(each.kind, each.extendedKind), each.count);
            },
            [](const SmscControl& each) {
                return sayN("Field", "Reports on %n kind(s) of outcome")(
                    int{each.completed} + int{each.permanentError} + int{each.givenUp} +
                    int{each.stillTrying});
            },
            [](const SourceIndicator& each) { return nameOf(each.source)(); },
            [](const Wcmp& each) { return inOctets(static_cast<unsigned>(each.message.size())); },
            [](const ToolkitSecurity&) { return say("Field", "The data starts with a security header")(); },
            [](const EmailHeader& each) {
                return say("Field", "The text starts with a header of length %1")(each.length);
            },
            [](const Hyperlink& each) { return say("Field", "From character %1 on")(each.position); },
            [](const ReplyAddress& each) { return verbatim(toString(each.address)); },
            [](const VoiceMail& each) { return summariseVoiceMail(each); },
            [](const FillerElement& each) { return inOctets(each.length); },
            [](const DataRequest&) { return say("Field", "Asks which formats the handset supports")(); },
            [](const DataFormats& each) {
                return sayN("Field", "Supports %n format(s)")(each.formats.size());
            }},
        control);
}

SourceText nameOf(HeaderSource source) {
    return std::to_underlying(source) < kSources.size() ? kSources[std::to_underlying(source)] : kReserved;
}

SourceText waitingName(WaitingKind kind, unsigned extendedKind) {
    return kind == WaitingKind::Other && extendedKind == MessageWaiting::kVideo ? kExtendedKinds[extendedKind]
                                                                                : nameOf(kind);
}

Phrase formatName(unsigned format) {
    return nameFromList<kFormatNames>(format);
}

}  // namespace ems::udh
