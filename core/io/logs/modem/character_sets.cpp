#include "core/io/logs/modem/character_sets.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/user_data_parts.h"
#include "core/sms/tpdu/broadcast_guess.h"

namespace ems {

namespace {

constexpr std::uint8_t kUcs2UssdDcs = 0x48;
/// Shorter hex is too often a number.
constexpr std::size_t kMinGuessedOctets = 4;

constexpr ProblemKind kCharacterSetGuessed{
    "character-set-guessed", Severity::Note, "TS 27.007 5.5",
    say("Problem", "The log does not show AT+CSCS, so the character set was guessed: %1.")};

bool isPrintableAscii(std::uint8_t each) {
    return (each >= ' ' && each <= '~') || each == '\n' || each == '\r';
}

bool looksLikeUcs2(ByteSpan octets) {
    std::size_t latin = 0;
    for (std::size_t at = 0; at + 1 < octets.size(); at += 2)
        latin += octets[at] == 0 && isPrintableAscii(octets[at + 1]) ? 1 : 0;
    if (octets.size() % 2 != 0 || octets.size() < kMinGuessedOctets)
        return false;
    // Other scripts are told by the start, which is all that a USSD string could hold.
    const ByteSpan start = octets.first(std::min<std::size_t>(octets.size(), 64));
    return latin * 4 > octets.size() ||
           (ussdLikelihood(start) == FormatLikelihood::Likely && likelyUssdDcs(start) == kUcs2UssdDcs);
}

/// Huawei's modems show the packed septets, whatever the character set.
bool isPackedText(std::string_view string, ByteSpan octets, ModemCharacterSet known) {
    if (known == ModemCharacterSet::Ucs2)
        return octets.size() % 2 != 0;
    if (known == ModemCharacterSet::Hex)
        return std::ranges::any_of(octets, [](std::uint8_t each) { return each > 0x7F; });
    const bool isNumber = std::ranges::all_of(string, isDecimalDigit);
    if (known == ModemCharacterSet::Plain)
        return !isNumber && ussdLikelihood(octets) == FormatLikelihood::Likely;
    return !isNumber && characterSetOf(string, known) == ModemCharacterSet::Plain;
}

Result<RawPdu> ussdPduFromText(std::u16string_view text, std::uint8_t dcs) {
    auto [alphabet, body] = encodeInAnyAlphabet(text);
    const CbsCoding scheme = decodeCbsDcs(dcs);
    if (alphabet != scheme.coding.alphabet || scheme.prefix != CbsPrefix::None || scheme.coding.compressed)
        dcs = alphabet == Alphabet::Gsm7 ? kDefaultCbsDcs : kUcs2UssdDcs;
    auto octets = writePdu({.head = {Ussd{}}, .dcs = dcs, .userData = {.body = std::move(body)}});
    if (!octets)
        return fail(octets.error());
    return RawPdu{.octets = std::move(*octets), .metadata = {.ussdDcs = dcs}};
}

}  // namespace

ModemCharacterSet characterSetNamed(std::string_view name) {
    // A modem that is set to UCS-2 takes the name in UCS-2 too.
    const std::string plain = toUpper(toUtf8(decodeModemString(name, ModemCharacterSet::Ucs2)));
    return plain == "UCS2"  ? ModemCharacterSet::Ucs2
           : plain == "HEX" ? ModemCharacterSet::Hex
                            : ModemCharacterSet::Plain;
}

ModemCharacterSet characterSetOf(std::string_view string, ModemCharacterSet known) {
    if (known != ModemCharacterSet::Unknown)
        return known;
    const Bytes octets = fromHex(string).value_or(Bytes());
    if (looksLikeUcs2(octets))
        return ModemCharacterSet::Ucs2;
    const bool isHexOfText = octets.size() >= kMinGuessedOctets &&
                             std::ranges::all_of(octets, isPrintableAscii) &&
                             !std::ranges::all_of(string, isDecimalDigit);
    return isHexOfText ? ModemCharacterSet::Hex : ModemCharacterSet::Plain;
}

std::u16string decodeModemString(std::string_view string, ModemCharacterSet characterSet) {
    const auto octets = fromHex(string);
    if (octets && characterSet == ModemCharacterSet::Ucs2 && octets->size() % 2 == 0)
        return TextCodec(Alphabet::Ucs2).decode(*octets);
    if (octets && characterSet == ModemCharacterSet::Hex)
        return isAscii(asText(*octets)) ? TextCodec().decode(*octets)
                                        : fromUtf8(fromWindows1252(asText(*octets)));
    return fromUtf8(string);
}

Problem guessedCharacterSetNote(ModemCharacterSet characterSet) {
    return kCharacterSetGuessed(characterSet == ModemCharacterSet::Ucs2 ? "UCS2" : "HEX");
}

Result<RawPdu> ussdPduOf(std::string_view string, std::uint8_t dcs, ModemCharacterSet known,
                         Problems& notes) {
    auto octets = fromHex(string);
    if (octets && octets->size() > kMaxLineOctets)
        return fail(problem::kLineTooLong(octets->size()));
    // Only 7-bit text is converted to the character set (TS 27.007 7.15).
    if (octets && (payloadAlphabetOf(decodeCbsDcs(dcs).coding) != Alphabet::Gsm7 ||
                   isPackedText(string, *octets, known)))
        return RawPdu{.octets = std::move(*octets), .metadata = {.ussdDcs = dcs}};
    const ModemCharacterSet characterSet = characterSetOf(string, known);
    if (known == ModemCharacterSet::Unknown && characterSet != ModemCharacterSet::Plain)
        notes.push_back(guessedCharacterSetNote(characterSet));
    return ussdPduFromText(decodeModemString(string, characterSet), dcs);
}

}  // namespace ems
