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

constexpr HandsetFeatures kMedia{Pictures, Animations, PredefinedAnimations, Sounds, Melodies};
constexpr HandsetFeatures kMediaWithStills{Pictures, Animations, StillAnimations, Sounds, Melodies};
/// Release 4 of TS 23.040, which has no colours for text.
constexpr HandsetFeatures kRelease4 = kMedia | HandsetFeatures{Styles, Joining};
constexpr HandsetFeatures kLateSonyEricsson =
    kRelease4 | HandsetFeatures{HandsetFeature::Distribution, NokiaPictures};

constexpr auto kSmallScreen = assumedValue(ScreenSize{101, 80});
constexpr auto kEarlyScreen = assumedValue(ScreenSize{96, 64});
constexpr auto kMono = assumedValue(DisplayColorDepth::Mono);
constexpr auto kSquareScreen = assumedValue(ScreenSize{128, 128});
constexpr auto kTallScreen = assumedValue(ScreenSize{128, 160});
constexpr auto kSmartphoneScreen = assumedValue(ScreenSize{180, 320});
constexpr auto kTenSegments = assumedValue(10UZ);
constexpr auto kAllSegments = assumedValue(255UZ);

constexpr TargetProfile handsetProfile(std::string_view name, SourceText title, const Handset& handset) {
    return {name,
            title,
            handset.has(Pictures) || handset.has(Sounds),
            handset.has(ExtendedObjects),
            handset.has(NokiaOthers),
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
    handsetProfile("t300", say("Profile", "Sony Ericsson T300"), {kSmallScreen, assumedValue(DisplayColorDepth::Rgb332), {10}, {Styles, Pictures, Animations, PredefinedAnimations, Sounds, Joining}, {Melodies}}),
    handsetProfile("t610", say("Profile", "Sony Ericsson T610"), {{{128, 160}}, {DisplayColorDepth::Rgb565}, {10}, kMedia | HandsetFeatures{Joining}, {Styles}}),
    handsetProfile("t630", say("Profile", "Sony Ericsson T630"), {kTallScreen, assumedValue(DisplayColorDepth::Rgb565), kTenSegments, kMedia | HandsetFeatures{Joining}, {Styles}}),
    handsetProfile("p800", say("Profile", "Sony Ericsson P800"), {{{208, 320}}, {DisplayColorDepth::Rgb444}, kTenSegments, kRelease4}),
    handsetProfile("j300", say("Profile", "Sony Ericsson J300"), {kSquareScreen, assumedValue(DisplayColorDepth::Rgb565), {20}, kLateSonyEricsson}),
    handsetProfile("s312", say("Profile", "Sony Ericsson S312"), {assumedValue(ScreenSize{176, 220}), assumedValue(DisplayColorDepth::Rgb565), {20}, kLateSonyEricsson}),
    handsetProfile("k500i", say("Profile", "Sony Ericsson K500i"), {kTallScreen, assumedValue(DisplayColorDepth::Rgb565), kTenSegments, {}, kRelease4}),
    handsetProfile("e398", say("Profile", "Motorola E398"), {{{176, 220}}, {DisplayColorDepth::Rgb565}, kTenSegments, {}, kRelease4}),
    handsetProfile("t720", say("Profile", "Motorola T720"), {{{120, 160}}, {DisplayColorDepth::Rgb444}, kTenSegments, {}, kRelease4}),
    handsetProfile("s55", say("Profile", "Siemens S55"), {kSmallScreen, assumedValue(DisplayColorDepth::Rgb332), kTenSegments, {}, kRelease4}),
    handsetProfile("ot511", say("Profile", "Alcatel One Touch 511"), {kEarlyScreen, kMono, {10}, kMediaWithStills}),
    handsetProfile("ot311", say("Profile", "Alcatel One Touch 311"), {kEarlyScreen, kMono, kTenSegments, kMediaWithStills}),
    handsetProfile("v60i", say("Profile", "Motorola V60i"), {kEarlyScreen, kMono, kTenSegments, kMedia}),
    handsetProfile("c45", say("Profile", "Siemens C45"), {kEarlyScreen, kMono, {1}, {Sounds, StillAnimations}}),
    handsetProfile("s45", say("Profile", "Siemens S45"), {kSmallScreen, kMono, {25}, kMediaWithStills | HandsetFeatures{FewStyles}}),
    handsetProfile("t20", say("Profile", "Ericsson T20"), {kEarlyScreen, kMono, {3}, {Pictures, Melodies}}),
    handsetProfile("t39", say("Profile", "Ericsson T39"), {kEarlyScreen, kMono, {6}, kMedia}),
    handsetProfile("t65", say("Profile", "Ericsson T65"), {kEarlyScreen, kMono, {6}, kRelease4}),
    handsetProfile("r600", say("Profile", "Ericsson R600"), {kEarlyScreen, kMono, {4}, kRelease4}),
    handsetProfile("nokia-3310", say("Profile", "Nokia 3310"), {{{84, 48}}, {DisplayColorDepth::Mono}, {3}, {NokiaPictures, NokiaOthers}}),
    handsetProfile("android", say("Profile", "Android"), {kSmartphoneScreen, assumedValue(DisplayColorDepth::Rgb888), kAllSegments, {NationalTables}}),
    handsetProfile("ios", say("Profile", "iOS"), {kSmartphoneScreen, assumedValue(DisplayColorDepth::Rgb888), kAllSegments}),
    handsetProfile("no-ems", say("Profile", "Phone without EMS"), {kEarlyScreen, kMono, kAllSegments}),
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

bool reads(const Handset& handset, Iei iei) {
    switch (iei) {
    case Iei::TextFormat: return handset.has(Styles) || handset.has(FewStyles);
    case Iei::PredefinedSound: return handset.has(Sounds);
    case Iei::UserSound: return handset.has(Melodies);
    case Iei::PredefinedAnimation: return handset.has(PredefinedAnimations) || handset.has(StillAnimations);
    case Iei::LargeAnimation:
    case Iei::SmallAnimation: return handset.has(Animations);
    case Iei::LargePicture:
    case Iei::SmallPicture:
    case Iei::VariablePicture: return handset.has(Pictures);
    case Iei::UserPrompt: return handset.has(Joining);
    case Iei::ExtendedObject:
    case Iei::ReusedObject:
    case Iei::Compression: return handset.has(ExtendedObjects);
    case Iei::Distribution: return handset.has(HandsetFeature::Distribution);
    case Iei::StandardWvg:
    case Iei::CharacterWvg: return handset.has(Drawings);
    case Iei::SingleShift:
    case Iei::LockingShift: return handset.has(NationalTables);
    case Iei::Hyperlink: return handset.has(Links);
    default: return true;
    }
}

std::size_t countHandsetsReading(std::span<const Iei> needed) {
    return std::ranges::count_if(handsetProfiles(), [needed](const TargetProfile& profile) {
        return profile.handset &&
               std::ranges::all_of(needed, [&](Iei iei) { return reads(*profile.handset, iei); });
    });
}

}  // namespace ems
