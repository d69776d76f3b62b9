#pragma once

#include "core/base/bytes/bytes.h"

/// Parsing of hex text, with or without separators.
namespace ems {

struct HexScan {
    std::string digits;
    std::size_t invalidCount = 0;  ///< Bytes that are neither digits nor separators.
    std::size_t firstInvalidOffset = 0;
};

/// The separators are spacing, punctuation, quotes, "0x", "%", the modem's prompt and its Ctrl-Z.
HexScan scanHex(std::string_view text);

/// Returns nothing unless the text consists of whole octets and separators.
std::optional<Bytes> fromFormattedHex(std::string_view text);

std::string_view longestHexRun(std::string_view text);

}  // namespace ems
