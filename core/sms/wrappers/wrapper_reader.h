#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// What the lengths of a wrapper show.
enum class WrapperShape : std::uint8_t { Other, WithoutMessage, WithMessage };

/// What the reader of each wrapper works on.
///
/// A wrapper's fields stand beside those of its message, not around them, so that the top level of the tree
/// has the same fields as for a plain PDU.
struct WrapperReader {
    FieldReader& in;
    const DecodeOptions& decodeOptions;
    DecodedPdu& decoded;
    Wrapping& wrapping;

    /// Reads a field that counts the octets after it, and gives how many of those are there. Too few is an
    /// error.
    std::size_t readLength(const FieldSpec& spec, unsigned width = 8) const;

    /// Reports the octets that are left, which no length accounts for.
    void reportRest() const;

    /// Says that the wrapper is valid but holds nothing to show.
    void reportNoMessage(std::string_view name) const;
};

}  // namespace ems
