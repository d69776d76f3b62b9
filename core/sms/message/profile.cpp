#include "core/sms/message/profile.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

using enum HandsetFeature;

template <typename Value>
constexpr HandsetValue<Value> assumedValue(Value value) {
    return {value, true};
}

constexpr HandsetFeatures kMedia{Pictures, Animations, Sounds, Melodies};
/// Release 4 of TS 23.040, which has no colours for text.
constexpr HandsetFeatures kRelease4 = kMedia | HandsetFeatures{Styles};
constexpr HandsetFeatures kLateSonyEricsson = kRelease4 | HandsetFeatures{Distribution, NokiaPictures};

constexpr auto kSmallScreen = assumedValue(ScreenSize{101, 80});
constexpr auto kSquareScreen = assumedValue(ScreenSize{128, 128});
constexpr auto kTallScreen = assumedValue(ScreenSize{128, 160});
constexpr auto kSmartphoneScreen = assumedValue(ScreenSize{180, 320});
constexpr auto kTenSegments = assumedValue(10UZ);
constexpr auto kAllSegments = assumedValue(255UZ);

constexpr TargetProfile handsetProfile(std::string_view name, SourceText title, const Handset& handset) {
    return {name,   title, handset.has(Pictures), handset.has(ExtendedObjects), handset.has(NokiaOthers),
            handset};
}

// docs/handsets.md names the sources.
// clang-format off
constexpr auto kProfiles = std::to_array<TargetProfile>({
    {"extended", say("Profile", "Extended EMS"), true, true},
    {"basic", say("Profile", "Basic EMS"), true, false},
    {"nokia", say("Profile", "Nokia Smart Messaging"), false, false, true},
    {"plain", say("Profile", "Plain text"), false, false},
    handsetProfile("t68i", say("Profile", "Sony Ericsson T68i"), {{{101, 80}}, {DisplayColorDepth::Rgb332}, {10}, kRelease4, {}, 1024}),
    handsetProfile("t300", say("Profile", "Sony Ericsson T300"), {kSmallScreen, assumedValue(DisplayColorDepth::Rgb332), {10}, {Styles, Pictures, Animations, Sounds}, {Melodies}}),
    handsetProfile("t610", say("Profile", "Sony Ericsson T610"), {{{128, 160}}, {DisplayColorDepth::Rgb565}, {10}, kMedia, {Styles}}),
    handsetProfile("t630", say("Profile", "Sony Ericsson T630"), {kTallScreen, assumedValue(DisplayColorDepth::Rgb565), kTenSegments, kMedia, {Styles}}),
    handsetProfile("p800", say("Profile", "Sony Ericsson P800"), {{{208, 320}}, {DisplayColorDepth::Rgb444}, kTenSegments, kRelease4}),
    handsetProfile("j300", say("Profile", "Sony Ericsson J300"), {kSquareScreen, assumedValue(DisplayColorDepth::Rgb565), {20}, kLateSonyEricsson}),
    handsetProfile("s312", say("Profile", "Sony Ericsson S312"), {assumedValue(ScreenSize{176, 220}), assumedValue(DisplayColorDepth::Rgb565), {20}, kLateSonyEricsson}),
    handsetProfile("k500i", say("Profile", "Sony Ericsson K500i"), {kTallScreen, assumedValue(DisplayColorDepth::Rgb565), kTenSegments, {}, kRelease4}),
    handsetProfile("e398", say("Profile", "Motorola E398"), {{{176, 220}}, {DisplayColorDepth::Rgb565}, kTenSegments, {}, kRelease4}),
    handsetProfile("t720", say("Profile", "Motorola T720"), {{{120, 160}}, {DisplayColorDepth::Rgb444}, kTenSegments, {}, kRelease4}),
    handsetProfile("s55", say("Profile", "Siemens S55"), {kSmallScreen, assumedValue(DisplayColorDepth::Rgb332), kTenSegments, {}, kRelease4}),
    handsetProfile("ot511", say("Profile", "Alcatel One Touch 511"), {assumedValue(ScreenSize{96, 64}), assumedValue(DisplayColorDepth::Mono), kTenSegments, {}, kRelease4}),
    handsetProfile("nokia-3310", say("Profile", "Nokia 3310"), {{{84, 48}}, {DisplayColorDepth::Mono}, {3}, {NokiaPictures, NokiaOthers}}),
    handsetProfile("android", say("Profile", "Android"), {kSmartphoneScreen, assumedValue(DisplayColorDepth::Rgb888), kAllSegments, {NationalTables}}),
    handsetProfile("ios", say("Profile", "iOS"), {kSmartphoneScreen, assumedValue(DisplayColorDepth::Rgb888), kAllSegments}),
    handsetProfile("no-ems", say("Profile", "Phone without EMS"), {assumedValue(ScreenSize{96, 64}), assumedValue(DisplayColorDepth::Mono), kAllSegments}),
});
// clang-format on

}  // namespace

std::span<const TargetProfile> profiles() {
    return kProfiles;
}

std::span<const TargetProfile> handsetProfiles() {
    return {
        std::ranges::find_if(kProfiles, [](const TargetProfile& each) { return each.handset.has_value(); }),
        kProfiles.end()};
}

const TargetProfile* findProfile(std::string_view name) {
    const auto found = std::ranges::find(profiles(), name, &TargetProfile::name);
    return found == profiles().end() ? nullptr : &*found;
}

}  // namespace ems
