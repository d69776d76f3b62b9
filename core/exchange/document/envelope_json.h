#pragma once

#include "core/exchange/document/json_keys.h"

namespace ems {

Envelope readEnvelope(JsonKeys& keys);
Options readOptions(JsonKeys& keys);

/// Both leave out keys at their default; an envelope always has its type.
json::object toJson(const Envelope& envelope);
json::object toJson(const Options& options);

}  // namespace ems
