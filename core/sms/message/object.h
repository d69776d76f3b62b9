#pragma once

#include "core/base/bytes/shared_value.h"
#include "core/base/text/phrase.h"
#include "core/content/bitmap/bitmap.h"
#include "core/sms/message/handset.h"
#include "core/sms/tpdu/text_style.h"

#include <variant>
#include <vector>

namespace ems {

struct Picture {
    Bitmap bitmap;
    bool operator==(const Picture&) const = default;
};

// The timing that an extended animation can have (E.7).
constexpr int kDelayStepMs = 100;
constexpr int kMaxDelayMs = 1600;
constexpr int kMaxRepeat = 15;

struct Animation {
    /// Used where a delay is needed and none is given.
    static constexpr int kDefaultDelayMs = 300;

    std::vector<Bitmap> frames;  ///< At least one; all of one size and depth.
    std::optional<int> delayMs;  ///< None: the handset's own speed, as in basic EMS.
    int repeat = 0;              ///< How often it plays; 0 is for ever.
    bool operator==(const Animation&) const = default;
};

struct PredefinedSound {
    std::uint8_t number = 0;
    bool operator==(const PredefinedSound&) const = default;
};

struct PredefinedAnimation {
    std::uint8_t number = 0;
    bool operator==(const PredefinedAnimation&) const = default;
};

struct Melody {
    std::string imelody;  ///< The octets as sent, which need not be valid iMelody.
    /// The Nokia ringing tone that it was read from, if that changes its tempo or style, which iMelody
    /// cannot.
    Bytes nokiaTone;
    bool operator==(const Melody&) const = default;
};

struct Midi {
    Bytes file;
    bool operator==(const Midi&) const = default;
};

struct VCard {
    std::string text;
    bool operator==(const VCard&) const = default;
};

struct VCalendar {
    std::string text;
    bool operator==(const VCalendar&) const = default;
};

/// Wireless Vector Graphics (annex G).
struct Drawing {
    Bytes stream;  ///< As sent, which need not be valid.

    /// The first bit tells the two types apart (G.6).
    bool isCharacterSize() const { return !stream.empty() && (stream.front() & 0x80) == 0; }
    bool operator==(const Drawing&) const = default;
};

struct TextRun {
    std::u16string text;
    TextStyle style;

    bool operator==(const TextRun&) const = default;
};

struct Object;
using ContentItem = std::variant<TextRun, Object>;
using Content = std::vector<ContentItem>;

/// A hyperlink (9.2.3.24.12). Title, a space and the URL travel in the text. Its special members are defined
/// in link.cpp, where Object is complete.
struct Link {
    Content title;  ///< Text, pictures and animations.
    std::u16string url;
    TextStyle style;  ///< Of the space and the URL.

    Link();
    /// With one style throughout.
    Link(std::u16string_view titleText, std::u16string target, const TextStyle& wholeStyle = {});
    Link(const Link& other);
    Link(Link&& other) noexcept;
    Link& operator=(const Link& other);
    Link& operator=(Link&& other) noexcept;
    ~Link();
    bool operator==(const Link& other) const;
};

/// An extended object of an unknown format, stored unchanged.
struct OpaqueObject {
    std::uint8_t format = 0;
    Bytes data;
    bool operator==(const OpaqueObject&) const = default;
};

/// An 8-bit payload, in place of text.
struct BinaryData {
    Bytes octets;
    bool operator==(const BinaryData&) const = default;
};

/// What follows starts a new segment. Nothing is sent for it.
struct SegmentCut {
    bool operator==(const SegmentCut&) const = default;
};

/// A new kind goes last. Code that must know every kind asks traitsOf(), or visits without a catch-all.
using Media = std::variant<Picture, Animation, PredefinedSound, PredefinedAnimation, Melody, Midi, VCard,
                           VCalendar, OpaqueObject, BinaryData, Drawing, Link, SegmentCut>;

/// Which family of header elements carries an object.
enum class CodingPreference : std::uint8_t { Auto, Basic, Extended };

/// An object's original and variants (core/media/adapt). The codecs never look inside.
struct MasterData;

/// Anything in a message that is not text.
struct Object {
    Media media;
    bool prompt = false;  ///< User prompt indicator (9.2.3.24.10.1.10).
    bool forward = true;  ///< Object distribution indicator (9.2.3.24.10.1.16).
    CodingPreference coding = CodingPreference::Auto;
    bool damaged = false;  ///< Only a part of it was received.
    /// Counts only on a last line without text; see findLastLineWithoutText(). None: as the text before.
    std::optional<TextAlignment> align;
    SharedValue<MasterData> master;  ///< Saved with the document, and never sent.
    bool operator==(const Object&) const = default;
};

/// What the kinds of Media have in common. Raw octets cannot be shown.
enum class MediaFamily : std::uint8_t { Image, Sound, Card, Link, Raw };

enum class MediaTransport : std::uint8_t {
    Data,    ///< Its own data, in header elements.
    Number,  ///< Only the number of something that the handset has.
    Body,    ///< In the body, so it has no prompt, ban on forwarding or choice of coding.
};

struct MediaTraits {
    SourceText name;
    MediaFamily family;
    MediaTransport transport;
    std::optional<HandsetFeature> basicFeature;  ///< What a handset without extended objects needs for it.
};

const MediaTraits& traitsOf(const Media& media);
bool isSound(const Media& media);

/// An image of the user's own, of pixels or of shapes.
bool isCustomImage(const Media& media);

/// The data of a kind that is kept just as it is sent, such as a melody or a card. Empty for the others.
ByteSpan octetsOf(const Media& media);

/// The frames of an animation, the one of a picture, or none.
std::span<const Bitmap> framesOf(const Media& media);

/// Such as "picture", for use within a sentence.
SourceText kindOf(const Media& media);

/// Such as "Picture, 32×32, black and white".
Phrase describe(const Media& media);

SourceText nameOf(Depth depth);

}  // namespace ems
