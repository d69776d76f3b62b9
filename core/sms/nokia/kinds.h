#pragma once

#include "core/sms/message/content.h"
#include "core/sms/message/nokia.h"

/// Nokia's Smart Messaging 3.0 (docs/nokia.md).
namespace ems::nokia {

/// What an item of content can be in a Nokia message.
enum class NokiaItemRole : std::uint8_t { Text, Picture, Melody, VCard, VCalendar, Unsupported };

enum class PartRequirement : std::uint8_t { Forbidden, Optional, Required };

struct NokiaScreenSize {
    int width = 0;
    int height = 0;
    bool operator==(const NokiaScreenSize&) const = default;
};

struct NokiaFormat {
    NokiaKind kind;
    SourceText title;  ///< Such as "Operator logo".
    std::string_view clause;
    std::uint16_t port;
    std::uint16_t nbsPort;  ///< The one for text headers.
    bool binary;
    PartRequirement text = PartRequirement::Forbidden;
    PartRequirement picture = PartRequirement::Forbidden;
    PartRequirement melody = PartRequirement::Forbidden;
    NokiaScreenSize screen;    ///< The room that handsets have for its picture.
    std::string_view keyword;  ///< The keyword that can replace the port.

    PartRequirement requirement(NokiaItemRole role) const;
};

/// In the order of NokiaKind.
std::span<const NokiaFormat> formats();
const NokiaFormat& formatOf(NokiaKind kind);

/// Picture messages and profiles share a port, for which this returns PictureMessage. Only the payload
/// distinguishes them.
std::optional<NokiaKind> kindForPort(std::uint16_t port);

/// The name of the application on a well-known port. Empty for any other port.
Phrase portName(unsigned port);

NokiaItemRole roleOf(const ContentItem& item);

/// The kind that suits `content` best. None for text or data alone, which make an ordinary message.
std::optional<NokiaKind> kindForContent(const Content& content);

/// Whether `text` has nothing but white space.
bool isBlank(std::u16string_view text);

/// Such as "Operator logo for network 244 05".
Phrase describe(const NokiaMessageInfo& nokia);

}  // namespace ems::nokia
