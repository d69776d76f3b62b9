#include "core/sms/message/object.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/content/vcard/summary.h"
#include "core/sms/tpdu/predefined.h"

#include <array>

namespace ems {

namespace {

constexpr auto kMediaTraits = [] {
    using enum MediaFamily;
    using enum MediaTransport;
    return std::to_array<MediaTraits>({
        {say("Object", "picture"), Image, Data, HandsetFeature::Pictures},
        {say("Object", "animation"), Image, Data, HandsetFeature::Animations},
        {say("Object", "sound"), Sound, Number, HandsetFeature::Sounds},
        {say("Object", "animation"), Image, Number, HandsetFeature::PredefinedAnimations},
        {say("Object", "melody"), Sound, Data, HandsetFeature::Melodies},
        {say("Object", "MIDI tune"), Sound, Data},
        {say("Object", "contact card"), Card, Data},
        {say("Object", "calendar entry"), Card, Data},
        {say("Object", "object"), Raw, Data},
        {say("Object", "data"), Raw, Body},
        {say("Object", "drawing"), Image, Data},
        {say("Object", "link"), MediaFamily::Link, Body},
        {say("Object", "cut"), Raw, Body},
    });
}();
static_assert(kMediaTraits.size() == std::variant_size_v<Media>, "One row for each kind, in their order");

/// Describes a card by its name or summary, or else by its size.
Phrase describeCard(const std::string& text, SourceText untitled) {
    const auto summary = card::summarize(text);
    if (!summary || summary->title.empty())
        return untitled(text.size());
    constexpr std::array kByKind{say("Object", "Contact: %1"), say("Object", "Event: %1"),
                                 say("Object", "To-do: %1")};
    return kByKind[static_cast<std::size_t>(summary->kind)](summary->title);
}

}  // namespace

const MediaTraits& traitsOf(const Media& media) {
    return kMediaTraits[media.index()];
}

bool isSound(const Media& media) {
    return traitsOf(media).family == MediaFamily::Sound;
}

bool isCustomImage(const Media& media) {
    return traitsOf(media).family == MediaFamily::Image && traitsOf(media).transport == MediaTransport::Data;
}

ByteSpan octetsOf(const Media& media) {
    return std::visit(
        Overloaded{[](const Melody& each) { return asBytes(each.imelody); },
                   [](const Midi& each) { return ByteSpan(each.file); },
                   [](const OneOf<VCard, VCalendar> auto& each) { return asBytes(each.text); },
                   [](const OpaqueObject& each) { return ByteSpan(each.data); },
                   [](const BinaryData& each) { return ByteSpan(each.octets); },
                   [](const Drawing& each) { return ByteSpan(each.stream); },
                   [](const OneOf<PredefinedSound, PredefinedAnimation> auto&) { return ByteSpan(); },
                   [](const OneOf<Picture, Animation, Link, SegmentCut> auto&) { return ByteSpan(); }},
        media);
}

std::span<const Bitmap> framesOf(const Media& media) {
    if (const auto* picture = std::get_if<Picture>(&media))
        return {&picture->bitmap, 1};
    if (const auto* animation = std::get_if<Animation>(&media))
        return animation->frames;
    return {};
}

SourceText kindOf(const Media& media) {
    return traitsOf(media).name;
}

Phrase describe(const Media& media) {
    return std::visit(
        Overloaded{
            [](const Picture& picture) {
                const Bitmap& bitmap = picture.bitmap;
                return say("Object", "Picture, %1×%2, %3")(bitmap.width(), bitmap.height(),
                                                           nameOf(bitmap.depth()));
            },
            [](const Animation& animation) {
                const Bitmap& first = animation.frames.front();
                return sayN("Object", "Animation, %1×%2, %3, %n frame(s)")(
                    animation.frames.size(), first.width(), first.height(), nameOf(first.depth()));
            },
            [](const PredefinedSound& sound) {
                return say("Object", "Sound: %1")(predefinedSoundName(sound.number));
            },
            [](const PredefinedAnimation& animation) {
                return say("Object", "Animation: %1")(predefinedAnimationName(animation.number));
            },
            [](const Melody& melody) { return sayN("Object", "Melody, %n octet(s)")(melody.imelody.size()); },
            [](const Midi& midi) { return sayN("Object", "MIDI tune, %n octet(s)")(midi.file.size()); },
            [](const VCard& card) {
                return describeCard(card.text, sayN("Object", "Contact card, %n octet(s)"));
            },
            [](const VCalendar& entry) {
                return describeCard(entry.text, sayN("Object", "Calendar entry, %n octet(s)"));
            },
            [](const Drawing& drawing) {
                return drawing.isCharacterSize()
                           ? sayN("Object", "Character-size drawing, %n octet(s)")(drawing.stream.size())
                           : sayN("Object", "Drawing, %n octet(s)")(drawing.stream.size());
            },
            [](const Link& link) { return say("Object", "Link to %1")(toUtf8(link.url)); },
            [](const OpaqueObject& object) {
                return sayN("Object", "Object of format %1, %n octet(s)")(object.data.size(), object.format);
            },
            [](SegmentCut) { return say("Object", "Cut: what follows starts a new segment")(); },
            [](const BinaryData& data) { return sayN("Object", "Data, %n octet(s)")(data.octets.size()); }},
        media);
}

SourceText nameOf(Depth depth) {
    switch (depth) {
    case Depth::Mono: return say("Object", "black and white");
    case Depth::Gray: return say("Object", "4 greys");
    case Depth::Color: break;
    }
    return say("Object", "64 colours");
}

}  // namespace ems
