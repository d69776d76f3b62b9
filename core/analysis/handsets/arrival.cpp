#include "core/analysis/handsets/arrival.h"

#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind lossOf(std::string_view id, Wording wording) {
    return {id, Severity::Warning, "", wording};
}

constexpr auto kObjectLost = lossOf("handset-loses-object", say("Handset", "%1 – lost."));
constexpr auto kExtendedLost =
    lossOf("handset-loses-object", say("Handset", "%1 – lost, since it travels as an extended object."));
constexpr auto kLinkAsText = lossOf("handset-loses-link", say("Handset", "A link shows as plain text."));
constexpr auto kStylesLost = lossOf("handset-loses-styles", say("Handset", "The text loses its styles."));
constexpr auto kColoursLost = lossOf("handset-loses-colours", say("Handset", "The text loses its colours."));
constexpr auto kTablesLost = lossOf(
    "handset-loses-tables", say("Handset", "Letters from the national tables show as other characters."));
constexpr auto kMayForward =
    lossOf("handset-forwards", say("Handset", "An object that must not be forwarded can be forwarded."));
constexpr auto kWiderThanScreen = lossOf(
    "handset-screen", say("Handset", "A picture is %1 pixels wide, and the screen %2; it may be cut off."));
constexpr auto kTooManyPixels = lossOf(
    "handset-picture-size", say("Handset", "A picture has %1 pixels; the handset keeps none of over %2."));
constexpr auto kOverSegmentLimit = lossOf(
    "handset-segments", sayN("Handset", "The message has %n segment(s), and the handset may join only %1."));

std::optional<Feature> featureFor(Iei iei) {
    switch (iei) {
    case Iei::TextFormat: return Feature::Styles;
    case Iei::PredefinedSound: return Feature::Sounds;
    case Iei::UserSound: return Feature::Melodies;
    case Iei::PredefinedAnimation:
    case Iei::LargeAnimation:
    case Iei::SmallAnimation: return Feature::Animations;
    case Iei::LargePicture:
    case Iei::SmallPicture:
    case Iei::VariablePicture:
    case Iei::UserPrompt: return Feature::Pictures;
    case Iei::ExtendedObject:
    case Iei::ReusedObject:
    case Iei::Compression: return Feature::ExtendedObjects;
    case Iei::Distribution: return Feature::Distribution;
    case Iei::StandardWvg:
    case Iei::CharacterWvg: return Feature::Drawings;
    case Iei::SingleShift:
    case Iei::LockingShift: return Feature::NationalTables;
    case Iei::Hyperlink: return Feature::Links;
    default: return std::nullopt;
    }
}

/// The feature that shows this kind of object in basic EMS.
std::optional<Feature> basicFeatureFor(const Media& media) {
    using Found = std::optional<Feature>;
    return std::visit(Overloaded{[](const Picture&) -> Found { return Feature::Pictures; },
                                 [](const Animation&) -> Found { return Feature::Animations; },
                                 [](const PredefinedAnimation&) -> Found { return Feature::Animations; },
                                 [](const PredefinedSound&) -> Found { return Feature::Sounds; },
                                 [](const Melody&) -> Found { return Feature::Melodies; },
                                 [](const auto&) -> Found { return std::nullopt; }},
                      media);
}

DecodedPdu understoodBy(const Handset& handset, const DecodedPdu& part) {
    DecodedPdu kept{.octets = part.octets,
                    .hasSmsc = part.hasSmsc,
                    .pdu = part.pdu,
                    .layout = part.layout,
                    .type = part.type,
                    .paging = part.paging};
    if (!part.pdu)
        return kept;
    std::vector<Element>& header = kept.pdu->userData.header;
    for (auto index = std::ssize(header); index-- > 0;) {
        if (const auto needed = featureFor(ieiOf(header[index])); needed && !handset.has(*needed)) {
            header.erase(header.begin() + index);
            kept.layout.elements.erase(kept.layout.elements.begin() + index);
        } else if (auto* format = std::get_if<TextFormat>(&header[index]);
                   format && !handset.has(Feature::TextColours)) {
            format->style.color = TextStyle{}.color;
            format->style.background = TextStyle{}.background;
        }
    }
    return kept;
}

