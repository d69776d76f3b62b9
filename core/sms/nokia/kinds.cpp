#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <array>

namespace ems::smart {

namespace {

constexpr Size kLogoScreen{72, 14};
constexpr Size kPictureScreen{72, 28};

constexpr auto kFormats = std::to_array<Format>({
    {SmartKind::Ringtone, say("Smart", "Ringing tone"), "Smart Messaging 3.6", 5505, 5505, true, Need::Never,
     Need::Never, Need::Always},
    {SmartKind::OperatorLogo, say("Smart", "Operator logo"), "Smart Messaging 3.7.3", 5506, 5506, true,
     Need::Never, Need::Always, Need::Never, kLogoScreen},
    {SmartKind::CliIcon, say("Smart", "Caller icon"), "Smart Messaging 3.7.2", 5507, 5507, true, Need::Never,
     Need::Always, Need::Never, kLogoScreen},
    {SmartKind::PictureMessage, say("Smart", "Picture message"), "Smart Messaging 3.8.1", 5514, 5514, true,
     Need::Optional, Need::Always, Need::Never, kPictureScreen},
    {SmartKind::Profile, say("Smart", "Profile"), "Smart Messaging 3.8.2", 5514, 5514, true, Need::Never,
     Need::Optional, Need::Optional, kPictureScreen},
    {SmartKind::VCard, say("Smart", "Business card"), "Smart Messaging 3.4", 9204, 226, false},
    {SmartKind::VCalendar, say("Smart", "Calendar entry"), "Smart Messaging 3.5", 9205, 228, false},
    {SmartKind::InternetSettings,
     say("Smart", "Internet settings"),
     "Smart Messaging 3.2",
     5503,
     5503,
     false,
     Need::Optional,
     Need::Never,
     Need::Never,
     {},
     "//SIAP11"},
    {SmartKind::EmailNotification,
     say("Smart", "E-mail notification"),
     "Smart Messaging 3.3",
     5512,
     5512,
     false,
     Need::Never,
     Need::Never,
     Need::Never,
     {},
     "//MLAP11"},
});

struct NamedPort {
    unsigned port;
    Wording title;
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

Need Format::need(Role role) const {
    switch (role) {
    case Role::Text: return text;
    case Role::Picture: return picture;
    case Role::Melody: return melody;
    case Role::VCard: return kind == SmartKind::VCard ? Need::Always : Need::Never;
    case Role::VCalendar: return kind == SmartKind::VCalendar ? Need::Always : Need::Never;
    case Role::Foreign: break;
    }
    return Need::Never;
}

std::span<const Format> formats() {
    return kFormats;
}

const Format& formatOf(SmartKind kind) {
    return kFormats[static_cast<std::size_t>(kind)];
}

std::optional<SmartKind> kindAt(std::uint16_t port) {
    for (const Format& format : kFormats)
        if (format.port == port || format.nbsPort == port)
            return format.kind;
    return std::nullopt;
}

Phrase portName(unsigned port) {
    if (const auto* other = std::ranges::find(kOtherPorts, port, &NamedPort::port);
        other != kOtherPorts.end())
        return other->title();
    const auto kind = kindAt(static_cast<std::uint16_t>(port));
    return kind ? formatOf(*kind).title() : Phrase{};
}

Role roleOf(const Item& item) {
    const auto* object = std::get_if<Object>(&item);
    if (!object)
        return Role::Text;
    if (!framesOf(object->media).empty())
        return Role::Picture;
    if (std::holds_alternative<Melody>(object->media))
        return Role::Melody;
    if (std::holds_alternative<VCard>(object->media))
        return Role::VCard;
    return std::holds_alternative<VCalendar>(object->media) ? Role::VCalendar : Role::Foreign;
}

std::optional<SmartKind> kindFor(const Content& content) {
    const auto has = [&content](Role role) {
        return std::ranges::find(content, role, roleOf) != content.end();
    };
    if (has(Role::VCard))
        return SmartKind::VCard;
    if (has(Role::VCalendar))
        return SmartKind::VCalendar;
    if (has(Role::Picture))
        return has(Role::Melody) && isBlank(plainText(content)) ? SmartKind::Profile
                                                                : SmartKind::PictureMessage;
    return has(Role::Melody) ? std::optional(SmartKind::Ringtone) : std::nullopt;
}

bool isBlank(std::u16string_view text) {
    return text.find_first_not_of(u" \t\r\n") == std::u16string_view::npos;
}

Phrase describe(const Smart& smart) {
    if (smart.kind == SmartKind::OperatorLogo && !smart.mcc.empty())
        return say("Smart", "Operator logo for network %1 %2")(smart.mcc, smart.mnc);
    if (smart.kind == SmartKind::Profile && !smart.name.empty())
        return say("Smart", "Profile “%1”")(smart.name);
    return formatOf(smart.kind).title();
}

}  // namespace ems::smart
