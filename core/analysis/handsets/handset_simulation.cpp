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
constexpr auto kEmphasisLost =
    lossWarning("handset-loses-styles", say("Handset", "The text loses bold, italic and strikethrough."));
constexpr auto kInPieces = lossWarning(
    "handset-pieces", say("Handset", "%1 – arrives in separate pieces, which the handset does not join."));
constexpr auto kStill = lossWarning("handset-still", say("Handset", "%1 – does not move."));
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

DecodedPdu withoutUnsupportedElements(const Handset& handset, const DecodedPdu& part) {
    DecodedPdu kept{.octets = part.octets,
                    .hasSmsc = part.hasSmsc,
                    .pdu = part.pdu,
                    .layout = part.layout,
                    .type = part.type,
                    .paging = part.paging,
                    .wrapping = part.wrapping};
    if (!part.pdu)
        return kept;
    std::vector<Element>& header = kept.pdu->userData.header;
    for (auto index = std::ssize(header); index-- > 0;) {
        if (!reads(handset, ieiOf(header[index]))) {
            header.erase(header.begin() + index);
            kept.layout.elements.erase(kept.layout.elements.begin() + index);
        } else if (auto* format = std::get_if<TextFormat>(&header[index])) {
            format->style = shownStyle(handset, format->style);
        }
    }
    return kept;
}

DecodedMessage assembleOn(const Handset& handset, const DecodedMessage& decoded) {
    std::vector<DecodedPdu> parts;
    parts.reserve(decoded.parts.size());
    for (const DecodedPdu& part : decoded.parts)
        parts.push_back(withoutUnsupportedElements(handset, part));
    return assemble(std::move(parts));
}

bool anyElement(const DecodedMessage& decoded, auto test) {
    return std::ranges::any_of(decoded.parts, [&](const DecodedPdu& part) {
        return part.pdu && std::ranges::any_of(part.pdu->userData.header, test);
    });
}

void findTextLosses(const Handset& handset, const DecodedMessage& decoded, Problems& losses) {
    const auto anyStyle = [&](auto test) {
        return anyElement(decoded, [&](const Element& element) {
            const auto* format = std::get_if<TextFormat>(&element);
            return format && test(format->style);
        });
    };
    if (!reads(handset, Iei::TextFormat)) {
        if (anyStyle([](const TextStyle& style) { return !style.isPlain(); }))
            losses.push_back(kStylesLost());
    } else {
        if (!handset.has(HandsetFeature::Styles) && anyStyle([](const TextStyle& style) {
                return style.bold || style.italic || style.strikethrough;
            }))
            losses.push_back(kEmphasisLost());
        if (!handset.has(HandsetFeature::TextColors) &&
            anyStyle([](const TextStyle& style) { return style.isColored(); }))
            losses.push_back(kColorsLost());
    }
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
    if (std::holds_alternative<PredefinedAnimation>(shown.media) &&
        !handset.has(HandsetFeature::PredefinedAnimations))
        return kStill(describe(shown.media));
    return sent.forward == shown.forward ? std::nullopt : std::optional(kMayForward());
}

/// Where links show as text, each is followed by the objects of its title, at the link's position.
std::vector<PlacedObject> sentObjectsOf(const Handset& handset, const Content& content) {
    std::vector<PlacedObject> objects;
    for (const PlacedObject& placed : objectsOf(content)) {
        objects.push_back(placed);
        if (const auto* link = std::get_if<Link>(&placed.object->media);
            link && !handset.has(HandsetFeature::Links)) {
            for (const PlacedObject& inner : objectsOf(link->title)) {
                objects.push_back(inner);
                objects.back().position = placed.position;
            }
        }
    }
    return objects;
}

/// `joined` is what the handset would show if it joined pieces. Its objects are a subsequence of those sent.
void findObjectLosses(const Handset& handset, const Content& sent, const Content& joined,
                      const Content& shown, Problems& losses) {
    const std::vector<PlacedObject> kept = objectsOf(joined);
    const std::vector<PlacedObject> unjoined = objectsOf(shown);
    const auto isInPieces = [&](const Media& media) {
        return unjoined.size() > kept.size() && std::ranges::none_of(unjoined, [&](const PlacedObject& each) {
                   return each.object->media == media;
               });
    };
    auto next = kept.begin();
    for (const PlacedObject& placed : sentObjectsOf(handset, sent)) {
        const Media& media = placed.object->media;
        const Object* match = next != kept.end() && next->object->media == media ? next++->object : nullptr;
        if (auto loss = !match              ? lostObjectWarning(handset, media)
                        : isInPieces(media) ? kInPieces(describe(media))
                                            : checkShownObject(handset, *placed.object, *match))
            losses.push_back(std::move(*loss).at({.position = placed.position}));
    }
}

}  // namespace

TextStyle shownStyle(const Handset& handset, TextStyle style) {
    if (!reads(handset, Iei::TextFormat))
        return {};
    if (!handset.has(HandsetFeature::Styles))
        style.bold = style.italic = style.strikethrough = false;
    if (!handset.has(HandsetFeature::TextColors)) {
        style.color = TextStyle{}.color;
        style.background = TextStyle{}.background;
    }
    return style;
}

Handset handsetOf(const TargetProfile& profile) {
    using enum HandsetFeature;
    HandsetFeatures features{NationalTables};
    if (profile.nokiaMessaging)
        features = features | HandsetFeatures{NokiaPictures, NokiaOthers};
    if (profile.basicEms)
        features = features | HandsetFeatures{Styles,
                                              TextColors,
                                              Pictures,
                                              Animations,
                                              PredefinedAnimations,
                                              Sounds,
                                              Melodies,
                                              Joining,
                                              HandsetFeature::Distribution};
    if (profile.extendedObjects)
        features = features | HandsetFeatures{ExtendedObjects, Drawings, Links};
    return profile.handset.value_or(Handset{{{limits::kPictureSide, limits::kPictureSide}},
                                            {DisplayColorDepth::Rgb888},
                                            {limits::kSegments},
                                            features});
}

HandsetSimulation simulateHandset(const Handset& handset, const DecodedMessage& decoded) {
    HandsetSimulation simulation{assembleOn(handset, decoded), {}};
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
    const Content& shown = simulation.shown.message.content;
    Handset joining = handset;
    joining.assumed = joining.assumed | HandsetFeatures{HandsetFeature::Joining};
    const bool hasPieces =
        !handset.has(HandsetFeature::Joining) && anyElement(decoded, [](const Element& element) {
            return std::holds_alternative<UserPrompt>(element);
        });
    findObjectLosses(handset, decoded.message.content,
                     hasPieces ? assembleOn(joining, decoded).message.content : shown, shown,
                     simulation.losses);
    return simulation;
}

}  // namespace ems
