#pragma once

#include "core/base/alphabet/data_coding.h"

/// The data coding scheme of Cell Broadcast, which USSD shares (GSM 03.38 clause 5).
namespace ems {

/// The default alphabet, with no language.
constexpr std::uint8_t kDefaultCbsDcs = 0x0F;

/// What precedes the text on every page.
enum class CbsPrefix : std::uint8_t { None, Language, Header };

struct CbsCoding {
    DataCoding coding;
    CbsPrefix prefix = CbsPrefix::None;
    std::string_view language;  ///< Set if the scheme itself names a language.
};

struct CbsLanguage {
    std::uint8_t dcs = 0;
    std::string_view code;  ///< ISO 639.
    SourceText name;
};

/// The languages that have their own coding scheme.
std::span<const CbsLanguage> cbsLanguages();

/// Case-insensitive. Returns null for a language that is not in cbsLanguages().
const CbsLanguage* findCbsLanguage(std::string_view code);

/// Whether `code` is two ASCII letters.
bool isLanguageCode(std::string_view code);

/// The name of the language, or its code if the name is unknown.
Phrase cbsLanguageName(std::string_view code);

/// A reserved coding reads as the default alphabet.
CbsCoding decodeCbsDcs(std::uint8_t dcs);
bool isReservedCbsDcs(unsigned dcs);

/// The language cannot be encoded together with a header, a class or 8-bit data. A header requires a class,
/// which defaults to 1. Automatic deletion and waiting indications do not exist in these schemes.
std::uint8_t encodeCbsDcs(const DataCoding& coding, std::string_view language, bool hasHeader);

/// The size of the language prefix: two letters and a CR, or in UCS-2 two letters packed into two octets.
constexpr std::size_t languageBitsIn(Alphabet alphabet) {
    return alphabet == Alphabet::Gsm7 ? 21 : 16;
}

}  // namespace ems
