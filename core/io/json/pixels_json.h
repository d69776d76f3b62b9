#pragma once

#include "core/io/json/json_object_reader.h"
#include "core/io/json/json_writer.h"

namespace ems {

/// Reads the list of rows at `key`. Without `depth`, it is guessed from the first row.
std::optional<Bitmap> readPixelRows(const json::value& rows, std::optional<Depth> depth,
                                    JsonObjectReader& keys, const std::string& key);

void writeJson(JsonWriter& out, const Bitmap& bitmap);

}  // namespace ems
