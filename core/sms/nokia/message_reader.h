#pragma once

#include "core/sms/nokia/payload.h"
#include "core/sms/tpdu/user_data.h"

/// Decoding: turns the bodies of a message's segments into its content.
namespace ems::nokia {

struct ReceivedSegmentBody {
    ByteSpan body;  ///< In the units of the codec.
    TextCodec codec{Alphabet::Gsm7};
    BitRange bits;  ///< Of the body, in its PDU.
    std::size_t sequence = 1;
    bool truncated = false;
    FieldTree* fields = nullptr;  ///< The PDU's field tree, to which the format's fields are added; or null.
    TextLayout text = TextLayout::AsInTpdu;

    std::size_t bitsPerUnit() const { return ems::bitsPerUnit(codec.alphabet(), text); }
};

/// A value whose bit positions refer to the PDU of one part.
template <typename Value>
struct InPart {
    std::size_t part = 0;
    Value value;
};

struct NokiaReadResult {
    /// None when the message is not of a Nokia format; its text or data then stays as it is.
    std::optional<NokiaMessageInfo> nokia;
    std::optional<Ports> ports;  ///< From the header element, or else from the text header.
    Content content;
    Phrase summary;  ///< What the message is or, failing that, what its port is for; else empty.
    std::vector<InPart<Problem>> problems;
    std::vector<InPart<ContentBitMapping>> mappings;  ///< Only if the parts have field trees.
    std::vector<std::size_t> starts;                  ///< Likewise: where each part's content starts.
};

/// `parts` must be in order, and `ports` comes from their port addressing element. The bodies are searched
/// for text headers and keywords. Parts after a lost one are not read. An ordinary message is rejected
/// quickly, and its field trees are not changed.
NokiaReadResult readNokiaMessage(const std::optional<Ports>& ports,
                                 std::span<const ReceivedSegmentBody> parts, std::size_t totalParts);

}  // namespace ems::nokia
