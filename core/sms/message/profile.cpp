#include "core/sms/message/profile.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

using enum Feature;

template <typename Value>
constexpr Fact<Value> guess(Value value) {
    return {value, true};
}

constexpr Features kMedia{Pictures, Animations, Sounds, Melodies};
/// Release 4 of TS 23.040, which has no colours for text.
constexpr Features kRelease4 = kMedia | Features{Styles};
constexpr Features kLateSonyEricsson = kRelease4 | Features{Distribution, NokiaPictures};

constexpr auto kSmallScreen = guess(ScreenSize{101, 80});
constexpr auto kSquareScreen = guess(ScreenSize{128, 128});
constexpr auto kTallScreen = guess(ScreenSize{128, 160});
constexpr auto kSmartphoneScreen = guess(ScreenSize{180, 320});
constexpr auto kTenSegments = guess(10UZ);
constexpr auto kAllSegments = guess(255UZ);

constexpr Profile modelled(std::string_view name, Wording title, const Handset& handset) {
    return {name,   title, handset.has(Pictures), handset.has(ExtendedObjects), handset.has(NokiaOthers),
            handset};
}

// docs/handsets.md names the sources.
// clang-format off
constexpr auto kProfiles = std::to_array<Profile>({
    {"extended", say("Profile", "Extended EMS"), true, true},
    {"basic", say("Profile", "Basic EMS"), true, false},
    {"nokia", say("Profile", "Nokia Smart Messaging"), false, false, true},
    {"plain", say("Profile", "Plain text"), false, false},
    modelled("t68i", say("Profile", "Sony Ericsson T68i"), {{{101, 80}}, {Display::Rgb332}, {10}, kRelease4, {}, 1024}),
    modelled("t300", say("Profile", "Sony Ericsson T300"), {kSmallScreen, guess(Display::Rgb332), {10}, {Styles, Pictures, Animations, Sounds}, {Melodies}}),
    modelled("t610", say("Profile", "Sony Ericsson T610"), {{{128, 160}}, {Display::Rgb565}, {10}, kMedia, {Styles}}),
    modelled("t630", say("Profile", "Sony Ericsson T630"), {kTallScreen, guess(Display::Rgb565), kTenSegments, kMedia, {Styles}}),
    modelled("p800", say("Profile", "Sony Ericsson P800"), {{{208, 320}}, {Display::Rgb444}, kTenSegments, kRelease4}),
    modelled("j300", say("Profile", "Sony Ericsson J300"), {kSquareScreen, guess(Display::Rgb565), {20}, kLateSonyEricsson}),
    modelled("s312", say("Profile", "Sony Ericsson S312"), {guess(ScreenSize{176, 220}), guess(Display::Rgb565), {20}, kLateSonyEricsson}),
    modelled("k500i", say("Profile", "Sony Ericsson K500i"), {kTallScreen, guess(Display::Rgb565), kTenSegments, {}, kRelease4}),
    modelled("e398", say("Profile", "Motorola E398"), {{{176, 220}}, {Display::Rgb565}, kTenSegments, {}, kRelease4}),
    modelled("t720", say("Profile", "Motorola T720"), {{{120, 160}}, {Display::Rgb444}, kTenSegments, {}, kRelease4}),
    modelled("s55", say("Profile", "Siemens S55"), {kSmallScreen, guess(Display::Rgb332), kTenSegments, {}, kRelease4}),
    modelled("ot511", say("Profile", "Alcatel One Touch 511"), {guess(ScreenSize{96, 64}), guess(Display::Mono), kTenSegments, {}, kRelease4}),
    modelled("nokia-3310", say("Profile", "Nokia 3310"), {{{84, 48}}, {Display::Mono}, {3}, {NokiaPictures, NokiaOthers}}),
    modelled("android", say("Profile", "Android"), {kSmartphoneScreen, guess(Display::Rgb888), kAllSegments, {NationalTables}}),
    modelled("ios", say("Profile", "iOS"), {kSmartphoneScreen, guess(Display::Rgb888), kAllSegments}),
    modelled("no-ems", say("Profile", "Phone without EMS"), {guess(ScreenSize{96, 64}), guess(Display::Mono), kAllSegments}),
});
// clang-format on

}  // namespace

std::span<const Profile> profiles() {
    return kProfiles;
}

std::span<const Profile> handsetProfiles() {
    return {std::ranges::find_if(kProfiles, [](const Profile& each) { return each.handset.has_value(); }),
            kProfiles.end()};
}

const Profile* findProfile(std::string_view name) {
    const auto found = std::ranges::find(profiles(), name, &Profile::name);
    return found == profiles().end() ? nullptr : &*found;
}

}  // namespace ems
