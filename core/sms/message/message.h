#pragma once

#include "core/sms/message/content.h"
#include "core/sms/message/nokia.h"
#include "core/sms/message/profile.h"
#include "core/sms/tpdu/pdu.h"

#include <algorithm>

namespace ems {

/// A control element or a RawElement, in the form that elementOf() gives. It is sent as given, except that an
/// e-mail header has the length of the whole header here.
struct ExtraElement {
    Element element;
    bool once = false;  ///< False: in every segment.
    bool operator==(const ExtraElement&) const = default;
};

/// What is sent besides the content.
struct Envelope {
    PduHead head;  ///< Of the first segment; TP-MR counts up from there.
    MessageHandling handling;
    std::optional<std::uint8_t> dcs;  ///< Sent as it is, in place of `handling` and the alphabet option.
    std::optional<std::uint16_t> reference;  ///< For concatenation. None: derived from the content.
    bool wideReference = false;              ///< 16 bits even where 8 would do.
    std::optional<Ports> ports;
    std::vector<ExtraElement> elements;
    bool emailChain = false;  ///< Long text goes as separate messages that are linked by "+" (3.8.3).
    std::optional<NokiaMessageInfo> nokia;  ///< For a Nokia target. None: the kind follows from the content.
    bool operator==(const Envelope&) const = default;
};

/// An SMS-DELIVER with a data request shall be marked for automatic deletion (6.3).
inline bool needsAutoDelete(const Envelope& envelope) {
    return envelope.head.type() == PduType::Deliver &&
           std::ranges::any_of(envelope.elements, [](const ExtraElement& extra) {
               return std::holds_alternative<DataRequest>(extra.element);
           });
}

enum class AlphabetChoice : std::uint8_t {
    Auto,      ///< The default alphabet, else UCS-2.
    National,  ///< Also the shift tables: whichever is shortest.
    Gsm7,
    Ucs2,
    EightBit,  ///< Latin-1 in 8-bit data.
};

/// How the planner may code the content.
struct EncodingOptions {
    const TargetProfile* profile = &profiles().front();
    AlphabetChoice alphabet = AlphabetChoice::Auto;
    bool compress = true;
    bool defaultFormat = false;  ///< The most used style may be sent once, as a default (9.2.3.24.10.1.1).
    /// The most user data in a segment, with its header. The default leaves a report the more that it has.
    std::size_t segmentOctets = kUserDataOctets;
    /// Text is cut only beside a space or an object, unless a word fills a segment.
    bool cutAtWords = false;
    /// The window sends what adaptMessage() derives for `profile` and `budget`. The planner ignores both.
    bool adapt = false;
    std::optional<int> budget;  ///< In segments, for the whole message.
    bool operator==(const EncodingOptions&) const = default;
};

struct Message {
    Envelope envelope;
    EncodingOptions options;
    Content content;
    bool operator==(const Message&) const = default;
};

}  // namespace ems
