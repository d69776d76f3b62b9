#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/base/fields/field_reader.h"
#include "core/sms/tpdu/elements.h"

/// The NBS text header (Smart Messaging 4.1.1), a text equivalent of the port and concatenation elements.
namespace ems::nokia {

struct TextHeader {
    Ports ports;
    std::optional<Concatenation> concatenation;
    bool operator==(const TextHeader&) const = default;
};

/// The header that a segment's text starts with. Segments belong together when their ports, reference and
/// total agree. Quick for any other text.
std::optional<TextHeader> textHeaderOf(ByteSpan body, const TextCodec& codec);

/// Whether a segment starts with "//SCK", whatever follows.
bool startsWithNbsKeyword(ByteSpan body, const TextCodec& codec);

/// Reads UTF-8. A header that is not well formed gives a warning and nothing.
std::optional<TextHeader> readTextHeader(FieldReader& in);

/// Without the delimiter.
std::string formatTextHeader(const TextHeader& header);

struct TextFraming {
    Ports ports;
    std::uint8_t reference = 0;
    char delimiter = ' ';
    std::size_t units = 0;  ///< What a segment holds, in units of the codec.
    std::size_t unitMultiple =
        1;  ///< Segments take a multiple of this many units: 2 keeps hex digits in pairs.
};

/// `text` in as few segments as can be, each with its header. The codec must have every character.
Result<std::vector<std::u16string>> withTextHeaders(std::u16string_view text, const TextCodec& codec,
                                                    const TextFraming& framing);

}  // namespace ems::nokia
