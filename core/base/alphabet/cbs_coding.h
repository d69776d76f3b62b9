#pragma once

#include "core/base/alphabet/data_coding.h"

/// The data coding scheme of Cell Broadcast, which USSD shares (GSM 03.38 clause 5).
namespace ems {

/// The default alphabet, with no language.
constexpr std::uint8_t kPlainCbsDcs = 0x0F;

/// What stands before the text, on every page.
enum class CbsLead : std::uint8_t { None, Language, Header };

struct CbsCoding {
    DataCoding coding;
    CbsLead lead = CbsLead::None;
    std::string_view language;  ///< Where the scheme itself names one.
};

struct CbsLanguage {
    std::uint8_t dcs = 0;
    std::string_view code;  ///< ISO 639.
    Wording name;
};

/// Those that have a coding scheme of their own.
std::span<const CbsLanguage> cbsLanguages();

/// In either letter case; null for any other language.
const CbsLanguage* findCbsLanguage(std::string_view code);

/// Whether `code` is two ASCII letters.
bool isLanguageCode(std::string_view code);

/// The name of a language that has one here, else its code.
Phrase cbsLanguageName(std::string_view code);

/// A reserved coding reads as the default alphabet.
CbsCoding decodeCbsDcs(std::uint8_t dcs);
bool isReservedCbsDcs(unsigned dcs);

/// A header, a class or 8-bit data leave no place for the language. A header needs a class, and gets class 1
/// for none. Deletion and waiting indications do not exist here.
std::uint8_t encodeCbsDcs(const DataCoding& coding, std::string_view language, bool hasHeader);

/// What a language takes before the text: its letters and a CR, or in UCS-2 its letters in two octets.
constexpr std::size_t languageBitsIn(Alphabet alphabet) {
    return alphabet == Alphabet::Gsm7 ? 21 : 16;
}

}  // namespace ems
