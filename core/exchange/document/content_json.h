#pragma once

#include "core/exchange/document/document.h"
#include "core/exchange/document/json_keys.h"

namespace ems {

/// Reads the list "content" into `document`. Files are found from `folder`; with none they are refused.
void readContent(JsonKeys& keys, const std::optional<QString>& folder, Document& document);

json::array toJson(const Content& content);

}  // namespace ems
