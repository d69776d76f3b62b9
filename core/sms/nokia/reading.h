#pragma once

#include "core/sms/nokia/payload.h"
#include "core/sms/tpdu/elements.h"

/// The way back: from the bodies of a message's segments to its content.
namespace ems::smart {

/// A segment that arrived.
struct Part {
    ByteSpan body;  ///< In the units of the codec.
    TextCodec codec{Alphabet::Gsm7};
    BitRange bits;  ///< Of the body, in its PDU.
    std::size_t sequence = 1;
    bool cutShort = false;
    FieldTree* fields = nullptr;  ///< The PDU's tree, whose body is to get the format's fields; or null.
};

/// Something whose bits count in the PDU of one part.
template <typename Thing>
struct InPart {
    std::size_t part = 0;
    Thing thing;
};

struct Reading {
    /// None when the message is not of a Nokia format; its text or data then stays as it is.
    std::optional<Smart> smart;
    std::optional<Ports> ports;  ///< From the header element, or else from the text header.
    Content content;
    Phrase summary;  ///< What the message is or, failing that, what its port is for; else empty.
    std::vector<InPart<Problem>> problems;
    std::vector<InPart<Trace>> traces;  ///< When the parts have trees.
    std::vector<std::size_t> starts;    ///< Likewise: where each part's share of the content starts.
};

/// `parts` are in order, and `ports` is their header element. Text headers and keywords are looked for in the
/// bodies. What follows a lost part is not read. Quick for an ordinary message, whose trees it leaves alone.
Reading readParts(const std::optional<Ports>& ports, std::span<const Part> parts, std::size_t announced);

}  // namespace ems::smart
