#pragma once

#include "core/io/json/json_keys.h"
#include "core/io/json/json_writer.h"

namespace ems {

/// Reads a list of rows that stands at `key`. With no `depth` the look of the first row gives it.
std::optional<Bitmap> readPixelRows(const json::value& rows, std::optional<Depth> depth, JsonKeys& keys,
                                    const std::string& key);

void writeJson(JsonWriter& out, const Bitmap& bitmap);

}  // namespace ems
