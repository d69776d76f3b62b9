#pragma once

#include "core/io/logs/octets/octet_reading.h"

/// Hex and base64 that an editor, a terminal or a mail program has broken into lines.
namespace ems {

class TextLog;

struct JoinedLines {
    Bytes octets;
    std::size_t lines = 0;
};

/// Nothing unless the hex that ends the current line makes a PDU only together with the next lines.
std::optional<JoinedLines> joinWrappedHex(TextLog& log);

}  // namespace ems
