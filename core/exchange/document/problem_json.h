#pragma once

#include "core/exchange/document/json_keys.h"

namespace ems {

json::array toJson(std::span<const Problem> problems);

}  // namespace ems
