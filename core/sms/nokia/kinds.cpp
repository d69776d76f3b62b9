#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <array>

namespace ems::nokia {

namespace {

constexpr NokiaScreenSize kNoScreen;
constexpr NokiaScreenSize kLogoScreen{72, 14};
constexpr NokiaScreenSize kPictureScreen{72, 28};

using enum PartRequirement;

constexpr auto kFormats = std::to_array<NokiaFormat>({
    {NokiaKind::Ringtone, say("Smart", "Ringing tone"), "Smart Messaging 3.6", 5505, 5505, true, Forbidden,
     Forbidden, Required},
    {NokiaKind::OperatorLogo, say("Smart", "Operator logo"), "Smart Messaging 3.7.3", 5506, 5506, true,
     Forbidden, Required, Forbidden, kLogoScreen},
    {NokiaKind::CliIcon, say("Smart", "Caller icon"), "Smart Messaging 3.7.2", 5507, 5507, true, Forbidden,
     Required, Forbidden, kLogoScreen},
    {NokiaKind::PictureMessage, say("Smart", "Picture message"), "Smart Messaging 3.8.1", 5514, 5514, true,
     Optional, Required, Forbidden, kPictureScreen},
    {NokiaKind::Profile, say("Smart", "Profile"), "Smart Messaging 3.8.2", 5514, 5514, true, Forbidden,
     Optional, Optional, kPictureScreen},
    {NokiaKind::VCard, say("Smart", "Business card"), "Smart Messaging 3.4", 9204, 226, false},
    {NokiaKind::VCalendar, say("Smart", "Calendar entry"), "Smart Messaging 3.5", 9205, 228, false},
    {NokiaKind::InternetSettings, say("Smart", "Internet settings"), "Smart Messaging 3.2", 5503, 5503, false,
     Optional, Forbidden, Forbidden, kNoScreen, "//SIAP11"},
    {NokiaKind::EmailNotification, say("Smart", "E-mail notification"), "Smart Messaging 3.3", 5512, 5512,
     false, Forbidden, Forbidden, Forbidden, kNoScreen, "//MLAP11"},
});

struct NamedPort {
    unsigned port;
    SourceText title;
};

/// Tables 4-1 and 4-2, and those that IANA has given to WAP.
constexpr auto kOtherPorts = std::to_array<NamedPort>({
    {80, say("Smart", "WWW server")},
    {2948, say("Smart", "WAP push")},
    {2949, say("Smart", "Secure WAP push")},
    {5501, say("Smart", "Compact business card")},
    {5502, say("Smart", "Service card")},
    {5508, say("Smart", "Dynamic menu control")},
    {5511, say("Smart", "Message access protocol")},
    {5514, say("Smart", "Picture message or profile")},
    {5580, say("Smart", "Character-mode WWW access (TTML)")},
    {9200, say("Smart", "WAP connectionless session")},
    {9201, say("Smart", "WAP session")},
    {9202, say("Smart", "Secure WAP connectionless session")},
    {9203, say("Smart", "Secure WAP session")},
    {9206, say("Smart", "Secure business card")},
    {9207, say("Smart", "Secure calendar entry")},
});

}  // namespace

PartRequirement NokiaFormat::requirement(NokiaItemRole role) const {
    switch (role) {
    case NokiaItemRole::Text: return text;
    case NokiaItemRole::Picture: return picture;
    case NokiaItemRole::Melody: return melody;
    case NokiaItemRole::VCard: return kind == NokiaKind::VCard ? Required : Forbidden;
    case NokiaItemRole::VCalendar: return kind == NokiaKind::VCalendar ? Required : Forbidden;
    case NokiaItemRole::Unsupported: break;
    }
    return Forbidden;
}

std::span<const NokiaFormat> formats() {
    return kFormats;
}

const NokiaFormat& formatOf(NokiaKind kind) {
    return kFormats[static_cast<std::size_t>(kind)];
}

std::optional<NokiaKind> kindForPort(std::uint16_t port) {
    for (const NokiaFormat& format : kFormats)
        if (format.port == port || format.nbsPort == port)
            return format.kind;
    return std::nullopt;
}

Phrase portName(unsigned port) {
    if (const auto other = std::ranges::find(kOtherPorts, port, &NamedPort::port); other != kOtherPorts.end())
        return other->title();
    const auto kind = kindForPort(static_cast<std::uint16_t>(port));
    return kind ? formatOf(*kind).title() : Phrase{};
}

NokiaItemRole roleOf(const ContentItem& item) {
    const auto* object = std::get_if<Object>(&item);
    if (!object)
        return NokiaItemRole::Text;
    if (!framesOf(object->media).empty())
        return NokiaItemRole::Picture;
    if (mediaIf<Melody>(item))
        return NokiaItemRole::Melody;
    if (mediaIf<VCard>(item))
        return NokiaItemRole::VCard;
    return mediaIf<VCalendar>(item) ? NokiaItemRole::VCalendar : NokiaItemRole::Unsupported;
}

std::optional<NokiaKind> kindForContent(const Content& content) {
    const auto has = [&content](NokiaItemRole role) {
        return std::ranges::find(content, role, roleOf) != content.end();
    };
    if (has(NokiaItemRole::VCard))
        return NokiaKind::VCard;
    if (has(NokiaItemRole::VCalendar))
        return NokiaKind::VCalendar;
    if (has(NokiaItemRole::Picture))
        return has(NokiaItemRole::Melody) && isBlank(plainText(content)) ? NokiaKind::Profile
                                                                         : NokiaKind::PictureMessage;
    return has(NokiaItemRole::Melody) ? std::optional(NokiaKind::Ringtone) : std::nullopt;
}

bool isBlank(std::u16string_view text) {
    return text.find_first_not_of(u" \t\r\n") == std::u16string_view::npos;
}

Phrase describe(const NokiaMessageInfo& nokia) {
    if (nokia.kind == NokiaKind::OperatorLogo && !nokia.mcc.empty())
        return say("Smart", "Operator logo for network %1 %2")(nokia.mcc, nokia.mnc);
    if (nokia.kind == NokiaKind::Profile && !nokia.name.empty())
        return say("Smart", "Profile “%1”")(nokia.name);
    return formatOf(nokia.kind).title();
}

}  // namespace ems::nokia
