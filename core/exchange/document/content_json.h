#pragma once

#include "core/exchange/document/document.h"
#include "core/exchange/document/json_keys.h"
#include "core/exchange/document/json_writer.h"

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
