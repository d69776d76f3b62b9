#pragma once

#include "core/base/text/json_writer.h"
#include "core/io/json/document.h"
#include "core/sms/planner/plan.h"

namespace ems::cli {

/// The keys of `--format json`. `plan` is that of the document's message.
void putPlan(JsonWriter& out, const Plan& plan, const ParsedDocument& document);

}  // namespace ems::cli
