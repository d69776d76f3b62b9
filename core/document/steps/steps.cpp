#include "core/document/steps/steps.h"

#include "core/document/steps/compression_steps.h"
#include "core/document/steps/drawing_steps.h"
#include "core/document/steps/melody_steps.h"
#include "core/document/steps/picture_steps.h"
#include "core/document/steps/text_steps.h"

#include <algorithm>

namespace ems::ui {

namespace {

std::optional<ViewName> viewOfMedia(const Media& media) {
    if (!framesOf(media).empty())
        return ViewName::Picture;
    if (std::holds_alternative<Drawing>(media))
        return ViewName::Drawing;
    return std::holds_alternative<Melody>(media) ? std::optional(ViewName::Melody) : std::nullopt;
}

const Object* selectedObjectOf(const DecodedMessage& decoded, const MessageSelection& selection) {
    return selection.content.end == selection.content.begin + 1
               ? objectAtPosition(decoded, selection.content.begin)
               : nullptr;
}

/// False for a reuse, which only names the object.
bool carriesData(const DecodedMessage& decoded, const PlacedObject& placed) {
    if (std::holds_alternative<Melody>(placed.object->media) && decoded.message.envelope.nokia)
        return true;
    if (framesOf(placed.object->media).empty())
        return std::ranges::count(decoded.objectData, placed.position, &ObjectDataOrigin::position) > 0;
    return std::ranges::any_of(decoded.origins, [&](const ContentOrigin& origin) {
        return origin.pixels && origin.content.begin == placed.position;
    });
}

std::optional<std::size_t> objectSubjectOf(const DecodedMessage& decoded, ViewName view,
                                           const MessageSelection& selection) {
    std::vector<PlacedObject> objects = objectsOf(decoded.message.content);
    std::erase_if(objects, [&](const PlacedObject& each) { return viewOfMedia(each.object->media) != view; });
    const auto first = [&](const auto& wanted) -> std::optional<std::size_t> {
        const auto found = std::ranges::find_if(
            objects, [&](const PlacedObject& each) { return wanted(each) && carriesData(decoded, each); });
        return found == objects.end() ? std::nullopt : std::optional(found->position);
    };
    const Object* selected = selectedObjectOf(decoded, selection);
    if (const auto within = first([&](const PlacedObject& each) {
            return selection.content.overlaps({each.position, each.position + 1});
        }))
        return within;
    if (const auto reused = first(
            [&](const PlacedObject& each) { return selected && each.object->media == selected->media; }))
        return reused;
    return first([](const PlacedObject&) { return true; });
}

std::optional<std::size_t> selectedStreamOf(const DecodedMessage& decoded,
                                            const MessageSelection& selection) {
    const auto isSelected = [&](const PartBits& place) {
        return selection.focus && place.part == selection.focus->part &&
               place.bits.overlaps(selection.focus->bits);
    };
    for (std::size_t index = 0; index < decoded.expandedStreams.size(); ++index)
        if (std::ranges::any_of(decoded.expandedStreams[index].mappings, isSelected, &OctetMapping::place))
            return index;
    return std::nullopt;
}

}  // namespace

std::optional<std::size_t> subjectOf(const MessageSnapshot& snapshot, ViewName view,
                                     const MessageSelection& selection) {
    const DecodedMessage& decoded = *snapshot.decoded;
    if (view == ViewName::Packing || view == ViewName::Alphabet)
        return selection.part < snapshot.arrivalOrder.size() ? std::optional(selection.part) : std::nullopt;
    if (view != ViewName::Compression)
        return objectSubjectOf(decoded, view, selection);
    if (decoded.expandedStreams.empty())
        return std::nullopt;
    return selectedStreamOf(decoded, selection).value_or(0);
}

ViewName viewFor(const MessageSnapshot& snapshot, ViewName current, const MessageSelection& selection) {
    const DecodedMessage& decoded = *snapshot.decoded;
    const bool compressed = selectedStreamOf(decoded, selection).has_value();
    if (selection.content.empty() || (current == ViewName::Compression && compressed))
        return current;
    if (const Object* object = objectAtPosition(decoded, selection.content.begin))
        return viewOfMedia(object->media).value_or(compressed ? ViewName::Compression : current);
    return current == ViewName::Alphabet ? current : ViewName::Packing;
}

std::size_t stepCount(const MessageSnapshot& snapshot, ViewName view, const MessageSelection& selection) {
    const auto subject = subjectOf(snapshot, view, selection);
    if (!subject)
        return 0;
    switch (view) {
    case ViewName::Packing: return PackingSteps(snapshot, *subject).count();
    case ViewName::Alphabet: return AlphabetSteps(snapshot, *subject).count();
    case ViewName::Picture: return PictureSteps(snapshot, *subject).count();
    case ViewName::Compression: return CompressionSteps(snapshot, *subject).count();
    case ViewName::Drawing: return DrawingSteps(snapshot, *subject).count();
    case ViewName::Melody: return MelodySteps(snapshot, *subject).count();
    case ViewName::Fields:
    case ViewName::Problems: break;
    }
    return 0;
}

Phrase whyNoSteps(ViewName view) {
    switch (view) {
    case ViewName::Alphabet:
        return say("Steps", "This segment has no text. Type some, and its characters light up here.")();
    case ViewName::Picture:
        return say("Steps",
                   "No picture or animation is sent in this message. Insert one, or open an example.")();
    case ViewName::Compression:
        return say("Steps",
                   "Nothing in this message is compressed. Large pictures with plain areas usually are.")();
    case ViewName::Drawing:
        return say("Steps", "No vector drawing is sent in this message. Insert one, or open an example.")();
    case ViewName::Melody:
        return say("Steps", "No melody is sent in this message. Insert one, or open an example.")();
    default: return say("Steps", "There is nothing to pack in this segment. Type some text.")();
    }
}

}  // namespace ems::ui
