#include "core/content/vcard/contact.h"
#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"

#include <algorithm>

namespace ems::card {

namespace {

constexpr ProblemKind kNoEntries{"card-no-entries", Severity::Error, "",
                                 say("Card", "The calendar holds no event and no to-do.")};

}  // namespace

Result<std::vector<Component>> convertToVersit(std::string_view octets, Problems& problems,
                                               const ZoneAlias& alias) {
    const auto components = read(octets, problems);
    if (!components)
        return components;
    std::vector<Component> entries;
    Omissions omissions;
    for (const Component& component : *components) {
        if (component.name == "VCARD") {
            entries.push_back(convertContact(component, omissions, problems));
            continue;
        }
        auto calendars = convertCalendar(component, alias, omissions, problems);
        if (!calendars)
            return calendars;
        std::ranges::move(*calendars, std::back_inserter(entries));
    }
    if (entries.empty())
        return fail(kNoEntries().at({.line = components->front().line, .column = 1}));
    omissions.report(problems);
    return entries;
}

}  // namespace ems::card
