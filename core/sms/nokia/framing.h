#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/base/problems/problem.h"
#include "core/sms/message/content.h"
#include "core/sms/message/nokia.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/tpdu/elements.h"

/// Encoding: turns content into the ports and body of a Nokia message.
namespace ems::nokia {

/// The values that the envelope and the encoding options determine.
struct FramingOptions {
    std::optional<Ports> ports;  ///< Replaces the default ports; the destination must suit the kind.
    std::optional<Alphabet> alphabet;
    std::uint8_t reference = 0;     ///< For text headers.
    std::size_t elementOctets = 0;  ///< Octets of other elements in each segment with a text header.
};

/// The text of each segment, starting with the text header that gives ports and concatenation.
using SegmentTexts = std::vector<std::u16string>;

struct NokiaFraming {
    NokiaKind kind{};
    std::optional<Ports> ports;  ///< For a header element.
    Alphabet alphabet = Alphabet::EightBit;
    /// Data or text that still has to be segmented, or texts that are already segmented. Empty after an
    /// error.
    std::variant<Bytes, std::u16string, SegmentTexts> body;
    Problems problems;  ///< Each at its position in the content, or at its key.
};

/// Without `nokia`, the kind is derived from the content. Returns nothing if the content is then only text or
/// data, which is sent as an ordinary message.
std::optional<NokiaFraming> frameMessage(const Content& content, const std::optional<NokiaMessageInfo>& nokia,
                                         const FramingOptions& framingOptions = {});

/// What keeps `content` from being sent in `format`, and what will be left out, each at its position.
Problems checkContent(const Content& content, const NokiaFormat& format);

}  // namespace ems::nokia
