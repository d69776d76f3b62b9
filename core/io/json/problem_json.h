#pragma once

#include "core/base/problems/problem.h"
#include "core/base/text/json_writer.h"

namespace ems {

void putProblems(JsonWriter& out, std::string_view key, std::span<const Problem> problems);

}  // namespace ems
