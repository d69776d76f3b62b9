#include "core/sms/message/object.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/content/vcard/summary.h"
#include "core/sms/tpdu/predefined.h"

namespace ems {

namespace {

/// Describes a card by its name or summary, or else by its size.
Phrase describeCard(const std::string& text, SourceText untitled) {
    const auto summary = card::summarize(text);
    if (!summary || summary->title.empty())
        return untitled(text.size());
    switch (summary->kind) {
    case card::CardSummary::Kind::Contact: return say("Object", "Contact: %1")(summary->title);
    case card::CardSummary::Kind::Event: return say("Object", "Event: %1")(summary->title);
    case card::CardSummary::Kind::Todo: break;
    }
    return say("Object", "To-do: %1")(summary->title);
}

}  // namespace

bool isSound(const Media& media) {
    return std::holds_alternative<PredefinedSound>(media) || std::holds_alternative<Melody>(media) ||
           std::holds_alternative<Midi>(media);
}

std::span<const Bitmap> framesOf(const Media& media) {
    if (const auto* picture = std::get_if<Picture>(&media))
        return {&picture->bitmap, 1};
    if (const auto* animation = std::get_if<Animation>(&media))
        return animation->frames;
    return {};
}

SourceText kindOf(const Media& media) {
    return std::visit(Overloaded{[](const Picture&) { return say("Object", "picture"); },
                                 [](const Animation&) { return say("Object", "animation"); },
                                 [](const PredefinedSound&) { return say("Object", "sound"); },
                                 [](const PredefinedAnimation&) { return say("Object", "animation"); },
                                 [](const Melody&) { return say("Object", "melody"); },
                                 [](const Midi&) { return say("Object", "MIDI tune"); },
                                 [](const VCard&) { return say("Object", "contact card"); },
                                 [](const VCalendar&) { return say("Object", "calendar entry"); },
                                 [](const Drawing&) { return say("Object", "drawing"); },
                                 [](const Link&) { return say("Object", "link"); },
                                 [](const OpaqueObject&) { return say("Object", "object"); },
                                 [](const BinaryData&) { return say("Object", "data"); }},
                      media);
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
