#pragma once

#include "core/io/json/document.h"
#include "core/io/json/json_object_reader.h"
#include "core/io/json/json_writer.h"

namespace ems {

/// Controls how the paths in "file" keys are resolved.
struct FileAccess {
    std::optional<QString> folder;  ///< With none, every file is refused.
    FileGuard guard;
};

/// Reads the list "content" into `document`.
void readContent(JsonObjectReader& keys, const FileAccess& files, ParsedDocument& document);

void writeJson(JsonWriter& out, const Content& content);

}  // namespace ems
