#pragma once

#include "core/base/alphabet/data_coding.h"
#include "core/sms/tpdu/address.h"
#include "core/sms/tpdu/user_data.h"

/// Typed values for the header elements that neither concatenate nor carry content. A header stores them as
/// RawElements to preserve reserved bits and faulty lengths; controlOf() and elementOf() convert.
namespace ems::udh {

constexpr int kSubscriberProfiles = 4;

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
    std::uint8_t length = 0;  ///< In septets, octets or 16-bit units.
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

using ControlElement =
    std::variant<MessageWaiting, SmscControl, SourceIndicator, Wcmp, ToolkitSecurity, EmailHeader, Hyperlink,
                 ReplyAddress, VoiceMail, FillerElement, DataRequest, DataFormats>;

/// One of each kind at its defaults, in the order of the alternatives.
std::span<const ControlElement> allControls();

/// Whether the standard puts the element in the first segment only, rather than in every segment.
bool isSentOnce(const ControlElement& control);

/// Fails for an invalid address, and if a count or the length overflows its field.
Result<RawElement> elementOf(const ControlElement& control);

/// Returns nothing for any other element, and for one that is truncated or too long.
std::optional<ControlElement> controlOf(const RawElement& element);

/// Like controlOf(), but only if elementOf() reproduces the element exactly.
std::optional<ControlElement> exactControlOf(const RawElement& element);

template <typename Kind>
std::optional<Kind> as(const Element& element) {
    const auto* raw = std::get_if<RawElement>(&element);
    auto control = raw ? controlOf(*raw) : std::nullopt;
    auto* kind = control ? std::get_if<Kind>(&*control) : nullptr;
    return kind ? std::optional(std::move(*kind)) : std::nullopt;
}

/// Of elements that must not repeat, the last counts.
template <typename Kind>
std::optional<Kind> lastOf(std::span<const Element> header) {
    for (std::size_t index = header.size(); index-- > 0;)
        if (auto kind = as<Kind>(header[index]))
            return kind;
    return std::nullopt;
}

/// Changes a segment's e-mail header element from the length of the whole e-mail header to the length of the
/// portion in this segment. `before` is the number of text units in the earlier segments.
void splitEmailHeaderLength(UserData& segment, Alphabet alphabet, std::size_t before);

}  // namespace ems::udh
