#pragma once

#include "core/exchange/document/key_binder.h"

namespace ems {

/// The words of envelope.type, in the order of PduType.
constexpr auto kEnvelopeTypeWords =
    names::wordList("submit", "deliver", "status-report", "command", "submit-report", "deliver-report");

/// The type and the keys that it has.
void bindHead(KeyBinder& keys, PduHead& head);

}  // namespace ems
