#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ems {

/// The message formats of Smart Messaging 3.0, chapter 3.
enum class SmartKind : std::uint8_t {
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

/// What stands before the bitmap of an operator logo or a CLI icon.
enum class LogoHeader : std::uint8_t {
    Short,  ///< Without version and line feed: a 72×14 logo fits one segment.
    Full,   ///< As the specification has it.
};

/// How the receiver learns which format it is given.
enum class Addressing : std::uint8_t {
    PortElement,  ///< Ports in the user data header.
    TextHeader,   ///< "//SCK" and the ports at the start of each segment.
    Keyword,      ///< "//SIAP11" or "//MLAP11": only for settings and notifications.
};

/// One line of Internet settings or of an e-mail notification, in UTF-8.
struct SmartField {
    std::string key;
    std::string value;
    bool operator==(const SmartField&) const = default;
};

/// What a Nokia message says besides its parts, which are ordinary content.
struct Smart {
    SmartKind kind = SmartKind::PictureMessage;
    Addressing addressing = Addressing::PortElement;
    LogoHeader header = LogoHeader::Short;
    std::string mcc;                 ///< Three digits.
    std::string mnc;                 ///< Two or three digits.
    std::string name;                ///< Of a profile, or of a ringing tone in place of its melody's.
    bool temporary = false;          ///< A tone without a title, to be played and not kept.
    bool patterns = false;           ///< Shorten a tone even where it fits one segment as it is.
    bool unicode = false;            ///< Send a picture's text as Unicode even where Latin-1 would do.
    bool planes = false;             ///< Send a grey picture as two planes.
    std::vector<SmartField> fields;  ///< In the order in which they are sent; a key may come again.
    bool operator==(const Smart&) const = default;
};

}  // namespace ems
