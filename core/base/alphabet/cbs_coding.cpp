#include "core/base/alphabet/cbs_coding.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::uint8_t kLanguageThenSeptets = 0x10;
constexpr std::uint8_t kLanguageThenUcs2 = 0x11;

constexpr auto kCbsLanguages = std::to_array<CbsLanguage>({
    {0x00, "de", say("Language", "German")},     {0x01, "en", say("Language", "English")},
    {0x02, "it", say("Language", "Italian")},    {0x03, "fr", say("Language", "French")},
    {0x04, "es", say("Language", "Spanish")},    {0x05, "nl", say("Language", "Dutch")},
    {0x06, "sv", say("Language", "Swedish")},    {0x07, "da", say("Language", "Danish")},
    {0x08, "pt", say("Language", "Portuguese")}, {0x09, "fi", say("Language", "Finnish")},
    {0x0A, "no", say("Language", "Norwegian")},  {0x0B, "el", say("Language", "Greek")},
    {0x0C, "tr", say("Language", "Turkish")},    {0x0D, "hu", say("Language", "Hungarian")},
    {0x0E, "pl", say("Language", "Polish")},     {0x20, "cs", say("Language", "Czech")},
    {0x21, "he", say("Language", "Hebrew")},     {0x22, "ar", say("Language", "Arabic")},
    {0x23, "ru", say("Language", "Russian")},    {0x24, "is", say("Language", "Icelandic")},
});

char toLowerAscii(char letter) {
    return static_cast<char>(letter | 0x20);
}

}  // namespace

std::span<const CbsLanguage> cbsLanguages() {
    return kCbsLanguages;
}

bool isLanguageCode(std::string_view code) {
    return code.size() == 2 && std::ranges::all_of(code, [](char each) {
               return toLowerAscii(each) >= 'a' && toLowerAscii(each) <= 'z';
           });
}

const CbsLanguage* findCbsLanguage(std::string_view code) {
    const auto found = std::ranges::find_if(kCbsLanguages, [code](const CbsLanguage& each) {
        return std::ranges::equal(code, each.code, {}, toLowerAscii);
    });
    return found == kCbsLanguages.end() ? nullptr : &*found;
}

Phrase cbsLanguageName(std::string_view code) {
    const CbsLanguage* known = findCbsLanguage(code);
    return known ? known->name() : verbatim(std::string(code));
}

CbsCoding decodeCbsDcs(std::uint8_t dcs) {
    if (const auto named = std::ranges::find(kCbsLanguages, dcs, &CbsLanguage::dcs);
        named != kCbsLanguages.end())
        return {.language = named->code};
    if (dcs == kLanguageThenSeptets || dcs == kLanguageThenUcs2)
        return {{dcs == kLanguageThenUcs2 ? Alphabet::Ucs2 : Alphabet::Gsm7}, CbsPrefix::Language};
    // In three groups the low bits mean the same as in SMS.
    if (dcs >> 6 == 1)
        return {decodeDcs(dcs & 0x3F)};
    switch (dcs >> 4) {
    case 0x9: return {decodeDcs(dcs & 0x1F), CbsPrefix::Header};
    case 0xE: return {{Alphabet::EightBit}};
    case 0xF: return {(dcs & 3) == 0 ? DataCoding{decodeDcs(dcs).alphabet} : decodeDcs(dcs)};
    default: return {};
    }
}

bool isReservedCbsDcs(unsigned dcs) {
    if (dcs < 0x40)
        return dcs > kLanguageThenUcs2 && decodeCbsDcs(octet(dcs)).language.empty();
    return dcs < 0x80 || dcs >> 4 == 0x9 ? (dcs & 0x0C) == 0x0C : dcs < 0xE0;
}

std::uint8_t encodeCbsDcs(const DataCoding& coding, std::string_view language, bool hasHeader) {
    const std::optional<std::uint8_t> messageClass = coding.handling.messageClass;
    const int alphabet = std::to_underlying(coding.alphabet) << 2;
    if (hasHeader)
        return octet(0x90 | alphabet | messageClass.value_or(1));
    if (messageClass) {
        // Group F has neither class 0 nor UCS-2.
        const bool inGroupF =
            coding.handling.classGroup && *messageClass != 0 && coding.alphabet != Alphabet::Ucs2;
        return octet((inGroupF ? 0xF0 : 0x50) | alphabet | *messageClass);
    }
    if (coding.alphabet == Alphabet::Gsm7) {
        const CbsLanguage* named = findCbsLanguage(language);
        if (named)
            return named->dcs;
        return language.empty() ? kDefaultCbsDcs : kLanguageThenSeptets;
    }
    return coding.alphabet == Alphabet::Ucs2 && !language.empty() ? kLanguageThenUcs2
                                                                  : octet(0x40 | alphabet);
}

}  // namespace ems
