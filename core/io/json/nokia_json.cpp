#include "core/io/json/document_parts.h"

namespace ems {

namespace {

constexpr auto kNokiaKindWords =
    names::wordList("ringtone", "operator-logo", "cli-icon", "picture-message", "profile", "vcard",
                    "vcalendar", "internet-settings", "email-notification");
constexpr auto kAddressingWords = names::wordList("element", "text-header", "keyword");
constexpr auto kLogoHeaderWords = names::wordList("short", "full");
constexpr names::EnumNames<NokiaKind> kNokiaKindNames{kNokiaKindWords};
constexpr names::EnumNames<NokiaAddressing> kAddressingNames{kAddressingWords};
constexpr names::EnumNames<NokiaLogoHeader> kLogoHeaderNames{kLogoHeaderWords};

constexpr std::array<std::pair<std::string_view, bool NokiaMessageInfo::*>, 4> kNokiaFlags{
    {{"temporary", &NokiaMessageInfo::temporary},
     {"patterns", &NokiaMessageInfo::patterns},
     {"unicode", &NokiaMessageInfo::unicode},
     {"planes", &NokiaMessageInfo::planes}}};

/// Accepts a string or a number. A number is padded with leading zeros to `digits`.
std::string textOrNumber(JsonObjectReader& keys, std::string_view key, std::size_t digits = 0) {
    const json::value* value = keys.find(key);
    if (!value || !value->is_int64() || value->get_int64() < 0)
        return keys.text(key).value_or("");
    return zeroPadded(value->get_int64(), digits);
}

/// Accepts a list, which allows repeated keys, or an object, which is easier to write.
std::vector<NokiaField> readNokiaFields(JsonObjectReader& keys) {
    std::vector<NokiaField> fields;
    if (const json::value* value = keys.find("fields"); value && value->is_object()) {
        JsonObjectReader entries(*value, keys.pathOf("fields"), keys.problems());
        for (const auto& entry : value->get_object())
            fields.push_back({entry.key(), textOrNumber(entries, entry.key())});
    } else if (const json::array* list = keys.list("fields")) {
        for (const json::value& each : *list) {
            JsonObjectReader entry(each, keys.pathOf("fields") + '[' + std::to_string(fields.size()) + ']',
                                   keys.problems());
            entry.require("key");
            fields.push_back({entry.text("key").value_or(""), textOrNumber(entry, "value")});
        }
    }
    return fields;
}

}  // namespace

std::optional<NokiaMessageInfo> readNokia(JsonObjectReader& keys) {
    const auto kind = keys.require("kind") ? keys.enumValue("kind", kNokiaKindNames) : std::nullopt;
    if (!kind) {
        keys.ignoreRemainingKeys();
        return std::nullopt;
    }
    NokiaMessageInfo nokia{
        .kind = *kind,
        .addressing = keys.enumValue("addressing", kAddressingNames).value_or(NokiaAddressing::PortElement),
        .header = keys.enumValue("header", kLogoHeaderNames).value_or(NokiaLogoHeader::Short),
        .mcc = textOrNumber(keys, "mcc", 3),
        .mnc = textOrNumber(keys, "mnc", 2),
        .name = keys.text("name").value_or(""),
        .fields = readNokiaFields(keys)};
    for (const auto& [key, flag] : kNokiaFlags)
        nokia.*flag = keys.flag(key).value_or(false);
    return nokia;
}

void writeJson(JsonWriter& out, const NokiaMessageInfo& nokia) {
    const auto whole = out.object();
    out.put("kind", kNokiaKindNames(nokia.kind));
    out.putUnlessDefault("mcc", nokia.mcc);
    out.putUnlessDefault("mnc", nokia.mnc);
    out.putUnlessDefault("name", nokia.name);
    out.putUnlessDefault("header", kLogoHeaderNames(nokia.header), kLogoHeaderNames(NokiaLogoHeader::Short));
    out.putUnlessDefault("addressing", kAddressingNames(nokia.addressing),
                         kAddressingNames(NokiaAddressing::PortElement));
    for (const auto& [key, flag] : kNokiaFlags)
        out.putUnlessDefault(key, nokia.*flag);
    if (!nokia.fields.empty())
        out.putObjects("fields", nokia.fields, [&out](const NokiaField& field) {
            out.put("key", field.key);
            out.put("value", field.value);
        });
}

}  // namespace ems
