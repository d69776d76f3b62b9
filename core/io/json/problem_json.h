#pragma once

#include "core/io/json/json_object_reader.h"

namespace ems {

json::array toJson(std::span<const Problem> problems);

}  // namespace ems
