#include "core/analysis/handsets/handset_simulation.h"

#include "core/base/bytes/limits.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind lossWarning(std::string_view id, SourceText sourceText) {
    return {id, Severity::Warning, "", sourceText};
}

constexpr auto kObjectLost = lossWarning("handset-loses-object", say("Handset", "%1 – lost."));
constexpr auto kExtendedLost =
    lossWarning("handset-loses-object", say("Handset", "%1 – lost, since it travels as an extended object."));
constexpr auto kLinkAsText = lossWarning("handset-loses-link", say("Handset", "A link shows as plain text."));
constexpr auto kStylesLost =
    lossWarning("handset-loses-styles", say("Handset", "The text loses its styles."));
constexpr auto kColorsLost =
    lossWarning("handset-loses-colours", say("Handset", "The text loses its colours."));
constexpr auto kTablesLost = lossWarning(
    "handset-loses-tables", say("Handset", "Letters from the national tables show as other characters."));
constexpr auto kMayForward =
    lossWarning("handset-forwards", say("Handset", "An object that must not be forwarded can be forwarded."));
constexpr auto kWiderThanScreen = lossWarning(
    "handset-screen", say("Handset", "A picture is %1 pixels wide, and the screen %2; it may be cut off."));
constexpr auto kTooManyPixels = lossWarning(
    "handset-picture-size", say("Handset", "A picture has %1 pixels; the handset keeps none of over %2."));
constexpr auto kOverSegmentLimit = lossWarning(
    "handset-segments", sayN("Handset", "The message has %n segment(s), and the handset may join only %1."));

std::optional<HandsetFeature> featureFor(Iei iei) {
    switch (iei) {
    case Iei::TextFormat: return HandsetFeature::Styles;
    case Iei::PredefinedSound: return HandsetFeature::Sounds;
    case Iei::UserSound: return HandsetFeature::Melodies;
    case Iei::PredefinedAnimation:
    case Iei::LargeAnimation:
    case Iei::SmallAnimation: return HandsetFeature::Animations;
    case Iei::LargePicture:
    case Iei::SmallPicture:
    case Iei::VariablePicture:
    case Iei::UserPrompt: return HandsetFeature::Pictures;
    case Iei::ExtendedObject:
    case Iei::ReusedObject:
    case Iei::Compression: return HandsetFeature::ExtendedObjects;
    case Iei::Distribution: return HandsetFeature::Distribution;
    case Iei::StandardWvg:
    case Iei::CharacterWvg: return HandsetFeature::Drawings;
    case Iei::SingleShift:
    case Iei::LockingShift: return HandsetFeature::NationalTables;
    case Iei::Hyperlink: return HandsetFeature::Links;
    default: return std::nullopt;
    }
}

DecodedPdu withoutUnsupportedElements(const Handset& handset, const DecodedPdu& part) {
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
                   format && !handset.has(HandsetFeature::TextColors)) {
            format->style.color = TextStyle{}.color;
            format->style.background = TextStyle{}.background;
        }
    }
    return kept;
}

void findTextLosses(const Handset& handset, const DecodedMessage& decoded, Problems& losses) {
    const auto anyRun = [&](auto test) {
        return std::ranges::any_of(decoded.message.content, [&](const ContentItem& item) {
            const auto* run = std::get_if<TextRun>(&item);
            return run && test(run->style);
        });
    };
    if (!handset.has(HandsetFeature::Styles) &&
        anyRun([](const TextStyle& style) { return !style.isPlain(); }))
        losses.push_back(kStylesLost());
    else if (!handset.has(HandsetFeature::TextColors) &&
             anyRun([](const TextStyle& style) { return style.isColored(); }))
        losses.push_back(kColorsLost());
    if (!handset.has(HandsetFeature::NationalTables) &&
        decoded.message.options.alphabet == AlphabetChoice::National)
        losses.push_back(kTablesLost());
}

Problem lostObjectWarning(const Handset& handset, const Media& media) {
    if (std::holds_alternative<Link>(media))
        return kLinkAsText();
    const auto basic = traitsOf(media).basicFeature;
    return (basic && handset.has(*basic) ? kExtendedLost : kObjectLost)(describe(media));
}

std::optional<Problem> checkShownObject(const Handset& handset, const Object& sent, const Object& shown) {
    const auto frames = framesOf(shown.media);
    const int width = frames.empty() ? 0 : frames.front().width();
    const int pixels = frames.empty() ? 0 : width * frames.front().height();
    if (width > handset.screen.value.width)
        return kWiderThanScreen(width, handset.screen.value.width);
    if (handset.maxPixels > 0 && pixels > handset.maxPixels)
        return kTooManyPixels(pixels, handset.maxPixels);
    return sent.forward == shown.forward ? std::nullopt : std::optional(kMayForward());
}

/// The objects in `shown` are a subsequence of those in `sent`.
void findObjectLosses(const Handset& handset, const Content& sent, const Content& shown, Problems& losses) {
    const std::vector<PlacedObject> kept = objectsOf(shown);
    auto next = kept.begin();
    for (const PlacedObject& placed : objectsOf(sent)) {
        const bool isKept = next != kept.end() && next->object->media == placed.object->media;
        if (auto loss = isKept ? checkShownObject(handset, *placed.object, *next++->object)
                               : lostObjectWarning(handset, placed.object->media))
            losses.push_back(std::move(*loss).at({.position = placed.position}));
    }
}

}  // namespace

Handset handsetOf(const TargetProfile& profile) {
    using enum HandsetFeature;
    HandsetFeatures features{NationalTables};
    if (profile.nokiaMessaging)
        features = features | HandsetFeatures{NokiaPictures, NokiaOthers};
    if (profile.basicEms)
        features = features |
                   HandsetFeatures{Styles, TextColors, Pictures, Animations, Sounds, Melodies, Distribution};
    if (profile.extendedObjects)
        features = features | HandsetFeatures{ExtendedObjects, Drawings, Links};
    return profile.handset.value_or(Handset{{{limits::kPictureSide, limits::kPictureSide}},
                                            {DisplayColorDepth::Rgb888},
                                            {limits::kSegments},
                                            features});
}

HandsetSimulation simulateHandset(const Handset& handset, const DecodedMessage& decoded) {
    std::vector<DecodedPdu> parts;
    parts.reserve(decoded.parts.size());
    for (const DecodedPdu& part : decoded.parts)
        parts.push_back(withoutUnsupportedElements(handset, part));
    HandsetSimulation simulation{assemble(std::move(parts)), {}};
    if (const std::optional<NokiaMessageInfo>& kind = decoded.message.envelope.nokia;
        kind && !handset.has(kind->kind == NokiaKind::PictureMessage ? HandsetFeature::NokiaPictures
                                                                     : HandsetFeature::NokiaOthers)) {
        simulation.shown = {};
        simulation.losses.push_back(kObjectLost(decoded.purpose));
        return simulation;
    }
    if (decoded.totalParts > handset.segments.value && !decoded.parts.front().paging)
        simulation.losses.push_back(kOverSegmentLimit(decoded.totalParts, handset.segments.value));
    findTextLosses(handset, decoded, simulation.losses);
    findObjectLosses(handset, decoded.message.content, simulation.shown.message.content, simulation.losses);
    return simulation;
}

}  // namespace ems
