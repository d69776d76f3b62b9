#include "core/tpdu/pdu_reader.h"

#include "core/tpdu/meanings.h"
#include "core/tpdu/read_problems.h"
#include "core/tpdu/scheme_fields.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

enum class Mti : std::uint8_t { Deliver, Submit, StatusOrCommand, Reserved };

constexpr std::array kMessageTypes{say("Field", "SMS-DELIVER"), say("Field", "SMS-SUBMIT"),
                                   say("Field", "SMS-STATUS-REPORT or SMS-COMMAND")};
constexpr std::array kValidityFormats{say("Field", "None"), say("Field", "Enhanced"),
                                      say("Field", "Relative"), say("Field", "Absolute")};
constexpr std::array kMoreMessages{say("Field", "More are waiting"), say("Field", "No more are waiting")};

constexpr FieldSpec kFirstOctet{"first-octet", say("Field", "First octet"), "9.2.2"};
constexpr FieldSpec kRp{"TP-RP", say("Field", "Reply path"), "9.2.3.17", 1, yesOrNo};
constexpr FieldSpec kUdhi{"TP-UDHI", say("Field", "Has a header"), "9.2.3.23", 1, yesOrNo};
constexpr FieldSpec kSrr{"TP-SRR", say("Field", "Status report requested"), "9.2.3.5", 1, yesOrNo};
constexpr FieldSpec kSri{"TP-SRI", say("Field", "Status report will be sent"), "9.2.3.4", 1, yesOrNo};
constexpr FieldSpec kVpf{"TP-VPF", say("Field", "Validity format"), "9.2.3.3", 2, listed<kValidityFormats>};
constexpr FieldSpec kRd{"TP-RD", say("Field", "Reject duplicates"), "9.2.3.25", 1, yesOrNo};
constexpr FieldSpec kLp{"TP-LP", say("Field", "Loop prevention"), "9.2.3.28", 1, yesOrNo};
constexpr FieldSpec kMms{"TP-MMS", say("Field", "More messages"), "9.2.3.2", 1, listed<kMoreMessages>};
constexpr FieldSpec kMti{"TP-MTI", say("Field", "Message type"), "9.2.3.1", 2, listed<kMessageTypes>};
constexpr FieldSpec kOtherFlags{"flags", say("Field", "Flags"), "", 6};
constexpr FieldSpec kMr{"TP-MR", say("Field", "Message reference"), "9.2.3.6", 8};
constexpr FieldSpec kDa{"TP-DA", say("Field", "Destination"), "9.2.3.8", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kOa{"TP-OA", say("Field", "Originator"), "9.2.3.7", 0, nullptr, FieldRole::Address};
constexpr FieldSpec kScts{"TP-SCTS", say("Field", "Time stamp"), "9.2.3.11", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kStoragePadding{
    "padding", say("Field", "Padding of a SIM record"), "9.2.3.16", 0, nullptr, FieldRole::Padding};

struct FirstOctet {
    bool hasHeader = false;
    unsigned validityFormat = 0;
};

FirstOctet readFlags(FieldReader& in, Mti mti, PduHead& head) {
    FirstOctet first;
    head.replyPath = in.readFlag(kRp);
    first.hasHeader = in.readFlag(kUdhi);
    head.statusReport = in.readFlag(mti == Mti::Submit ? kSrr : kSri);
    if (mti == Mti::Submit) {
        first.validityFormat = in.read(kVpf);
        head.kind = Submit{.rejectDuplicates = in.readFlag(kRd)};
    } else {
        in.read(kSpareBits, 1);
        const bool loopPrevention = in.readFlag(kLp);
        head.kind = Deliver{.moreMessages = !in.readFlag(kMms), .loopPrevention = loopPrevention};
    }
    return first;
}

FirstOctet readFirstOctet(FieldReader& in, PduHead& head, std::optional<PduType> expected) {
    if (!in.ok() || in.octetsLeft() == 0) {
        in.read(kFirstOctet, 8);
        return {};
    }
    const std::uint8_t value = in.rest().front();
    const auto mti = static_cast<Mti>(value & 3);
    FirstOctet first;
    {
        const FieldReader::Group group(in, kFirstOctet);
        if (mti == Mti::StatusOrCommand)
            in.read(kOtherFlags);
        else
            first = readFlags(in, mti, head);
        in.read(kMti);
    }
    in.annotate([value](Field& field) {
        field.value = std::int64_t{value};
        field.meaning = listed<kMessageTypes>(value & 3);
    });
    if (mti == Mti::Reserved)
        in.report(problem::kReservedType());
    if (mti == Mti::StatusOrCommand || (expected && expected != head.type())) {
        in.report(expected ? problem::kOtherType(value & 3, nameOf(*expected)) : problem::kUnsupportedType());
        in.stop();
    }
    return first;
}

void readTrailingOctets(FieldReader& in) {
    if (std::ranges::all_of(in.rest(), [](std::uint8_t each) { return each == 0xFF; }))
        in.readOctets(kStoragePadding, in.octetsLeft());
    else
        in.report(problem::kTrailingOctets(in.octetsLeft()), {in.position(), in.bitsLeft()});
}

std::optional<Pdu> readFields(FieldReader& in, bool hasSmsc, std::optional<PduType> type,
                              UserDataLayout& layout) {
    Pdu pdu;
    PduHead& head = pdu.head;
    if (hasSmsc)
        head.smsc = readSmsc(in);
    const FirstOctet first = readFirstOctet(in, head, type);
    auto* submit = std::get_if<Submit>(&head.kind);
    if (submit)
        submit->messageReference = in.readOctet(kMr);
    head.address = readAddress(in, submit ? kDa : kOa);
    head.protocol = readPid(in);
    pdu.dcs = readDcs(in);
    if (submit)
        submit->validity = readValidity(in, first.validityFormat);
    else
        std::get<Deliver>(head.kind).timestamp = readTimestamp(in, kScts);
    pdu.userData = readUserData(in, pdu.alphabet(), first.hasHeader, layout);
    if (!in.ok())
        return std::nullopt;
    readTrailingOctets(in);
    return pdu;
}

DecodedPdu readAs(Bytes octets, bool hasSmsc, std::optional<PduType> type, Explain explain) {
    DecodedPdu decoded{.octets = std::move(octets), .hasSmsc = hasSmsc};
    FieldReader in(decoded.octets, decoded.problems, explain == Explain::Yes ? &decoded.fields : nullptr);
    decoded.pdu = readFields(in, hasSmsc, type, decoded.layout);
    in.skipRest();
    return decoded;
}

/// Whether the prefix is none, or the plain telephone number that service centres have.
bool hasUsualPrefix(const DecodedPdu& decoded) {
    Problems ignored;
    FieldReader in(decoded.octets, ignored);
    const auto smsc = readSmsc(in);
    return !smsc || ((smsc->type == 0x91 || smsc->type == 0x81 || smsc->type == 0xA1) &&
                     smsc->value.find_first_not_of("0123456789") == std::string::npos);
}

/// How unlikely it is that a reading is the right one. Damage in transit shows late, at the lengths; a wrong
/// guess about the prefix shows early, in the types and addresses.
int implausibility(const DecodedPdu& decoded) {
    static constexpr auto kWeights = std::to_array<std::pair<std::string_view, int>>({
        {problem::kSmscLength.id, 20},
        {problem::kOtherType.id, 20},
        {problem::kAddressLength.id, 8},
        {problem::kReservedType.id, 5},
        {problem::kAddressType.id, 4},
    });
    int early = 0;
    int late = 0;
    for (const Problem& problem : decoded.problems) {
        const auto* weight =
            std::ranges::find(kWeights, problem.id, &std::pair<std::string_view, int>::first);
        if (weight != kWeights.end())
            early += weight->second;
        else
            late = std::max(late, problem.severity == Severity::Error ? 5 : 1);
    }
    return early + late;
}

}  // namespace

DecodedPdu readPdu(Bytes octets, const ReadHints& hints, Explain explain) {
    DecodedPdu first = readAs(std::move(octets), hints.smsc.value_or(true), hints.type, explain);
    if (hints.smsc || first.problems.empty())
        return first;
    DecodedPdu bare = readAs(first.octets, false, hints.type, explain);
    const int lead = implausibility(first) - implausibility(bare);
    return lead > 0 || (lead == 0 && !hasUsualPrefix(first)) ? std::move(bare) : std::move(first);
}

}  // namespace ems
