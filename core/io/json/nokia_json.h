#pragma once

#include "core/io/json/json_object_reader.h"
#include "core/io/json/json_writer.h"
#include "core/sms/message/nokia.h"

namespace ems {

namespace names {
constexpr auto kNokiaKindWords =
    wordList("ringtone", "operator-logo", "cli-icon", "picture-message", "profile", "vcard", "vcalendar",
             "internet-settings", "email-notification");
constexpr EnumNames<NokiaKind> kNokiaKind{kNokiaKindWords};
}  // namespace names

/// The value of a document's `smart` key. Nothing without a known kind, which is reported.
std::optional<NokiaMessageInfo> readNokia(JsonObjectReader& keys);

/// Leaves out keys at their default.
void writeJson(JsonWriter& out, const NokiaMessageInfo& nokia);

}  // namespace ems
