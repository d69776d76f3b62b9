#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ems {

/// The message formats of Smart Messaging 3.0, chapter 3.
enum class NokiaKind : std::uint8_t {
    Ringtone,
    OperatorLogo,
    CliIcon,
    PictureMessage,
    Profile,
    VCard,
    VCalendar,
    InternetSettings,
    EmailNotification,
};

/// The header before the bitmap of an operator logo or a CLI icon.
enum class NokiaLogoHeader : std::uint8_t {
    Short,  ///< Without version and line feed: a 72×14 logo fits one segment.
    Full,   ///< As the specification has it.
};

/// How the receiver learns which format it is given.
enum class NokiaAddressing : std::uint8_t {
    PortElement,  ///< Ports in the user data header.
    TextHeader,   ///< "//SCK" and the ports at the start of each segment.
    Keyword,      ///< "//SIAP11" or "//MLAP11": only for settings and notifications.
};

/// One line of Internet settings or of an e-mail notification, in UTF-8.
struct NokiaField {
    std::string key;
    std::string value;
    bool operator==(const NokiaField&) const = default;
};

/// The properties of a Nokia message other than its parts, which are ordinary content.
struct NokiaMessageInfo {
    NokiaKind kind = NokiaKind::PictureMessage;
    NokiaAddressing addressing = NokiaAddressing::PortElement;
    NokiaLogoHeader header = NokiaLogoHeader::Short;
    std::string mcc;                 ///< Three digits.
    std::string mnc;                 ///< Two or three digits.
    std::string name;                ///< Of a profile, or of a ringing tone in place of its melody's.
    bool temporary = false;          ///< A tone without a title, played but not saved.
    bool patterns = false;           ///< Shorten a tone even where it fits one segment as it is.
    bool unicode = false;            ///< Send a picture's text as Unicode even where Latin-1 would do.
    bool planes = false;             ///< Send a grey picture as two planes.
    std::vector<NokiaField> fields;  ///< In sending order; keys may repeat.
    bool operator==(const NokiaMessageInfo&) const = default;
};

}  // namespace ems
