#include "widgets/editors/card/calendar_form.h"

#include "core/base/text/strings.h"
#include "widgets/editors/card/date_time_field.h"
#include "widgets/editors/card/repeat_field.h"

namespace ems::ui {

namespace {

using card::CalendarTime;

bool isAlarm(const card::CardProperty& property) {
    return property.name == "AALARM" || property.name == "DALARM";
}

std::optional<CalendarTime> firstAlarm(const card::Component& entry) {
    const auto alarm = std::ranges::find_if(entry.properties, isAlarm);
    return alarm == entry.properties.end() ? std::nullopt : card::parseCalendarTime(alarm->value());
}

/// Changes each time in the properties that `names` lists.
void changeDateTimes(card::Component& entry, std::initializer_list<std::string_view> names,
                     const std::function<CalendarTime(CalendarTime)>& change) {
    for (card::CardProperty& property : entry.properties) {
        if (!isOneOf(property.name, names))
            continue;
        for (std::size_t part = 0; part < (isAlarm(property) ? 1 : property.parts.size()); ++part)
            if (const auto moment = card::parseCalendarTime(property.part(part));
                moment && change(*moment) != *moment)
                property.setPart(part, toText(change(*moment)));
    }
}

/// Changes the kind of every time in the entry (local or UTC) without changing its date or time of day.
void setKindOfTimes(card::Component& entry, CalendarTime::Kind kind) {
    changeDateTimes(entry, {"DTSTART", "DTEND", "DUE", "AALARM", "DALARM", "EXDATE", "RDATE"},
                    [kind](CalendarTime moment) { return CalendarTime{moment.wallClock, kind}; });
    if (auto rule = card::readRule(entry.value("RRULE"));
        rule && rule->until && rule->until->kind != CalendarTime::Kind::Date) {
        rule->until->kind = kind;
        entry.set("RRULE", toText(*rule));
    }
}

/// Shifts the end and the reminders by as much as the start moved. Excluded occurrences keep their day.
void shiftDependentTimes(card::Component& entry, const CalendarTime& from, const CalendarTime& to) {
    changeDateTimes(entry, {"DTEND", "AALARM", "DALARM"},
                    [&](CalendarTime moment) { return moment + (to.wallClock - from.wallClock); });
    changeDateTimes(entry, {"EXDATE"},
                    [&](CalendarTime moment) { return moment + (to.timeOfDay() - from.timeOfDay()); });
}

}  // namespace

CalendarForm::CalendarForm(Kind kind) : m_referenceProperty(kind == Kind::Event ? "DTSTART" : "DUE") {
    addLineEdit(tr("&Summary"), "SUMMARY");
    if (kind == Kind::Event) {
        addLineEdit(tr("&Place"), "LOCATION");
        addGap();
        addDateTime(tr("St&arts"), "DTSTART");
        addDateTime(tr("&Ends"), "DTEND");
        addAllDay();
    } else {
        addPriority();
        addDone();
        addGap();
        addDateTime(tr("D&ue"), "DUE");
    }
    addZone();
    addGap();
    addRepeat();
    addReminder();
    addGap();
    addTextEdit(tr("&Description"), "DESCRIPTION");
}

CalendarTime CalendarForm::referenceTime() const {
    return card::parseCalendarTime(entry().value(m_referenceProperty)).value_or(nextHour());
}

bool CalendarForm::isAllDay() const {
    return entry().name == "VEVENT" &&
           card::isAllDay(referenceTime(), card::parseCalendarTime(entry().value("DTEND")));
}

void CalendarForm::addDateTime(const QString& label, const std::string& name) {
    auto* field = new DateTimeField(QString(label).remove(u'&'), DateTimeField::Parts::DateAndTime,
                                    DateTimeField::Requirement::Optional);
    addField(label, field);
    markShown(name);
    onRefresh(field, [=, this] {
        field->setDateTime(card::parseCalendarTime(entry().value(name)),
                           referenceTime() + std::chrono::hours(name == m_referenceProperty ? 0 : 1));
    });
    onRefresh(this, [=, this] { field->setTimeVisible(!isAllDay()); });
    connect(field, &DateTimeField::edited, this, [=, this] {
        edit(field, [&](card::Component& changed) {
            const auto before = card::parseCalendarTime(changed.value(name));
            const auto after = field->dateTime();
            if (before && after && name == m_referenceProperty)
                shiftDependentTimes(changed, *before, *after);
            changed.set(name, after ? toText(*after) : std::string());
        });
    });
}

void CalendarForm::addAllDay() {
    auto* field = new QCheckBox;
    addField(tr("A&ll day"), field);
    onRefresh(field, [=, this] { field->setChecked(isAllDay()); });
    connect(field, &QCheckBox::toggled, this, [=, this](bool allDay) {
        edit(field, [&](card::Component& event) {
            using namespace std::chrono_literals;
            const CalendarTime old = referenceTime();
            const auto lastDay =
                std::max(card::parseCalendarTime(event.value("DTEND")).value_or(old).day(), old.day());
            const CalendarTime start{old.day() + (allDay ? 0h : 9h)};
            setKindOfTimes(event, CalendarTime::Kind::Local);
            shiftDependentTimes(event, old, start);
            event.set("DTSTART", toText(start));
            event.set("DTEND", toText(CalendarTime{lastDay + (allDay ? card::kEndOfDay : 10h)}));
        });
    });
}

void CalendarForm::addZone() {
    auto* field = new QComboBox;
    field->addItems({tr("The receiver's local time"), tr("UTC")});
    field->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    field->setToolTip(
        tr("A handset shows local times as they are written, and turns UTC into its own time."));
    addField(tr("Time &zone"), field);
    onRefresh(field, [=, this] {
        field->setCurrentIndex(referenceTime().kind == CalendarTime::Kind::Utc ? 1 : 0);
        field->setEnabled(entry().find(m_referenceProperty) && !isAllDay());
    });
    connect(field, &QComboBox::currentIndexChanged, this, [=, this](int utc) {
        edit(field, [utc](card::Component& changed) {
            setKindOfTimes(changed, utc == 1 ? CalendarTime::Kind::Utc : CalendarTime::Kind::Local);
        });
    });
}

void CalendarForm::addRepeat() {
    auto* field = new RepeatField;
    addField(tr("&Repeats"), field);
    markShown("RRULE");
    onRefresh(field, [=, this] { field->setRule(entry().value("RRULE"), referenceTime()); });
    connect(field, &RepeatField::edited, this, [=, this] {
        edit(field, [field](card::Component& changed) { changed.set("RRULE", field->rule()); });
    });
}

void CalendarForm::addReminder() {
    auto* field = new DateTimeField(tr("Reminder"), DateTimeField::Parts::DateAndTime,
                                    DateTimeField::Requirement::Optional);
    addField(tr("Re&minder"), field);
    markShown("AALARM");
    markShown("DALARM");
    onRefresh(field, [=, this] {
        const CalendarTime start = referenceTime();
        const CalendarTime early{start.wallClock - std::chrono::minutes(15),
                                 std::max(start.kind, CalendarTime::Kind::Local)};
        field->setDateTime(firstAlarm(entry()), early);
    });
    connect(field, &DateTimeField::edited, this, [=, this] {
        edit(field, [field](card::Component& changed) {
            const auto before = firstAlarm(changed);
            const auto after = field->dateTime();
            // Phones write one reminder twice: as a sound and as a text.
            if (before && after)
                changeDateTimes(changed, {"AALARM", "DALARM"},
                                [&](CalendarTime each) { return each == before ? *after : each; });
            else if (after)
                changed.set("AALARM", toText(*after));
            else
                std::erase_if(changed.properties, isAlarm);
        });
    });
}

void CalendarForm::addPriority() {
    auto* field = new QSpinBox;
    field->setRange(0, 9);
    field->setSpecialValueText(tr("None"));
    field->setToolTip(tr("1 is the highest"));
    field->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    addField(tr("&Priority"), field);
    markShown("PRIORITY");
    onRefresh(field, [=, this] { field->setValue(parseDecimal(entry().value("PRIORITY")).value_or(0)); });
    connect(field, &QSpinBox::valueChanged, this, [=, this](int priority) {
        edit(field, [priority](card::Component& todo) {
            todo.set("PRIORITY", priority == 0 ? std::string() : std::to_string(priority));
        });
    });
}

void CalendarForm::addDone() {
    auto* field = new QCheckBox;
    addField(tr("Do&ne"), field);
    markShown("STATUS");
    onRefresh(field, [=, this] {
        field->setChecked(toUpper(entry().value("STATUS")) == "COMPLETED" || entry().find("COMPLETED"));
    });
    connect(field, &QCheckBox::toggled, this, [=, this](bool done) {
        edit(field, [done](card::Component& todo) {
            todo.set("STATUS", done ? "COMPLETED" : "");
            if (!done)
                todo.replace("COMPLETED", {});
        });
    });
}

}  // namespace ems::ui
