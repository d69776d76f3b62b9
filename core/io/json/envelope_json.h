#pragma once

#include "core/io/json/json_object_reader.h"
#include "core/io/json/json_writer.h"

namespace ems {

Envelope readEnvelope(JsonObjectReader& keys);
EncodingOptions readOptions(JsonObjectReader& keys);

/// Both leave out keys at their default; an envelope always has its type.
void writeJson(JsonWriter& out, const Envelope& envelope);
void writeJson(JsonWriter& out, const EncodingOptions& options);

}  // namespace ems
