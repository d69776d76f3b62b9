#pragma once

#include "core/base/alphabet/data_coding.h"
#include "core/base/bytes/variants.h"
#include "core/sms/tpdu/address.h"
#include "core/sms/tpdu/text_style.h"

#include <utility>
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

/// The reply address (9.2.3.24.10.1.17) and the security headers (9.2.3.24.7).
constexpr bool isOnlyForFirstSegment(Iei iei) {
    return iei == Iei::ReplyAddress ||
           (std::to_underlying(iei) & 0xF0) == std::to_underlying(Iei::FirstToolkitSecurity);
}

constexpr std::size_t kMaxUserSoundOctets = 128;
constexpr std::size_t kBasicAnimationFrames = 4;
constexpr int kSubscriberProfiles = 4;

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

/// 9.2.3.24.2.
struct MessageWaiting {
    static constexpr std::uint8_t kVideo = 1;

    WaitingKind kind = WaitingKind::Voicemail;
    std::uint8_t count = 0;  ///< 0 clears the indicator; 255 is that many or more.
    bool store = true;
    std::uint8_t profile = 1;
    std::uint8_t extendedKind = 0;  ///< Three bits that narrow WaitingKind::Other.
    bool operator==(const MessageWaiting&) const = default;
};

/// Which outcomes get a status report (9.2.3.24.5).
struct SmscControl {
    bool completed = false;
    bool permanentError = false;
    bool givenUp = false;
    bool stillTrying = false;
    bool cancelRest = false;     ///< After a failure the later parts get no report.
    bool includeHeader = false;  ///< The report quotes the header.
    bool operator==(const SmscControl&) const = default;
};

enum class HeaderSource : std::uint8_t { Sender = 1, Receiver, ServiceCenter };

/// Who made the elements that follow (9.2.3.24.6).
struct SourceIndicator {
    HeaderSource source = HeaderSource::ServiceCenter;
    bool operator==(const SourceIndicator&) const = default;
};

/// 9.2.3.24.9. The WAP Forum defines what is inside.
struct Wcmp {
    Bytes message;
    bool operator==(const Wcmp&) const = default;
};

/// The data starts with a security header of TS 31.115 (9.2.3.24.7).
struct ToolkitSecurity {
    std::uint8_t number = 0;  ///< The identifier less hex 70.
    bool operator==(const ToolkitSecurity&) const = default;
};

/// The text starts with an RFC 5322 header (9.2.3.24.11).
struct EmailHeader {
    /// In septets, octets or 16-bit units. Only in an envelope can it be above 255, or be left to the
    /// planner.
    std::optional<std::uint16_t> length;
    bool operator==(const EmailHeader&) const = default;
};

/// Title, a space and the URL stand in the text (9.2.3.24.12).
struct Hyperlink {
    std::uint16_t position = 1;  ///< Of the title's first character, from 1, in the whole message.
    std::uint8_t titleLength = 0;
    std::uint8_t urlLength = 0;
    bool operator==(const Hyperlink&) const = default;
};

/// 9.2.3.24.10.1.17.
struct ReplyAddress {
    Address address;
    bool operator==(const ReplyAddress&) const = default;
};

/// A delete confirmation has only the id and the extension.
struct VoiceMessage {
    static constexpr int kMaxRetentionDays = 31;

    std::uint16_t id = 0;
    std::uint8_t seconds = 0;
    std::uint8_t retentionDays = 0;
    bool urgent = false;
    Address caller;
    std::optional<Bytes> extension;
    bool operator==(const VoiceMessage&) const = default;
};

/// 9.2.3.24.13.
struct VoiceMail {
    static constexpr int kMaxNotifications = 15;
    static constexpr int kMaxDeletions = 31;

    bool deleted = false;  ///< A delete confirmation; else a notification.
    Address mailbox;
    std::uint8_t unread = 0;
    std::vector<VoiceMessage> messages;
    bool store = true;
    bool almostFull = false;
    bool full = false;
    std::uint8_t profile = 1;
    std::optional<Bytes> extension;
    bool operator==(const VoiceMail&) const = default;
};

/// 9.2.3.24.17.
struct FillerElement {
    std::uint8_t length = 0;
    bool operator==(const FillerElement&) const = default;
};

/// Asks which formats of extended object the handset supports (9.2.3.24.10.1.18).
struct DataRequest {
    bool operator==(const DataRequest&) const = default;
};

