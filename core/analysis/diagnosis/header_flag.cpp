#include "core/analysis/diagnosis/repairs.h"
#include "core/sms/reassembly/decoded_message.h"

#include <algorithm>

namespace ems::diagnosis {

namespace {

/// The quick test: a length octet, and elements that end exactly there.
bool startsLikeHeader(ByteSpan data) {
    constexpr std::size_t kShortestHeader = 3;
    if (data.empty() || data[0] < kShortestHeader || data[0] >= data.size())
        return false;
    const std::size_t end = data[0] + 1;
    std::size_t at = 1;
    while (at + 2 <= end && data[at] <= std::to_underlying(Iei::Filler))
        at += 2 + data[at + 1];
    return at == end;
}

/// Whether so few octets make this element that text or data would hardly hold one by chance.
bool hasFixedForm(const Element& element) {
    if (const auto* object = std::get_if<BasicObject>(&element))
        return object->width > 0 || object->iei == Iei::PredefinedSound ||
               object->iei == Iei::PredefinedAnimation;
    return std::holds_alternative<Concatenation>(element) || std::holds_alternative<Ports>(element) ||
           std::holds_alternative<TextFormat>(element) || std::holds_alternative<NationalShift>(element) ||
           std::holds_alternative<MessageWaiting>(element) || std::holds_alternative<Hyperlink>(element);
}

/// A part of several has its concatenation element as evidence. A whole message must read without a problem.
bool isConvincingHeader(DecodedPdu repaired) {
    if (repaired.concatenation())
        return true;
    const bool fixedForm = std::ranges::any_of(repaired.pdu->userData.header, hasFixedForm);
    const bool hasObject = std::ranges::any_of(repaired.pdu->userData.header, [](const Element& element) {
        return std::holds_alternative<BasicObject>(element) || std::holds_alternative<Fragment>(element);
    });
    return (fixedForm || hasObject) && assemble({std::move(repaired)}).problems.empty();
}

/// `data` starts with TP-UDL.
std::optional<UserData> readWithHeader(const DecodedPdu& part, ByteSpan data, Alphabet alphabet) {
    DecodedPdu repaired{.octets = toBytes(data), .pdu = part.pdu, .type = part.type};
    FieldReader in(repaired.octets, repaired.problems);
    UserData userData = readUserData(in, {alphabet, true}, repaired.layout);
    repaired.pdu->userData = userData;
    if (!repaired.problems.empty() || !isConvincingHeader(std::move(repaired)))
        return std::nullopt;
    return userData;
}

}  // namespace

std::optional<Repair> repairHeaderFlag(const DecodedPdu& part) {
    const Pdu& pdu = *part.pdu;
    if (!isTpdu(part.type) || part.layout.all.bits == 0 || part.layout.body.bit != part.layout.all.bit)
        return std::nullopt;
    std::optional<UserData> meant;
    if (startsLikeHeader(userDataOctetsOf(part).first(part.layout.all.bits / 8)))
        meant = readWithHeader(part, ByteSpan(part.octets).subspan(part.layout.all.firstOctet() - 1),
                               pdu.alphabet());
    // A gateway that was not told of the header packs it with the text, an octet as a septet.
    if (const Bytes& septets = pdu.userData.body; !meant && pdu.alphabet() == Alphabet::Gsm7 &&
                                                  septets.size() <= kUserDataOctets * 8 / 7 &&
                                                  startsLikeHeader(septets)) {
        const std::size_t headerOctets = septets[0] + 1;
        const UserDataUsage usage{Alphabet::Gsm7, headerOctets - 1, septets.size() - headerOctets};
        Bytes data{octet(usage.length())};
        append(data, ByteSpan(septets).first(headerOctets));
        packSeptets(ByteSpan(septets).subspan(headerOctets), usage.fillBits(), data);
        meant = readWithHeader(part, data, Alphabet::Gsm7);
    }
    return meant ? std::optional(Repair{Mistake::HeaderFlagClear, std::move(*meant)}) : std::nullopt;
}

}  // namespace ems::diagnosis
