#pragma once

#include "core/sms/tpdu/validity.h"

#include <chrono>

namespace ems::journey {

/// The result keeps the time zone.
Timestamp addSeconds(const Timestamp& time, std::chrono::seconds by);

std::chrono::seconds secondsBetween(const Timestamp& from, const Timestamp& to);

/// When a service centre discards a message that it accepted at `acceptedAt` (9.2.3.12). The default validity
/// period is three days.
Timestamp expiryOf(const Validity& validity, const Timestamp& acceptedAt);

}  // namespace ems::journey
