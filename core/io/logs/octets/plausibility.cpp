#include "core/io/logs/octets/plausibility.h"

#include "core/io/logs/octets/tpdu_outline.h"
#include "core/sms/tpdu/broadcast_guess.h"
#include "core/sms/tpdu/outcomes.h"
#include "core/sms/tpdu/scheme_fields.h"

#include <algorithm>

namespace ems {

namespace {

/// A PDU with its prefix, and a little that may follow it by mistake.
constexpr std::size_t kMaxFaultyOctets = 200;
/// Random octets reach this many points about once in a hundred million.
constexpr int kConvincingPoints = 3;

bool hasWarningOrError(const DecodedPdu& decoded) {
    return std::ranges::any_of(decoded.problems,
                               [](const Problem& each) { return each.severity != Severity::Note; });
}

bool isUsualAddress(const Address& address) {
    if (address.typeOfNumber() != TypeOfNumber::Alphanumeric)
        return isUsualAddressType(address.type) &&
               address.value.find_first_not_of("0123456789*#") == std::string::npos;
    return isUsualAddressType(address.type) && address.value.size() >= 2 &&
           std::ranges::all_of(address.value, [](char each) { return each >= ' ' && each <= '~'; });
}

/// Null for the types without a time.
const Timestamp* timestampIn(const PduHead& head) {
    if (const auto* report = std::get_if<StatusReport>(&head.kind))
        return &report->timestamp;
    const auto* deliver = std::get_if<Deliver>(&head.kind);
    return deliver ? &deliver->timestamp : nullptr;
}

/// The reader takes a digit above 9 for 0, which makes a valid time of much that is none.
bool isWrittenIn(const Timestamp& time, ByteSpan octets) {
    Bytes written;
    writeTimestamp(time, written);
    return time.isValid() &&
           !std::ranges::search(octets, ByteSpan(written).first(written.size() - 1)).empty();
}

bool hasReservedValue(const Pdu& pdu) {
    const auto* command = std::get_if<SmsCommand>(&pdu.head.kind);
    const ParameterIndicator* parameters = pdu.head.parameters();
    return isReservedProtocol(pdu.head.protocol) ||
           (pdu.dcs < 0x80 ? (pdu.dcs & 0x0C) == 0x0C : pdu.dcs < 0xC0) ||
           (parameters && parameters->announcesMore()) ||
           (command && isReservedCommand(static_cast<unsigned>(command->type)));
}

/// A long decimal number has the digits of an address, and a fair chance of the rest.
bool mayBeNumber(const DecodedPdu& decoded) {
    const bool isOrdinary = decoded.problems.empty() && decoded.pdu && decoded.pdu->head.protocol == 0 &&
                            (decoded.pdu->dcs & ~0x18) == 0;
    return !isOrdinary && std::ranges::all_of(decoded.octets, [](std::uint8_t each) {
        return each >> 4 <= 9 && (each & 0xF) <= 9;
    });
}

Plausibility plausibilityOfAddressed(const DecodedPdu& decoded, bool hasSmscNumber) {
    constexpr std::size_t kLongAddress = 5;
    const PduHead& head = decoded.pdu->head;
    const bool usualAddress = isUsualAddress(head.address);
    const Timestamp* time = timestampIn(head);
    const bool validTime = time && isWrittenIn(*time, decoded.octets);
    if (usualAddress && (!time || validTime) && !hasWarningOrError(decoded) &&
        !hasReservedValue(*decoded.pdu))
        return Plausibility::Clean;
    const bool lengthsAgree = !hasError(decoded.problems);
    if (!usualAddress && !hasSmscNumber)
        return lengthsAgree ? Plausibility::Possible : Plausibility::None;
    const int points = (usualAddress ? 1 : 0) +
                       (usualAddress && head.address.value.size() >= kLongAddress ? 1 : 0) +
                       (hasSmscNumber ? 1 : 0) + (validTime ? 2 : 0) + (lengthsAgree ? 1 : 0) +
                       (decoded.type == PduType::Submit && head.protocol == 0 ? 1 : 0);
    return points >= kConvincingPoints && decoded.octets.size() <= kMaxFaultyOctets ? Plausibility::Faulty
                                                                                    : Plausibility::Possible;
}

/// Any text passes for UCS-2 and any data for a header, so such a page must also have its padding.
Plausibility plausibilityOfPage(const DecodedPdu& page) {
    constexpr std::size_t kMinPadding = 3;
    if (!page.pdu || hasWarningOrError(page) || pageLikelihood(page.octets) != FormatLikelihood::Strong)
        return Plausibility::Possible;
    const bool plainText = page.pdu->alphabet() == Alphabet::Gsm7 && page.pdu->userData.header.empty();
    return plainText || page.octets.size() >= page.layout.all.endOctet() + kMinPadding
               ? Plausibility::Clean
               : Plausibility::Possible;
}

Plausibility plausibilityOfTpdu(const DecodedPdu& decoded) {
    const ByteSpan octets = decoded.octets;
    const bool hasSmscNumber = decoded.hasSmsc && startsWithSmscNumber(octets);
    if (decoded.pdu && traitsOf(decoded.type).hasAddress)
        return plausibilityOfAddressed(decoded, hasSmscNumber);
    if (hasSmscNumber)
        return startsLikeTpdu(octets) && !decoded.pdu ? Plausibility::Faulty : Plausibility::Possible;
    // What ends too soon gives an error and no message, so an empty prefix is evidence enough.
    const bool startsWell =
        !octets.empty() && octets[0] == 0 && (octets.size() <= 3 || decoded.problems.size() == 1);
    const bool possible = decoded.pdu ? !hasWarningOrError(decoded) && !hasReservedValue(*decoded.pdu)
                                      : startsLikeTpdu(octets) || startsWell;
    return possible ? Plausibility::Possible : Plausibility::None;
}

}  // namespace

Plausibility plausibilityOf(const DecodedPdu& decoded) {
    if (!isTpdu(decoded.type))
        return decoded.type == PduType::Broadcast ? plausibilityOfPage(decoded) : Plausibility::Possible;
    const Plausibility byFields = plausibilityOfTpdu(decoded);
    return mayBeNumber(decoded) ? std::min(byFields, Plausibility::Possible) : byFields;
}

}  // namespace ems
