#pragma once

#include "core/base/text/phrase.h"

/// The codes of reports and commands, in words.
namespace ems {

/// The four ranges of TP-ST (9.2.3.15), in their order.
enum class StatusClass : std::uint8_t { Completed, StillTrying, PermanentError, GivenUp };

/// A handset takes a reserved value as "service rejected", and so as GivenUp.
StatusClass classOfStatus(std::uint8_t status);

bool isReservedStatus(unsigned status);
bool isReservedCause(unsigned cause);
bool isReservedCommand(unsigned type);

/// TP-ST, TP-FCS (9.2.3.22) and TP-CT (9.2.3.19).
Phrase statusName(unsigned status);
Phrase failureCauseName(unsigned cause);
Phrase commandName(unsigned type);

}  // namespace ems
