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
                                               const ZoneAlias& alias, OnFault onFault) {
    const auto components = read(octets, problems, onFault);
    if (!components)
        return components;
    std::vector<Component> entries;
    Omissions omissions;
    SkippedFaults faults(onFault);
    for (const Component& component : *components) {
        if (component.name == "VCARD") {
            entries.push_back(convertContact(component, omissions, problems));
            continue;
        }
        auto calendars = convertCalendar(component, alias, omissions, faults, problems);
        if (!calendars)
            return calendars;
        std::ranges::move(*calendars, std::back_inserter(entries));
    }
    if (entries.empty())
        return fail(kNoEntries().at({.line = components->front().line, .column = 1}));
    faults.report(problems);
    omissions.report(problems);
    return entries;
}

}  // namespace ems::card
