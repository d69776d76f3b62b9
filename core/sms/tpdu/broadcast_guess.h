#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Pages and USSD strings have no type marker, so they are recognised by their size and by whether they
/// decode to plausible text.
namespace ems {

enum class FormatLikelihood : std::uint8_t {
    None,
    Possible,  ///< Nothing rules it out.
    Likely,    ///< It decodes to plausible text.
    Strong,    ///< It also has the right size.
};

FormatLikelihood pageLikelihood(ByteSpan octets);
FormatLikelihood ussdLikelihood(ByteSpan octets);

/// The default alphabet, unless the string reads as text only in UCS-2.
std::uint8_t likelyUssdDcs(ByteSpan octets);

}  // namespace ems
