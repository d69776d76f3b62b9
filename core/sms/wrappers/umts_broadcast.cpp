#include "core/sms/wrappers/umts_broadcast.h"

#include "core/base/bytes/bit_stream.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/broadcast_fields.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/scheme_fields.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr std::string_view kUmtsClause = "TS 23.041 9.4.2.2";
constexpr std::string_view kEtwsClause = "TS 23.041 9.4.1.3";

constexpr unsigned kCbsMessageType = 1;
constexpr std::size_t kUmtsHeadOctets = 7;
constexpr std::size_t kUmtsPageOctets = kPageContentOctets + 1;

constexpr std::size_t kEtwsHeadOctets = 6;
constexpr std::size_t kEtwsSecurityOctets = 50;
constexpr unsigned kFirstEtwsIdentifier = 0x1100;
constexpr unsigned kLastEtwsIdentifier = 0x1107;

constexpr ProblemKind kNotCbsMessage{
    "wrapper-type", Severity::Error, kUmtsClause,
    say("Problem", "The message type is %1; a broadcast with content has the type 1.")};
constexpr ProblemKind kUmtsPageCount{"part-number", Severity::Error, kUmtsClause,
                                     say("Problem", "There is no page %1 of %2; a broadcast has 1 to 15.")};
constexpr ProblemKind kUmtsPageLength{
    "wrapper-length", Severity::Warning, kUmtsClause,
    say("Problem", "The page claims %1 octets; it has 82, and all of those are read.")};
constexpr ProblemKind kNotEtwsIdentifier{
    "wrapper-type", Severity::Warning, kEtwsClause,
    say("Problem",
        "The message identifier is %1; those of earthquake and tsunami warnings are 4352 to 4359.")};
constexpr ProblemKind kEtwsNotification{
    "etws-notification", Severity::Note, kEtwsClause,
    say("Problem",
        "This is the first, short notification of a warning (%1). It has no text; the handset shows "
        "words of its own.")};

constexpr std::array kWarningTypes{say("Field", "Earthquake"), say("Field", "Tsunami"),
                                   say("Field", "Earthquake and tsunami"), say("Field", "Test"),
                                   say("Field", "Another emergency")};

constexpr FieldSpec kUmtsType{
    "message-type", say("Field", "Message type"), kUmtsClause, 8,
    [](unsigned type) { return type == kCbsMessageType ? say("Field", "Cell Broadcast")() : Phrase{}; }};
constexpr FieldSpec kUmtsPages{"pages", say("Field", "Number of pages"), kUmtsClause, 8};
constexpr FieldSpec kUmtsOtherPage{"other-page", say("Field", "Another page, shown as a part of its own"),
                                   kUmtsClause,  0,
                                   nullptr,      FieldRole::Unread};
constexpr FieldSpec kUmtsUnused{"unused", say("Field", "Padding"), kUmtsClause, 0,
                                nullptr,  FieldRole::Padding};
constexpr FieldSpec kUmtsUsed{"page-length", say("Field", "Length of the content"), kUmtsClause, 8, inOctets};

constexpr FieldSpec kWarningGroup{"warning", say("Field", "Warning"), "TS 23.041 9.3.24", 16};
constexpr FieldSpec kWarningType{"warning-type", say("Field", "Type of warning"), "", 7,
                                 nameFromList<kWarningTypes>};
constexpr FieldSpec kWarningAlert{"user-alert", say("Field", "Alert the user"), "", 1, yesOrNo};
constexpr FieldSpec kWarningPopup{"popup", say("Field", "Show at once"), "", 1, yesOrNo};
constexpr FieldSpec kWarningSecurity{"security", say("Field", "Time and signature"), "TS 23.041 9.3.25"};

bool isEtwsIdentifier(unsigned identifier) {
    return identifier >= kFirstEtwsIdentifier && identifier <= kLastEtwsIdentifier;
}

/// The count of the octets that are used follows the page.
void readUmtsPage(const WrapperReader& reader, Pdu& pdu) {
    FieldReader& in = reader.in;
    const std::size_t present = std::min(in.octetsLeft(), kPageContentOctets);
    const bool whole = in.octetsLeft() > present;
    const std::size_t used = whole ? in.rest()[present] : present;
    reader.wrapping.carried = {in.position(), present * 8};
    {
        const FieldReader::Window window(in, std::min(used, present));
        readCountedContent(in, pdu, reader.decoded.layout);
    }
    in.readOctets(kUmtsUnused, present - std::min(used, present));
    in.read(kUmtsUsed);
    if (used > kPageContentOctets)
        in.report(kUmtsPageLength(used));
    reader.decoded.layout.truncated = reader.decoded.layout.truncated || !whole;
}

}  // namespace

