#include "core/content/vcard/contact.h"

#include "core/base/text/strings.h"
#include "core/content/vcard/calendar_time.h"

#include <algorithm>
#include <set>

namespace ems::card {

namespace {

constexpr ProblemKind kBadBirthday{
    "card-birthday-left-out", Severity::Warning, "",
    say("Card", "Left out the birthday “%1”: vCard 2.1 needs a year, a month and a day.")};

bool allowsType(std::string_view name, std::string_view type) {
    if (isOneOf(type, {"PREF", "HOME", "WORK"}))
        return isOneOf(name, {"TEL", "EMAIL", "ADR", "LABEL", "URL"});
    if (name == "TEL")
        return isOneOf(type,
                       {"VOICE", "FAX", "MSG", "CELL", "PAGER", "BBS", "MODEM", "CAR", "ISDN", "VIDEO"});
    if (name == "EMAIL")
        return isOneOf(type, {"INTERNET", "X400"});
    return isOneOf(name, {"ADR", "LABEL"}) && isOneOf(type, {"DOM", "INTL", "POSTAL", "PARCEL"});
}

std::vector<PropertyParameter> typesOf(const CardProperty& property, Omissions& omissions) {
    std::vector<PropertyParameter> types;
    for (const auto& [name, value] : property.parameters) {
        PropertyParameter type{"TYPE", name == "PREF" && value == "1" ? name
                                       : name == "TYPE"               ? value
                                                                      : std::string()};
        if (isOneOf(type.value, {"IPHONE", "MOBILE"}))
            type.value = "CELL";
        if (!allowsType(property.name, type.value)) {
            if (!isOneOf(name, {"VALUE", "ALTID"}))
                omissions.addDetail(property, name == "TYPE" ? value : name);
        } else if (type.value != "INTERNET" &&
                   std::ranges::count(types, type) == 0) {  // INTERNET is the default.
            types.push_back(std::move(type));
        }
    }
    return types;
}

std::string withoutScheme(std::string_view value, std::string_view scheme) {
    return std::string(value.substr(toUpper(value).starts_with(scheme) ? scheme.size() : 0));
}

/// Converts the value to vCard 2.1 syntax. Returns false if 2.1 cannot represent it.
bool convertContactValue(CardProperty& property) {
    const std::string value(property.value());
    if (property.name == "TEL" || property.name == "EMAIL") {
        property.parts = {withoutScheme(value, property.name == "TEL" ? "TEL:" : "MAILTO:")};
    } else if (property.name == "GEO") {
        property.parts = {withoutScheme(value, "GEO:")};
        std::ranges::replace(property.parts[0], ';', ',');
    } else if (property.name == "TZ") {
        return readOffset(value).has_value();
    }
    return true;
}

/// Apple marks a birthday without a year by a parameter and a placeholder year.
std::optional<CalendarTime> birthdayOf(const CardProperty& property) {
    const auto dateTime = parseCalendarTime(property.value().substr(0, property.value().find('T')));
    return property.parameter("X-APPLE-OMIT-YEAR").empty() ? dateTime : std::nullopt;
}

/// The last word is taken for the family name. FN stays, and shows the name as it was.
CardProperty derivedName(const Component& contact) {
    const std::string_view full = contact.value("FN");
    const std::size_t blank = full.rfind(' ');
    if (blank == std::string_view::npos)
        return {"N", {std::string(full)}};
    return {"N", {std::string(full.substr(blank + 1)), std::string(trimmed(full.substr(0, blank)))}};
}

}  // namespace

Component convertContact(const Component& contact, Omissions& omissions, Problems& problems) {
    Component result{"VCARD", {{"VERSION", {"2.1"}}}};
    std::set<std::string> alternatives;
    for (const CardProperty& original : contact.properties) {
        if (original.name == "VERSION" || (original.isBlank() && !original.parts.empty()))
            continue;
        CardProperty converted{original.name};
        for (std::size_t index = 0; index < original.parts.size(); ++index)
            converted.setPart(index, std::string(trimmed(original.parts[index])));
        // Properties that share an ALTID are alternative forms of one value.
        const std::string alternative(original.parameter("ALTID"));
        if (!alternative.empty() && !alternatives.insert(original.name + ';' + alternative).second) {
            omissions.addDetail(original, "ALTID");
            continue;
        }
        if (!isOneOf(original.name, {"N", "FN", "TEL", "EMAIL", "ADR", "LABEL", "ORG", "TITLE", "ROLE",
                                     "NOTE", "URL", "BDAY", "TZ", "GEO"}) ||
            !convertContactValue(converted)) {
            omissions.add(original);
            continue;
        }
        if (original.name == "BDAY") {
            const auto birthday = birthdayOf(original);
            if (!birthday) {
                problems.push_back(kBadBirthday(excerpt(original.value())).at(original.place()));
                continue;
            }
            converted.parts = {toText(*birthday)};
        }
        converted.parameters = typesOf(original, omissions);
        result.properties.push_back(std::move(converted));
    }
    for (const Component& agent : contact.children)
        omissions.add(agent);
    if (!result.find("N"))
        result.properties.insert(result.properties.begin() + 1, derivedName(result));
    return result;
}

std::string displayName(const Component& contact) {
    const CardProperty* name = contact.find("N");
    std::vector<std::string> words;
    for (const std::size_t part : {3, 1, 2, 0, 4})
        words.emplace_back(name ? trimmed(name->part(part)) : std::string_view());
    return joined(words, " ");
}

}  // namespace ems::card
