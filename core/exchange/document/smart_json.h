#pragma once

#include "core/exchange/document/json_keys.h"
#include "core/exchange/document/json_writer.h"
#include "core/message/smart.h"

namespace ems {

namespace names {
constexpr auto kSmartKindWords =
    wordList("ringtone", "operator-logo", "cli-icon", "picture-message", "profile", "vcard", "vcalendar",
             "internet-settings", "email-notification");
constexpr Vocabulary<SmartKind> kSmartKind{kSmartKindWords};
}  // namespace names

/// The value of a document's `smart` key. Nothing without a known kind, which is reported.
std::optional<Smart> readSmart(JsonKeys& keys);

/// Leaves out keys at their default.
void writeJson(JsonWriter& out, const Smart& smart);

}  // namespace ems
