#pragma once

#include "core/exchange/document/document.h"
#include "core/exchange/document/json_keys.h"

namespace ems {

/// How the key "file" is followed.
struct NamedFiles {
    std::optional<QString> folder;  ///< With none, every file is refused.
    FileGuard guard;
};

/// Reads the list "content" into `document`.
void readContent(JsonKeys& keys, const NamedFiles& files, Document& document);

json::array toJson(const Content& content);

}  // namespace ems
