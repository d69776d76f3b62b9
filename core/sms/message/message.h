#pragma once

#include "core/sms/message/content.h"
#include "core/sms/message/nokia.h"
#include "core/sms/message/profile.h"
#include "core/sms/tpdu/pdu.h"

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
    std::optional<NokiaMessageInfo> nokia;  ///< For a Nokia target. None: the kind follows from the content.
    bool operator==(const Envelope&) const = default;
};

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
    bool operator==(const EncodingOptions&) const = default;
};

struct Message {
    Envelope envelope;
    EncodingOptions options;
    Content content;
    bool operator==(const Message&) const = default;
};

}  // namespace ems
