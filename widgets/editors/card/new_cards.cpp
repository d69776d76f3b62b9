#include "core/content/vcard/writer.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/card/date_time_field.h"

namespace ems::ui {

namespace {

VCalendar calendarWith(card::Component entry) {
    return {card::write({"VCALENDAR", {{"VERSION", {"1.0"}}}, {std::move(entry)}})};
}

}  // namespace

Media newContact() {
    return VCard{card::write({"VCARD", {{"VERSION", {"2.1"}}, {"N"}}})};
}

Media newEvent() {
    const card::CalendarTime start = nextHour();
    return calendarWith(
        {"VEVENT", {{"DTSTART", {toText(start)}}, {"DTEND", {toText(start + std::chrono::hours(1))}}}});
}

Media newTodo() {
    return calendarWith({"VTODO"});
}

}  // namespace ems::ui
