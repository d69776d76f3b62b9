#pragma once

#include "core/sms/tpdu/pdu.h"

/// Cell Broadcast pages (TS 23.041 9.4.1.2) and USSD strings (GSM 03.38 6.1.2.3). Neither has a length field.
namespace ems {

constexpr std::size_t kPageHeaderOctets = 6;
constexpr std::size_t kPageContentOctets = 82;
constexpr std::size_t kMaxPages = 15;
constexpr std::size_t kUssdOctets = 160;
constexpr std::uint8_t kCarriageReturn = 0x0D;

/// The three parts of a serial number.
struct SerialNumber {
    std::uint8_t scope = 0;   ///< 2 bits.
    std::uint16_t code = 0;   ///< 10 bits.
    std::uint8_t update = 0;  ///< 4 bits.

    static SerialNumber of(std::uint16_t number);
    std::uint16_t number() const;
};

/// Where a serial number is unique, and whether the message is shown at once.
Phrase scopeName(unsigned scope);

/// What a message identifier is reserved for; empty for most.
Phrase messageIdentifierName(unsigned identifier);

/// False for the elements that only make sense between two parties, and for concatenation.
bool isAllowedInPages(Iei iei);

/// The language of a page or a USSD string; empty if there is none, and for other PDU types.
std::string_view languageOf(const PduHead& head);

/// The octets of a page's content or of a string that come before the padding.
std::size_t usedOctetsOf(const Pdu& pdu);

/// The implementation of writePdu() for pages and USSD strings.
Result<Bytes> writeBroadcastOrUssdPdu(const Pdu& pdu);

namespace problem {
constexpr ProblemKind kNotInPages{
    "not-in-broadcast", Severity::Error, "TS 23.038 5",
    say("Problem", "The header element “%1” (hex %2) is not allowed in a Cell Broadcast page.")};
constexpr ProblemKind kSchemeWithoutHeader{
    "scheme-without-header", Severity::Error, "TS 23.038 5",
    say("Problem", "Styles, objects and other elements need a header, which only the coding schemes hex 90 "
                   "to 9B announce; the given one is hex %1.")};
constexpr ProblemKind kEmptyUssd{"empty-ussd", Severity::Error, "GSM 03.38 6.1.2.3",
                                 say("Problem", "A USSD string needs at least one character.")};
constexpr ProblemKind kNotShortMessage{
    "type-not-carried", Severity::Error, "",
    say("Problem", "This works only for short messages, and %1 does not travel as one.")};
}  // namespace problem

}  // namespace ems