void findTextLosses(const Handset& handset, const Received& received, Problems& losses) {
    const auto anyRun = [&](auto test) {
        return std::ranges::any_of(received.message.content, [&](const Item& item) {
            const auto* run = std::get_if<TextRun>(&item);
            return run && test(run->style);
        });
    };
    if (!handset.has(Feature::Styles) && anyRun([](const TextStyle& style) { return !style.isPlain(); }))
        losses.push_back(kStylesLost());
    else if (!handset.has(Feature::TextColours) &&
             anyRun([](const TextStyle& style) { return style.isColored(); }))
        losses.push_back(kColoursLost());
    if (!handset.has(Feature::NationalTables) &&
        received.message.options.alphabet == AlphabetChoice::National)
        losses.push_back(kTablesLost());
}

Problem lostObject(const Handset& handset, const Media& media) {
    if (std::holds_alternative<Link>(media))
        return kLinkAsText();
    const auto basic = basicFeatureFor(media);
    return (basic && handset.has(*basic) ? kExtendedLost : kObjectLost)(describe(media));
}

std::optional<Problem> flawOfShown(const Handset& handset, const Object& sent, const Object& shown) {
    const auto frames = framesOf(shown.media);
    const int width = frames.empty() ? 0 : frames.front().width();
    const int pixels = frames.empty() ? 0 : width * frames.front().height();
    if (width > handset.screen.value.width)
        return kWiderThanScreen(width, handset.screen.value.width);
    if (handset.mostPixels > 0 && pixels > handset.mostPixels)
        return kTooManyPixels(pixels, handset.mostPixels);
    return sent.forward == shown.forward ? std::nullopt : std::optional(kMayForward());
}

/// The objects that are shown are some of those that were sent, in their order.
void findObjectLosses(const Handset& handset, const Content& sent, const Content& shown, Problems& losses) {
    const std::vector<PlacedObject> kept = objectsOf(shown);
    auto next = kept.begin();
    for (const PlacedObject& placed : objectsOf(sent)) {
        const bool isKept = next != kept.end() && next->object->media == placed.object->media;
        if (auto loss = isKept ? flawOfShown(handset, *placed.object, *next++->object)
                               : lostObject(handset, placed.object->media))
            losses.push_back(std::move(*loss).at({.position = placed.position}));
    }
}

}  // namespace

Handset handsetOf(const Profile& profile) {
    using enum Feature;
    Features features{NationalTables};
    if (profile.smartMessaging)
        features = features | Features{NokiaPictures, NokiaOthers};
    if (profile.basicEms)
        features =
            features | Features{Styles, TextColours, Pictures, Animations, Sounds, Melodies, Distribution};
    if (profile.extendedObjects)
        features = features | Features{ExtendedObjects, Drawings, Links};
    return profile.handset.value_or(Handset{
        {{limits::kPictureSide, limits::kPictureSide}}, {Display::Rgb888}, {limits::kSegments}, features});
}

HandsetArrival arrivalOn(const Handset& handset, const Received& received) {
    std::vector<DecodedPdu> parts;
    parts.reserve(received.parts.size());
    for (const DecodedPdu& part : received.parts)
        parts.push_back(understoodBy(handset, part));
    HandsetArrival arrival{assemble(std::move(parts)), {}};
    if (const std::optional<Smart>& kind = received.message.envelope.smart;
        kind && !handset.has(kind->kind == SmartKind::PictureMessage ? Feature::NokiaPictures
                                                                     : Feature::NokiaOthers)) {
        arrival.shown = {};
        arrival.losses.push_back(kObjectLost(received.purpose));
        return arrival;
    }
    if (received.announced > handset.segments.value && !received.parts.front().paging)
        arrival.losses.push_back(kOverSegmentLimit(received.announced, handset.segments.value));
    findTextLosses(handset, received, arrival.losses);
    findObjectLosses(handset, received.message.content, arrival.shown.message.content, arrival.losses);
    return arrival;
}

}  // namespace ems
