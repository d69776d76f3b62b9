#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Nothing marks octets as a page or a USSD string, so they are known by their size and by reading as text.
namespace ems {

enum class Likeness : std::uint8_t {
    None,
    Possible,  ///< Nothing speaks against it.
    Likely,    ///< It reads as text.
    Strong,    ///< It also has the right size.
};

Likeness likenessToPage(ByteSpan octets);
Likeness likenessToUssd(ByteSpan octets);

/// The default alphabet, unless the string reads as text only in UCS-2.
std::uint8_t likelyUssdDcs(ByteSpan octets);

}  // namespace ems
