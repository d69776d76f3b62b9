#pragma once

#include "core/sms/tpdu/validity.h"

#include <chrono>

namespace ems::journey {

/// In the same zone.
Timestamp later(const Timestamp& time, std::chrono::seconds by);

std::chrono::seconds between(const Timestamp& from, const Timestamp& to);

/// When a centre gives up a message that it took at `taken` (9.2.3.12). Its own period is three days.
Timestamp expiryOf(const Validity& validity, const Timestamp& taken);

}  // namespace ems::journey
