#include "core/sms/planner/basic_form.h"

#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"
#include "core/content/bitmap/packing.h"
#include "core/content/melody/splitting.h"
#include "core/sms/ems/melody_check.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kPromptOctets = 3;
constexpr std::size_t kDistributionOctets = 4;
constexpr std::size_t kUserSoundOverhead = 3;
/// A distribution indicator counts the pieces and their prompt in one octet.
constexpr std::size_t kMaxPieces = 254;
constexpr int kMaxStripPictureWidth = limits::kWidePictureSide;

using BasicParts = std::vector<BasicObject>;

std::size_t remainingRoom(std::size_t room, std::size_t taken) {
    return room - std::min(room, taken);
}

/// The size of the indicators before the first of several pieces.
std::size_t indicatorOctets(const Object& object) {
    return kPromptOctets + (object.forward ? 0 : kDistributionOctets);
}

BasicObject pictureElement(const Bitmap& bitmap) {
    const bool square = bitmap.width() == bitmap.height();
    const Iei iei = square && bitmap.width() == 16   ? Iei::SmallPicture
                    : square && bitmap.width() == 32 ? Iei::LargePicture
                                                     : Iei::VariablePicture;
    return {iei, 0, bitmap.width(), bitmap.height(), packPixels(bitmap)};
}

/// Handsets join strips along their vertical edges (9.2.3.24.10.1.10).
Result<BasicParts> pictureParts(const Bitmap& given, const Object& object, std::size_t room,
                                Problems& deviations) {
    if (given.depth() != Depth::Mono)
        return fail(problem::kBasicDepth());
    const int width = (given.width() + 7) / 8 * 8;
    const int height = given.height();
    if (width != given.width())
        deviations.push_back(problem::kBasicWidth(given.width(), width));
    BasicObject whole =
        width == given.width() ? pictureElement(given) : pictureElement(given.cropped(0, 0, width, height));
    if (width <= kMaxStripPictureWidth && sizeOf(whole) + (object.prompt ? kPromptOctets : 0) <= room)
        return BasicParts{std::move(whole)};

    const auto pixelOctets = [room](std::size_t otherOctets) {
        return static_cast<int>(remainingRoom(room, kVariablePictureOverhead + otherOctets));
    };
    if (width > kMaxStripPictureWidth || height > pixelOctets(kPromptOctets))
        return fail(problem::kBasicPictureSize(kMaxStripPictureWidth, pixelOctets(kPromptOctets),
                                               given.width(), height));
    // The first strip leaves room for a distribution indicator too, where it can.
    const std::size_t indicators = indicatorOctets(object);
    BasicParts strips;
    for (int left = 0; left < width; left += strips.back().width) {
        const int columns = std::max(1, pixelOctets(left == 0 ? indicators : 0) / height);
        strips.push_back(pictureElement(given.cropped(left, 0, std::min(columns * 8, width - left), height)));
    }
    return strips;
}

Result<BasicParts> animationParts(const Animation& animation, Problems& deviations) {
    const Bitmap& first = animation.frames.front();
    if (first.depth() != Depth::Mono)
        return fail(problem::kBasicDepth());
    if (first.width() != first.height() || (first.width() != 8 && first.width() != 16))
        return fail(problem::kBasicAnimationSize(first.width(), first.height()));
    if (animation.frames.size() != kBasicAnimationFrames)
        return fail(problem::kBasicFrames(animation.frames.size()));
    if (animation.delayMs || animation.repeat != 0)
        deviations.push_back(problem::kBasicTiming());
    BasicObject element{
        first.width() == 8 ? Iei::SmallAnimation : Iei::LargeAnimation, 0, first.width(), first.height(), {}};
    for (const Bitmap& frame : animation.frames)
        append(element.data, packPixels(frame));
    return BasicParts{std::move(element)};
}

BasicObject soundElement(std::string_view imelody) {
    return {.iei = Iei::UserSound, .data = toBytes(asBytes(imelody))};
}

