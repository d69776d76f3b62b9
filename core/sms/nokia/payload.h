#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/sms/message/content.h"
#include "core/sms/message/smart.h"
#include "core/sms/tpdu/pixel_fields.h"

/// Reading what was sent to a Nokia port, once it is joined.
namespace ems::smart {

/// Ties a stretch of content to the bits that it was read from.
struct Trace {
    ContentRange content;
    bool isCharacter = false;
    BitRange bits;
    std::optional<FrameShape> shape;  ///< Set where the bits are pixels.
    BitRange packed;                  ///< Those pixels within the object's packed frames.
};

/// All ranges of bits count from the start of the payload.
struct Payload {
    std::optional<Smart> smart;  ///< None when the payload is not of the format, and stays what it is.
    Content content;
    Problems problems;
    FieldTree fields;           ///< When explaining. They cover the payload, even one that is at fault.
    std::vector<Trace> traces;  ///< When explaining.
};

struct PayloadOptions {
    bool explain = false;
    /// False when the end did not arrive. That is then no fault, and the object that it cuts is damaged.
    bool whole = true;
    /// That of the text which the payload was, in whose units a script's length counts.
    TextCodec codec{Alphabet::Gsm7};
};

/// `kind` is that of the port. Settings and notifications are given in UTF-8.
Payload readPayload(SmartKind kind, ByteSpan octets, const PayloadOptions& options = {});

}  // namespace ems::smart
