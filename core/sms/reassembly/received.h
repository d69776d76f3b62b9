#pragma once

#include "core/sms/message/message.h"
#include "core/sms/reassembly/origin.h"
#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// Parts that did not arrive, at the place where their content belongs.
struct Gap {
    std::size_t position = 0;
    std::size_t first = 1;  ///< Part numbers.
    std::size_t last = 1;
    bool operator==(const Gap&) const = default;
};

/// A message as a handset would put it together from the parts that arrived.
struct Received {
    Message message;
    std::vector<DecodedPdu> parts;
    std::size_t announced = 1;
    Alphabet alphabet = Alphabet::Gsm7;
    Phrase purpose;  ///< What kind of Nokia message it is, or what its port is for; else empty.
    std::vector<Gap> gaps;
    Problems problems;            ///< Those of the parts too.
    std::vector<Origin> origins;  ///< With Explain::Yes.
    /// For each part, where its share of the content starts. An object belongs where its first octet is.
    std::vector<std::size_t> starts;

    bool readable() const { return !parts.empty() && parts.front().pdu.has_value(); }
    std::vector<std::size_t> missing() const;
};

/// `parts` is one group of groupParts(), in its order. With Explain::Yes the parts' field trees, which they
/// must have, gain what only the whole message shows.
Received assemble(std::vector<DecodedPdu> parts, Explain explain = Explain::No);

}  // namespace ems