/// The answer: an extended object of type FF, whole within one element (E.12).
struct DataFormats {
    static constexpr std::uint8_t kType = 0xFF;

    std::vector<int> formats;
    std::uint8_t reference = 0xFF;  ///< By default the last that other objects get.
    bool operator==(const DataFormats&) const = default;
};

/// Octets that are written back unchanged: an unknown or faulty element, or a control element whose typed
/// value would not give the same octets again, as when reserved bits are set.
struct RawElement {
    Iei iei{};
    Bytes data;
    bool operator==(const RawElement&) const = default;
};

/// A large kind is held on the heap, so that the common elements stay small.
template <typename Kind>
using StoredKind = std::conditional_t<(sizeof(Kind) > sizeof(BasicObject)), Indirect<Kind>, Kind>;

template <typename... Kinds>
using ElementVariant = std::variant<RawElement, StoredKind<Kinds>...>;

/// The control elements come first: an envelope lists them, so each has JSON keys and a form. The kinds from
/// Concatenation on are made by the planner.
using Element = ElementVariant<MessageWaiting, SmscControl, SourceIndicator, Wcmp, ToolkitSecurity,
                               EmailHeader, Hyperlink, ReplyAddress, VoiceMail, FillerElement, DataRequest,
                               DataFormats, Concatenation, Ports, TextFormat, BasicObject, UserPrompt,
                               Distribution, Fragment, ReusedObject, NationalShift>;

/// The place of an alternative in Element.
template <typename Stored>
constexpr std::size_t kElementIndex = []<typename... All>(std::type_identity<std::variant<All...>>) {
    return std::variant<All*...>(std::in_place_type<Stored*>).index();
}(std::type_identity<Element>{});

constexpr std::size_t kControlKinds = kElementIndex<Concatenation> - 1;

template <typename Kind>
concept PlannedKind = kElementIndex<StoredKind<Kind>> > kControlKinds;

/// Whether it is of a kind that the planner makes from the content and the options.
inline bool isPlanned(const Element& element) {
    return element.index() > kControlKinds;
}

/// One control element of each kind at its defaults, in the order of the alternatives.
std::span<const Element> allControls();

Iei ieiOf(const Element& element);
SourceText nameOf(Iei iei);
SourceText nameOf(const Element& element);
SourceText nameOf(HeaderSource source);

/// Such as "Fax" or "Video".
SourceText waitingName(WaitingKind kind, unsigned extendedKind);

/// A short description of the element's value; empty if its name is enough.
Phrase summaryOf(const Element& element);

/// Whether it is a control element that the standard puts in the first segment only.
bool isSentOnce(const Element& element);

/// Appends the element with its identifier and length. rawOf() must not fail for it.
void writeElement(const Element& element, Bytes& out);

/// The octets that writeElement() appends.
std::size_t sizeOf(const Element& element);
std::size_t sizeOf(std::span<const Element> elements);

/// Fails for an invalid address, and if a count or the length of a typed element overflows its field.
Result<RawElement> rawOf(const Element& element);

/// The form in which headers and envelopes hold these octets: a control element if it gives exactly the same
/// octets again, else `raw` itself.
Element elementOf(const RawElement& raw);

/// The control element that a receiver reads in these octets, whatever their reserved bits are.
std::optional<Element> interpret(const RawElement& raw);

/// The value of a control element, even if it is held as octets.
template <typename Kind>
    requires(!PlannedKind<Kind>)
std::optional<Kind> elementAs(const Element& element) {
    if (const auto* stored = std::get_if<StoredKind<Kind>>(&element))
        return static_cast<const Kind&>(*stored);
    const auto* raw = std::get_if<RawElement>(&element);
    const auto control = raw ? interpret(*raw) : std::nullopt;
    return control ? elementAs<Kind>(*control) : std::nullopt;
}

/// Of elements that must not repeat, the last counts.
template <typename Kind>
std::optional<Kind> lastOf(std::span<const Element> header) {
    for (std::size_t index = header.size(); index-- > 0;)
        if (auto kind = elementAs<Kind>(header[index]))
            return kind;
    return std::nullopt;
}

/// The length of a segment's share of an e-mail header; 0 without that element.
inline std::size_t emailHeaderLengthIn(std::span<const Element> header) {
    return lastOf<EmailHeader>(header).value_or(EmailHeader{}).length.value_or(0);
}

}  // namespace ems
