#pragma once

#include "core/io/json/json_keys.h"
#include "core/io/json/json_writer.h"

namespace ems {

Envelope readEnvelope(JsonKeys& keys);
Options readOptions(JsonKeys& keys);

/// Both leave out keys at their default; an envelope always has its type.
void writeJson(JsonWriter& out, const Envelope& envelope);
void writeJson(JsonWriter& out, const Options& options);

}  // namespace ems
