#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/base/problems/problem.h"
#include "core/sms/message/content.h"
#include "core/sms/message/smart.h"
#include "core/sms/tpdu/elements.h"

/// The way out: from content to what the segments are to carry.
namespace ems::smart {

/// What the envelope and the options have settled.
struct Route {
    std::optional<Ports> ports;  ///< In place of the usual ones; the destination must suit the kind.
    std::optional<Alphabet> alphabet;
    std::uint8_t reference = 0;     ///< For text headers.
    std::size_t elementOctets = 0;  ///< Of other elements, in each segment beside a text header.
};

/// Texts that each fill one segment, and start with the header that does for ports and concatenation.
using SegmentTexts = std::vector<std::u16string>;

struct Carriage {
    SmartKind kind{};
    std::optional<Ports> ports;  ///< For a header element.
    Alphabet alphabet = Alphabet::EightBit;
    /// Data or text to be cut into segments as any other, or texts that are cut already. Empty after an
    /// error.
    std::variant<Bytes, std::u16string, SegmentTexts> body;
    Problems problems;  ///< Each at its position in the content, or at its key.
};

/// Without `smart` the kind follows from the content. Nothing when that is only text or data, which go as an
/// ordinary message.
std::optional<Carriage> carry(const Content& content, const std::optional<Smart>& smart,
                              const Route& route = {});

}  // namespace ems::smart
