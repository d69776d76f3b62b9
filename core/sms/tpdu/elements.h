#pragma once

#include "core/base/bytes/bytes.h"
#include "core/sms/tpdu/text_style.h"

#include <variant>

namespace ems {

/// The information element identifiers (9.2.3.24) that are read field by field.
enum class Iei : std::uint8_t {
    Concatenation8 = 0x00,
    MessageWaiting = 0x01,
    Ports8 = 0x04,
    Ports16 = 0x05,
    SmscControl = 0x06,
    SourceIndicator = 0x07,
    Concatenation16 = 0x08,
    Wcmp = 0x09,
    TextFormat = 0x0A,
    PredefinedSound = 0x0B,
    UserSound = 0x0C,
    PredefinedAnimation = 0x0D,
    LargeAnimation = 0x0E,
    SmallAnimation = 0x0F,
    LargePicture = 0x10,
    SmallPicture = 0x11,
    VariablePicture = 0x12,
    UserPrompt = 0x13,
    ExtendedObject = 0x14,
    ReusedObject = 0x15,
    Compression = 0x16,
    Distribution = 0x17,
    StandardWvg = 0x18,
    CharacterWvg = 0x19,
    DataRequest = 0x1A,
    EmailHeader = 0x20,
    Hyperlink = 0x21,
    ReplyAddress = 0x22,
    VoiceMail = 0x23,
    SingleShift = 0x24,
    LockingShift = 0x25,
    Filler = 0x26,
    FirstToolkitSecurity = 0x70,
};

constexpr bool isEms(Iei iei) {
    return iei >= Iei::TextFormat && iei <= Iei::DataRequest;
}

constexpr std::size_t kMaxUserSoundOctets = 128;
constexpr std::size_t kBasicAnimationFrames = 4;

/// 9.2.3.24.1, and with a 16-bit reference 9.2.3.24.8.
struct Concatenation {
    std::uint16_t reference = 0;
    std::uint8_t total = 1;
    std::uint8_t sequence = 1;
    bool wide = false;
    bool operator==(const Concatenation&) const = default;
};

/// 9.2.3.24.4, and with 8-bit numbers 9.2.3.24.3.
struct Ports {
    std::uint16_t destination = 0;
    std::uint16_t source = 0;
    bool wide = true;
    bool operator==(const Ports&) const = default;
};

struct TextFormat {
    std::uint8_t start = 0;
    std::uint8_t length = 0;  ///< 0 sets the default for all that follows.
    TextStyle style;
    bool operator==(const TextFormat&) const = default;
};

/// An object within one element: the sounds, animations and pictures of 0B to 12, the drawings of 18 and 19.
struct BasicObject {
    Iei iei = Iei::PredefinedSound;
    std::uint8_t position = 0;
    int width = 0;  ///< In pixels; 0 where there are none.
    int height = 0;
    Bytes data;  ///< The number, the iMelody text, the pixels or the WVG stream.
    bool operator==(const BasicObject&) const = default;
};

struct UserPrompt {
    std::uint8_t objects = 1;
    bool operator==(const UserPrompt&) const = default;
};

struct Distribution {
    std::uint8_t elements = 1;  ///< 0: all that follow.
    bool forward = false;
    bool operator==(const Distribution&) const = default;
};

/// This segment's part of an extended object or a compressed stream. Fragments are decoded only after
/// joining.
struct Fragment {
    Iei iei = Iei::ExtendedObject;
    Bytes data;
    bool operator==(const Fragment&) const = default;
};

struct ReusedObject {
    std::uint8_t reference = 0;
    std::uint16_t position = 0;
    bool operator==(const ReusedObject&) const = default;
};

struct NationalShift {
    Iei iei = Iei::SingleShift;
    std::uint8_t language = 0;
    bool operator==(const NationalShift&) const = default;
};

/// Any other element, kept as bytes and written back unchanged. control_elements.h gives it a meaning.
struct RawElement {
    Iei iei{};
    Bytes data;
    bool operator==(const RawElement&) const = default;
};

using Element = std::variant<Concatenation, Ports, TextFormat, BasicObject, UserPrompt, Distribution,
                             Fragment, ReusedObject, NationalShift, RawElement>;

Iei ieiOf(const Element& element);

/// Appends the element with its identifier and length.
void writeElement(const Element& element, Bytes& out);

/// The octets that writeElement() appends.
std::size_t sizeOf(const Element& element);
std::size_t sizeOf(std::span<const Element> elements);

}  // namespace ems