std::uint8_t umtsPageCount(ByteSpan octets) {
    if (octets.size() <= kUmtsHeadOctets || octets[kUmtsHeadOctets - 1] > kMaxPages)
        return 1;
    const std::size_t begun = (octets.size() - kUmtsHeadOctets + kUmtsPageOctets - 1) / kUmtsPageOctets;
    return octet(std::clamp<std::size_t>(octets[kUmtsHeadOctets - 1], 1, begun));
}

WrapperShape umtsShapeOf(ByteSpan octets) {
    const bool fits = octets.size() > kUmtsHeadOctets && octets[0] == kCbsMessageType &&
                      octets[kUmtsHeadOctets - 1] <= kMaxPages &&
                      octets.size() == kUmtsHeadOctets + octets[kUmtsHeadOctets - 1] * kUmtsPageOctets &&
                      octets.back() <= kPageContentOctets;
    return fits ? WrapperShape::WithMessage : WrapperShape::Other;
}

WrapperShape etwsShapeOf(ByteSpan octets) {
    // A shortened page has the same start, but its page parameter is 11 or more where the padding is.
    const bool fits = octets.size() >= kEtwsHeadOctets &&
                      octets.size() <= kEtwsHeadOctets + kEtwsSecurityOctets &&
                      isEtwsIdentifier(bitsAt(octets, 16, 16)) && octets[4] >> 1U < kWarningTypes.size() &&
                      (octets[5] & 0x7F) == 0;
    return fits ? WrapperShape::WithMessage : WrapperShape::Other;
}

void readUmtsBroadcast(const WrapperReader& reader) {
    FieldReader& in = reader.in;
    reader.decoded.type = PduType::Broadcast;
    if (const unsigned type = in.read(kUmtsType); in.ok() && type != kCbsMessageType) {
        in.report(kNotCbsMessage(type));
        in.stop();
    }
    Broadcast page{.page = octet(reader.wrapping.page + 1)};
    page.messageIdentifier = readMessageIdentifier(in);
    page.serialNumber = readSerialNumber(in);
    const std::uint8_t dcs = readCbsDcs(in);
    page.pages = in.readOctet(kUmtsPages);
    if (in.ok() && (page.page > page.pages || page.pages > kMaxPages)) {
        in.report(kUmtsPageCount(page.page, page.pages));
        in.stop();
    }
    for (std::size_t number = 1; number <= page.pages && in.ok(); ++number) {
        if (number == page.page)
            readUmtsPage(reader, reader.decoded.pdu.emplace(Pdu{{page}, dcs}));
        else
            in.readOctets(kUmtsOtherPage,
                          number < page.page ? kUmtsPageOctets : std::min(kUmtsPageOctets, in.octetsLeft()));
    }
    reader.reportRest();
}

void readEtwsWarning(const WrapperReader& reader) {
    FieldReader& in = reader.in;
    reader.decoded.type = PduType::Broadcast;
    Broadcast page;
    page.serialNumber = readSerialNumber(in);
    page.messageIdentifier = readMessageIdentifier(in);
    if (in.ok() && !isEtwsIdentifier(page.messageIdentifier))
        in.report(kNotEtwsIdentifier(page.messageIdentifier));
    unsigned type = 0;
    readCompound(in, kWarningGroup, [&](unsigned) {
        type = in.read(kWarningType);
        in.report(kEtwsNotification(nameFromList<kWarningTypes>(type)));
        in.read(kWarningAlert);
        in.read(kWarningPopup);
        in.read(kSpareBits, 7);
    });
    in.annotate([type](Field& field) { field.meaning = nameFromList<kWarningTypes>(type); });
    if (in.ok()) {
        reader.decoded.pdu = Pdu{{page}, kDefaultCbsDcs};
        reader.decoded.layout = {.all = {in.position(), 0}, .body = {in.position(), 0}, .room = 0};
    }
    in.readOctets(kWarningSecurity, std::min(kEtwsSecurityOctets, in.octetsLeft()));
    reader.reportRest();
}

}  // namespace ems