/// Handsets join the notes of melodies under one prompt (9.2.3.24.10.1.10).
Result<BasicParts> melodyParts(const std::string& imelody, const Object& object, std::size_t room,
                               LongMelodyPolicy longMelodies, Problems& deviations) {
    const auto textOctets = [room](std::size_t otherOctets) {
        return std::min(kMaxUserSoundOctets, remainingRoom(room, kUserSoundOverhead + otherOctets));
    };
    const std::size_t maxOctets = textOctets(object.prompt ? kPromptOctets : 0);
    if (imelody.size() <= maxOctets)
        return BasicParts{soundElement(imelody)};
    if (longMelodies == LongMelodyPolicy::Refuse)
        return fail(problem::kBasicMelodySize(maxOctets, imelody.size()));

    Problems notes;
    const auto pieces = melody::splitIMelody(imelody, textOctets(indicatorOctets(object)), notes);
    if (!pieces)
        return fail(problem::kBasicMelodyUnsplit(maxOctets, imelody.size(),
                                                 withMelodyPosition(pieces.error()).cause));
    if (pieces->size() > kMaxPieces)
        return fail(problem::kBasicTooManyPieces(pieces->size(), kMaxPieces));
    if (pieces->size() == 1)
        deviations.push_back(problem::kBasicMelodyRewritten(imelody.size(), pieces->front().size()));
    for (Problem& note : notes)
        deviations.push_back(withMelodyPosition(std::move(note)));
    BasicParts parts;
    for (const std::string& piece : *pieces)
        parts.push_back(soundElement(piece));
    return parts;
}

Result<BasicParts> basicParts(const Object& object, std::size_t room, LongMelodyPolicy longMelodies,
                              Problems& deviations) {
    const auto single = [](Iei iei, Bytes data) { return BasicParts{{.iei = iei, .data = std::move(data)}}; };
    return std::visit<Result<BasicParts>>(
        Overloaded{
            [&](const Picture& each) { return pictureParts(each.bitmap, object, room, deviations); },
            [&](const Animation& each) { return animationParts(each, deviations); },
            [&](const Melody& each) {
                return melodyParts(each.imelody, object, room, longMelodies, deviations);
            },
            [&](const PredefinedSound& each) { return single(Iei::PredefinedSound, {each.number}); },
            [&](const PredefinedAnimation& each) { return single(Iei::PredefinedAnimation, {each.number}); },
            [&](const Drawing& each) {
                return single(each.isCharacterSize() ? Iei::CharacterWvg : Iei::StandardWvg, each.stream);
            },
            [&](const OneOf<Midi, VCard, VCalendar, OpaqueObject, BinaryData, Link, SegmentCut> auto&) {
                return fail(problem::kBasicKind(kindOf(object.media)));
            }},
        object.media);
}

/// Puts the indicators before the parts.
Result<BasicForm> formOfParts(const Object& object, std::size_t room, BasicParts parts, Problems deviations) {
    const std::size_t count = parts.size();
    BasicForm form{{}, std::move(deviations), count};
    for (BasicObject& part : parts)
        form.groups.emplace_back().emplace_back(std::move(part));
    if (count > 1)
        form.deviations.push_back(problem::kBasicPieces(count, kindOf(object.media)));

    std::vector<Element>& first = form.groups.front();
    const bool prompt = object.prompt || count > 1;
    if (prompt)
        first.insert(first.begin(), UserPrompt{octet(count)});
    if (sizeOf(first) > room)
        return fail(problem::kBasicRoom(kindOf(object.media), sizeOf(first), room));
    if (!object.forward) {
        // The indicator may end the segment before its object (9.2.3.24.10.1.16); it does so only if it must.
        const Distribution indicator{octet(count + (prompt ? 1 : 0)), false};
        if (sizeOf(first) + kDistributionOctets <= room)
            first.insert(first.begin(), indicator);
        else
            form.groups.insert(form.groups.begin(), {indicator});
    }
    return form;
}

}  // namespace

Result<BasicForm> basicFormOf(const Object& object, std::size_t room, LongMelodyPolicy longMelodies) {
    Problems deviations;
    auto parts = basicParts(object, room, longMelodies, deviations);
    if (!parts)
        return fail(std::move(parts.error()));
    return formOfParts(object, room, std::move(*parts), std::move(deviations));
}

Result<BasicForm> stripsOf(const Object& object, std::size_t room, std::span<const int> columns) {
    const Bitmap& given = std::get<Picture>(object.media).bitmap;
    BasicParts strips;
    int left = 0;
    for (const int count : columns) {
        strips.push_back({Iei::VariablePicture, 0, 8 * count, given.height(),
                          packPixels(given.cropped(left, 0, 8 * count, given.height()))});
        left += 8 * count;
    }
    Problems deviations;
    if (left != given.width())
        deviations.push_back(problem::kBasicWidth(given.width(), left));
    return formOfParts(object, room, std::move(strips), std::move(deviations));
}

}  // namespace ems
