#pragma once

#include "core/io/json/json_keys.h"
#include "core/io/json/json_writer.h"
#include "core/sms/message/smart.h"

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
