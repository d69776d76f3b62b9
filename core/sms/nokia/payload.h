#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/sms/message/content.h"
#include "core/sms/message/nokia.h"
#include "core/sms/tpdu/pixel_fields.h"

/// Reading what was sent to a Nokia port, once it is joined.
namespace ems::nokia {

/// Maps a range of content to the bits that it was read from.
struct ContentBitMapping {
    ContentRange content;
    bool isCharacter = false;
    BitRange bits;
    std::optional<FrameShape> shape;  ///< Set where the bits are pixels.
    BitRange packed;                  ///< Those pixels within the object's packed frames.
};

/// All ranges of bits count from the start of the payload.
struct NokiaPayload {
    std::optional<NokiaMessageInfo> nokia;  ///< Empty if the payload is not in this format.
    Content content;
    Problems problems;
    FieldTree fields;                         ///< Only with `explain`. Covers even an invalid payload.
    std::vector<ContentBitMapping> mappings;  ///< Only with `explain`.
};

struct PayloadOptions {
    bool explain = false;
    /// False if the end was not received. Truncation is then not an error, and the truncated object is marked
    /// as damaged.
    bool complete = true;
    /// The codec of the original text. A script's length is counted in its units.
    TextCodec codec{Alphabet::Gsm7};
};

/// `kind` is that of the port. Settings and notifications are given in UTF-8.
NokiaPayload readPayload(NokiaKind kind, ByteSpan octets, const PayloadOptions& options = {});

}  // namespace ems::nokia
