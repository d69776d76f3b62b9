#pragma once

#include "core/base/bytes/bytes.h"

/// Hex as people write it.
namespace ems {

/// The fast way, for nothing but pairs of digits; nothing for any other text.
std::optional<Bytes> fromPlainHex(std::string_view text);

struct HexScan {
    std::string digits;
    std::size_t strangers = 0;      ///< Bytes that are neither digits nor what may stand between them.
    std::size_t firstStranger = 0;  ///< Its offset.
};

/// Between digits may stand spacing, punctuation, quotes, "0x", "%", the modem's prompt and its Ctrl-Z.
HexScan scanHex(std::string_view text);

/// Nothing unless the text is whole octets and what may stand between them.
std::optional<Bytes> fromLooseHex(std::string_view text);

std::string_view longestHexRun(std::string_view text);

}  // namespace ems
