#pragma once

#include "core/io/json/document.h"
#include "core/io/json/json_keys.h"
#include "core/io/json/json_writer.h"

namespace ems {

/// How the key "file" is followed.
struct NamedFiles {
    std::optional<QString> folder;  ///< With none, every file is refused.
    FileGuard guard;
};

/// Reads the list "content" into `document`.
void readContent(JsonKeys& keys, const NamedFiles& files, Document& document);

void writeJson(JsonWriter& out, const Content& content);

}  // namespace ems
