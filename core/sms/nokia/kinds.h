#pragma once

#include "core/sms/message/content.h"
#include "core/sms/message/smart.h"

/// Nokia's Smart Messaging 3.0 (docs/nokia.md).
namespace ems::smart {

/// What an item of content can be in a Nokia message.
enum class Role : std::uint8_t { Text, Picture, Melody, VCard, VCalendar, Foreign };

enum class Need : std::uint8_t { Never, Optional, Always };

struct Size {
    int width = 0;
    int height = 0;
    bool operator==(const Size&) const = default;
};

struct Format {
    SmartKind kind;
    Wording title;  ///< Such as "Operator logo".
    std::string_view clause;
    std::uint16_t port;
    std::uint16_t nbsPort;  ///< The one for text headers.
    bool binary;
    Need text = Need::Never;
    Need picture = Need::Never;
    Need melody = Need::Never;
    Size screen;               ///< The room that handsets have for its picture.
    std::string_view keyword;  ///< What can stand in place of a port.

    Need need(Role role) const;
};

/// In the order of SmartKind.
std::span<const Format> formats();
const Format& formatOf(SmartKind kind);

/// Picture messages and profiles share a port, which gives the former; only the payload tells them apart.
std::optional<SmartKind> kindAt(std::uint16_t port);

/// What listens on a well-known port; empty for any other.
Phrase portName(unsigned port);

Role roleOf(const Item& item);

/// The kind that suits `content` best. None for text or data alone, which make an ordinary message.
std::optional<SmartKind> kindFor(const Content& content);

/// Whether `text` has nothing but white space.
bool isBlank(std::u16string_view text);

/// Such as "Operator logo for network 244 05".
Phrase describe(const Smart& smart);

}  // namespace ems::smart
