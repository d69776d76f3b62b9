#include "core/io/json/smart_json.h"

namespace ems {

namespace {

constexpr auto kAddressingWords = names::wordList("element", "text-header", "keyword");
constexpr auto kLogoHeaderWords = names::wordList("short", "full");
constexpr names::Vocabulary<Addressing> kAddressingNames{kAddressingWords};
constexpr names::Vocabulary<LogoHeader> kLogoHeaderNames{kLogoHeaderWords};

constexpr std::array<std::pair<std::string_view, bool Smart::*>, 4> kSmartFlags{
    {{"temporary", &Smart::temporary},
     {"patterns", &Smart::patterns},
     {"unicode", &Smart::unicode},
     {"planes", &Smart::planes}}};

/// A number has lost its leading zeros, and gets them back.
std::string textOrNumber(JsonKeys& keys, std::string_view key, std::size_t digits = 0) {
    const json::value* value = keys.find(key);
    if (!value || !value->is_int64() || value->get_int64() < 0)
        return keys.text(key).value_or("");
    const std::string number = std::to_string(value->get_int64());
    return std::string(digits - std::min(digits, number.size()), '0') + number;
}

/// A list keeps a key that comes again; an object is easier to write.
std::vector<SmartField> readSmartFields(JsonKeys& keys) {
    std::vector<SmartField> fields;
    if (const json::value* value = keys.find("fields"); value && value->is_object()) {
        JsonKeys entries(*value, keys.pathOf("fields"), keys.problems());
        for (const auto& entry : value->get_object())
            fields.push_back({entry.key(), textOrNumber(entries, entry.key())});
    } else if (const json::array* list = keys.list("fields")) {
        for (const json::value& each : *list) {
            JsonKeys entry(each, keys.pathOf("fields") + '[' + std::to_string(fields.size()) + ']',
                           keys.problems());
            entry.require("key");
            fields.push_back({entry.text("key").value_or(""), textOrNumber(entry, "value")});
        }
    }
    return fields;
}

}  // namespace

std::optional<Smart> readSmart(JsonKeys& keys) {
    const auto kind = keys.require("kind") ? keys.word("kind", names::kSmartKind) : std::nullopt;
    if (!kind) {
        keys.ignoreRest();
        return std::nullopt;
    }
    Smart smart{.kind = *kind,
                .addressing = keys.word("addressing", kAddressingNames).value_or(Addressing::PortElement),
                .header = keys.word("header", kLogoHeaderNames).value_or(LogoHeader::Short),
                .mcc = textOrNumber(keys, "mcc", 3),
                .mnc = textOrNumber(keys, "mnc", 2),
                .name = keys.text("name").value_or(""),
                .fields = readSmartFields(keys)};
    for (const auto& [key, flag] : kSmartFlags)
        smart.*flag = keys.flag(key).value_or(false);
    return smart;
}

void writeJson(JsonWriter& out, const Smart& smart) {
    const auto whole = out.object();
    out.put("kind", names::kSmartKind(smart.kind));
    out.putUnless("mcc", smart.mcc);
    out.putUnless("mnc", smart.mnc);
    out.putUnless("name", smart.name);
    out.putUnless("header", kLogoHeaderNames(smart.header), kLogoHeaderNames(LogoHeader::Short));
    out.putUnless("addressing", kAddressingNames(smart.addressing),
                  kAddressingNames(Addressing::PortElement));
    for (const auto& [key, flag] : kSmartFlags)
        out.putUnless(key, smart.*flag);
    if (smart.fields.empty())
        return;
    const auto fields = out.key("fields").list();
    for (const auto& [key, value] : smart.fields) {
        const auto field = out.object();
        out.put("key", key);
        out.put("value", value);
    }
}

}  // namespace ems
