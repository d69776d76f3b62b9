#include "core/sms/wrappers/wrappers.h"

#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/tpdu_fields.h"
#include "core/sms/wrappers/relay.h"
#include "core/sms/wrappers/smpp_fields.h"
#include "core/sms/wrappers/umts_broadcast.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kNoPlainForm{
    "faulty-pdu", Severity::Error, "",
    say("Problem", "The wrapper is faulty or empty, so no PDU can be taken from it.")};
constexpr ProblemKind kEtwsHasNoPage{
    "type-not-carried", Severity::Error, "",
    say("Problem", "The first notification of a warning has no form as a Cell Broadcast page.")};

struct WrapperKind {
    std::string_view word;
    SourceText name;
    WrapperShape (*shapeOf)(ByteSpan);
    void (*read)(const WrapperReader&);
};

/// In the order of Wrapper.
constexpr auto kWrapperKinds = std::to_array<WrapperKind>({
    {"none", say("Format", "No wrapper"), [](ByteSpan) { return WrapperShape::Other; }, nullptr},
    {"relay", say("Format", "Relay message (RP-DATA, RP-ACK or RP-ERROR)"), relayShapeOf, readRelayMessage},
    {"cp-data", say("Format", "CP-DATA"), cpShapeOf, readCpMessage},
    {"smpp", say("Format", "SMPP"), smppShapeOf, [](const WrapperReader& reader) { readSmppFields(reader); }},
    {"umts-broadcast", say("Format", "Cell Broadcast message of UMTS and LTE"), umtsShapeOf,
     readUmtsBroadcast},
    {"etws", say("Format", "Earthquake or tsunami warning (ETWS)"), etwsShapeOf, readEtwsWarning},
});

constexpr std::array kWrappersByCertainty{Wrapper::Smpp, Wrapper::UmtsBroadcast, Wrapper::CpData,
                                          Wrapper::Relay, Wrapper::EtwsWarning};

const WrapperKind& wrapperKindOf(Wrapper wrapper) {
    return kWrapperKinds[std::to_underlying(wrapper)];
}

/// A PDU whose length is impossible takes all that is left.
std::vector<WrappedPdu> smppMessagesIn(ByteSpan octets) {
    std::vector<WrappedPdu> pdus;
    while (!octets.empty()) {
        const auto header = smppHeaderOf(octets);
        const bool whole = header && header->length >= kSmppHeaderOctets && header->length <= octets.size();
        const ByteSpan pdu = whole ? octets.first(header->length) : octets;
        if (!header || carriesMessage(header->command) || smppCommandName(header->command).empty())
            pdus.push_back({pdu});
        octets = octets.subspan(pdu.size());
    }
    return pdus;
}

Result<Bytes> plainOctetsOf(const DecodedPdu& decoded) {
    const Wrapping& wrapping = *decoded.wrapping;
    if (wrapping.wrapper == Wrapper::EtwsWarning)
        return fail(kEtwsHasNoPage());
    if (wrapping.wrapper == Wrapper::Relay || wrapping.wrapper == Wrapper::CpData) {
        if (wrapping.carried.bits == 0)
            return fail(kNoPlainForm());
        Bytes octets;
        if (const auto written = writeSmsc(decoded.pdu ? decoded.pdu->head.smsc : std::nullopt, octets);
            !written)
            return fail(written.error());
        append(octets, tpduOf(decoded));
        return octets;
    }
    if (!decoded.pdu || hasError(decoded.problems))
        return fail(kNoPlainForm());
    Pdu pdu = *decoded.pdu;
    if (wrapping.concatenation)
        pdu.userData.header.insert(pdu.userData.header.begin(), *wrapping.concatenation);
    return writePdu(pdu);
}

}  // namespace

std::span<const Wrapper> allWrappers() {
    return kWrappersByCertainty;
}

std::string_view wordOf(Wrapper wrapper) {
    return wrapperKindOf(wrapper).word;
}

std::optional<Wrapper> findWrapper(std::string_view word) {
    const auto found = std::ranges::find(kWrapperKinds, word, &WrapperKind::word);
    if (found == kWrapperKinds.end())
        return std::nullopt;
    return static_cast<Wrapper>(found - kWrapperKinds.begin());
}

SourceText nameOf(Wrapper wrapper) {
    return wrapperKindOf(wrapper).name;
}

SourceText nameOf(SmppAlphabet alphabet) {
    constexpr std::array kNames{say("Format", "one septet in each octet"), say("Format", "packed septets"),
                                say("Format", "text in Latin-1")};
    return kNames[std::to_underlying(alphabet)];
}

bool looksLike(Wrapper wrapper, ByteSpan octets) {
    return wrapperKindOf(wrapper).shapeOf(octets) != WrapperShape::Other;
}

Wrapper likelyWrapper(ByteSpan octets) {
    const auto found = std::ranges::find_if(kWrappersByCertainty,
                                            [octets](Wrapper each) { return looksLike(each, octets); });
    return found == kWrappersByCertainty.end() ? Wrapper::None : *found;
}

std::vector<WrappedPdu> pdusIn(Wrapper wrapper, ByteSpan octets) {
    if (wrapper == Wrapper::Smpp)
        return smppMessagesIn(octets);
    if (wrapperKindOf(wrapper).shapeOf(octets) == WrapperShape::WithoutMessage)
        return {};
    std::vector<WrappedPdu> pdus(wrapper == Wrapper::UmtsBroadcast ? umtsPageCount(octets) : 1);
    for (std::size_t page = 0; page < pdus.size(); ++page)
        pdus[page] = {octets, octet(page)};
    return pdus;
}

DecodedPdu readWrapped(Bytes octets, const DecodeOptions& decodeOptions, Explain explain, std::uint8_t page) {
    Wrapping wrapping{decodeOptions.wrapper.value_or(Wrapper::None), page};
    if (wrapping.wrapper == Wrapper::None)
        return readPdu(std::move(octets), decodeOptions, explain);
    DecodedPdu decoded{.octets = std::move(octets), .hasSmsc = false};
    FieldReader in(decoded.octets, decoded.problems, explain == Explain::Yes ? &decoded.fields : nullptr);
    wrapperKindOf(wrapping.wrapper).read({in, decodeOptions, decoded, wrapping});
    decoded.wrapping = std::make_shared<const Wrapping>(std::move(wrapping));
    finishReading(decoded.octets, decoded, explain);
    return decoded;
}

ByteSpan tpduOf(const DecodedPdu& pdu) {
    if (pdu.wrapping)
        return ByteSpan(pdu.octets)
            .subspan(pdu.wrapping->carried.firstOctet(), pdu.wrapping->carried.bits / 8);
    const std::size_t prefix = pdu.hasSmsc && !pdu.octets.empty() ? pdu.octets.front() + 1 : 0;
    return ByteSpan(pdu.octets).subspan(std::min(prefix, pdu.octets.size()));
}

Result<DecodedPdu> withoutWrapper(const DecodedPdu& decoded) {
    if (!decoded.wrapping)
        return decoded;
    auto octets = plainOctetsOf(decoded);
    if (!octets)
        return fail(std::move(octets.error()));
    DecodedPdu plain = readPdu(std::move(*octets), {.smsc = isTpdu(decoded.type), .type = decoded.type});
    plain.line = decoded.line;
    return plain;
}

}  // namespace ems
