#include "core/analysis/diagnosis/diagnosis.h"

#include "core/analysis/diagnosis/meant_text.h"
#include "core/analysis/diagnosis/repairs.h"
#include "core/sms/wrappers/wrappers.h"

namespace ems {

namespace {

using diagnosis::Mistake;
using diagnosis::Repair;

constexpr ProblemKind kLikelyHeaderFlag{
    "likely-udhi-clear", Severity::Note, "9.2.3.23",
    say("Problem", "TP-UDHI is clear, but the user data seems to start with a header (%1).")};
constexpr ProblemKind kLikelyNoFillBits{
    "likely-fill-bits", Severity::Note, "9.2.3.24",
    sayN("Problem", "The text seems to follow the header directly, without its %n fill bit(s).")};
constexpr ProblemKind kLikelyOtherFillBits{
    "likely-fill-bits", Severity::Note, "9.2.3.24",
    sayN("Problem", "The text seems to start after %n fill bit(s), but this header needs %1.")};
constexpr ProblemKind kLikelyNotPacked{
    "likely-not-packed", Severity::Note, "GSM 03.38 6.1.2.1.1",
    say("Problem", "The septets seem not to be packed: each character takes a whole octet.")};
constexpr ProblemKind kLikelyPackedTwice{
    "likely-packed-twice", Severity::Note, "GSM 03.38 6.1.2.1.1",
    say("Problem",
        "The septets seem to be packed twice. That loses one bit in eight, so some letters are guessed.")};
constexpr ProblemKind kLikelyPackedAsHex{
    "likely-packed-twice", Severity::Note, "GSM 03.38 6.1.2.1.1",
    say("Problem", "The septets seem to be packed twice: the text is the hex of a packed text.")};
constexpr ProblemKind kLikelyByteOrder{
    "likely-byte-order", Severity::Note, "GSM 03.38 6.2.3",
    say("Problem", "The UCS-2 text seems to be in the wrong byte order: the high octet must come first.")};

std::optional<Repair> repairOf(const DecodedPdu& part) {
    if (!part.pdu)
        return std::nullopt;
    // The repairs work on the octets of a TPDU. A text that fits none is not packed yet.
    if (part.wrapping) {
        if (const auto plain = withoutWrapper(part))
            return repairOf(*plain);
        return part.pdu->alphabet() == Alphabet::Ucs2 ? diagnosis::repairByteOrder(part) : std::nullopt;
    }
    if (auto repair = diagnosis::repairHeaderFlag(part))
        return repair;
    switch (part.pdu->alphabet()) {
    case Alphabet::Gsm7: return diagnosis::repairPacking(part);
    case Alphabet::Ucs2: return diagnosis::repairByteOrder(part);
    case Alphabet::EightBit: break;
    }
    return std::nullopt;
}

/// The part number if there is one, since that explains why the message stands alone; else the first element.
Phrase summaryOfHeader(const UserData& meant) {
    if (const auto* concatenation = meant.find<Concatenation>())
        return say("Problem", "part %1 of %2")(concatenation->sequence, concatenation->total);
    return nameOf(meant.header.front())();
}

Problem noteOn(const Repair& repair, const DecodedPdu& part) {
    const std::size_t fillBits = usageOf(part.pdu->userData, Alphabet::Gsm7).fillBits();
    switch (repair.mistake) {
    case Mistake::HeaderFlagClear: return kLikelyHeaderFlag(summaryOfHeader(repair.userData));
    case Mistake::FillBitsMissing: return kLikelyNoFillBits(fillBits);
    case Mistake::FillBitsWrong: return kLikelyOtherFillBits(repair.fillBits, fillBits);
    case Mistake::NotPacked: return kLikelyNotPacked();
    case Mistake::PackedTwice: return kLikelyPackedTwice();
    case Mistake::PackedAsHex: return kLikelyPackedAsHex();
    case Mistake::ByteOrder: break;
    }
    return kLikelyByteOrder();
}

std::u16string meantTextOf(const DecodedMessage& decoded, Mistake mistake) {
    std::u16string text;
    for (std::size_t expected = 1; const DecodedPdu& part : decoded.parts) {
        if (std::exchange(expected, part.sequence() + 1) != part.sequence())
            text += u'…';
        const auto repair = repairOf(part);
        if (part.pdu)
            text += diagnosis::textIn(repair && (repair->convincing || repair->mistake == mistake)
                                          ? repair->userData
                                          : part.pdu->userData,
                                      part.pdu->alphabet());
    }
    return text;
}

}  // namespace

std::optional<Problem> diagnose(const DecodedMessage& decoded) {
    for (const DecodedPdu& part : decoded.parts)
        if (const auto repair = repairOf(part); repair && repair->convincing)
            return diagnosis::withMeantText(noteOn(*repair, part), meantTextOf(decoded, repair->mistake))
                .at({.line = part.line, .segment = part.sequence(), .bits = part.layout.body});
    return std::nullopt;
}

void addDiagnosis(DecodedMessage& decoded, const CaptureMetadata& metadata) {
    const auto note = diagnose(decoded);
    if (!note)
        return;
    decoded.problems.push_back(locatedAt(*note, note->place.line, metadata));
    std::ranges::find(decoded.parts, note->place.segment, &DecodedPdu::sequence)->problems.push_back(*note);
}

}  // namespace ems
