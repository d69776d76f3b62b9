#include "widgets/editors/card/calendar_form.h"

#include "core/content/vcard/text.h"
#include "widgets/editors/card/moment_field.h"
#include "widgets/editors/card/repeat_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace ems::ui {

namespace {

using card::Moment;

bool isAlarm(const card::Property& property) {
    return property.name == "AALARM" || property.name == "DALARM";
}

std::optional<Moment> firstAlarm(const card::Component& entry) {
    const auto alarm = std::ranges::find_if(entry.properties, isAlarm);
    return alarm == entry.properties.end() ? std::nullopt : card::readMoment(alarm->value());
}

/// Changes each time in the properties that `names` lists.
void changeMoments(card::Component& entry, std::initializer_list<std::string_view> names,
                   const std::function<Moment(Moment)>& change) {
    for (card::Property& property : entry.properties) {
        if (!card::isOneOf(property.name, names))
            continue;
        for (std::size_t part = 0; part < (isAlarm(property) ? 1 : property.parts.size()); ++part)
            if (const auto moment = card::readMoment(property.part(part));
                moment && change(*moment) != *moment)
                property.setPart(part, toText(change(*moment)));
    }
}

/// The clock readings stay.
void setKindOfTimes(card::Component& entry, Moment::Kind kind) {
    changeMoments(entry, {"DTSTART", "DTEND", "DUE", "AALARM", "DALARM", "EXDATE", "RDATE"},
                  [kind](Moment moment) { return Moment{moment.clock, kind}; });
    if (auto rule = card::readRule(entry.value("RRULE"));
        rule && rule->until && rule->until->kind != Moment::Kind::Date) {
        rule->until->kind = kind;
        entry.set("RRULE", toText(*rule));
    }
}

/// The end and the reminders keep their distance. Skipped occurrences keep their day.
void moveAlong(card::Component& entry, const Moment& from, const Moment& to) {
    changeMoments(entry, {"DTEND", "AALARM", "DALARM"},
                  [&](Moment moment) { return moment + (to.clock - from.clock); });
    changeMoments(entry, {"EXDATE"},
                  [&](Moment moment) { return moment + (to.timeOfDay() - from.timeOfDay()); });
}

}  // namespace

CalendarForm::CalendarForm(Kind kind) : m_anchorName(kind == Kind::Event ? "DTSTART" : "DUE") {
    addLine(tr("&Summary"), "SUMMARY");
    if (kind == Kind::Event) {
        addLine(tr("&Place"), "LOCATION");
        addGap();
        addMoment(tr("St&arts"), "DTSTART");
        addMoment(tr("&Ends"), "DTEND");
        addAllDay();
    } else {
        addPriority();
        addDone();
        addGap();
        addMoment(tr("D&ue"), "DUE");
    }
    addZone();
    addGap();
    addRepeat();
    addReminder();
    addGap();
    addParagraph(tr("&Description"), "DESCRIPTION");
}

Moment CalendarForm::anchor() const {
    return card::readMoment(entry().value(m_anchorName)).value_or(nextHour());
}

bool CalendarForm::isAllDay() const {
    return entry().name == "VEVENT" && card::isAllDay(anchor(), card::readMoment(entry().value("DTEND")));
}

void CalendarForm::addMoment(const QString& label, const std::string& name) {
    auto* field = new MomentField(QString(label).remove(u'&'), MomentField::Parts::DateAndTime,
                                  MomentField::Presence::Optional);
    place(label, field);
    markShown(name);
    follow(field, [=, this] {
        field->setMoment(card::readMoment(entry().value(name)),
                         anchor() + std::chrono::hours(name == m_anchorName ? 0 : 1));
    });
    follow(this, [=, this] { field->setTimeVisible(!isAllDay()); });
    connect(field, &MomentField::edited, this, [=, this] {
        edit(field, [&](card::Component& changed) {
            const auto before = card::readMoment(changed.value(name));
            const auto after = field->moment();
            if (before && after && name == m_anchorName)
                moveAlong(changed, *before, *after);
            changed.set(name, after ? toText(*after) : std::string());
        });
    });
}

void CalendarForm::addAllDay() {
    auto* field = new QCheckBox;
    place(tr("A&ll day"), field);
    follow(field, [=, this] { field->setChecked(isAllDay()); });
    connect(field, &QCheckBox::toggled, this, [=, this](bool allDay) {
        edit(field, [&](card::Component& event) {
            using namespace std::chrono_literals;
            const Moment old = anchor();
            const auto lastDay =
                std::max(card::readMoment(event.value("DTEND")).value_or(old).day(), old.day());
            const Moment start{old.day() + (allDay ? 0h : 9h)};
            setKindOfTimes(event, Moment::Kind::Local);
            moveAlong(event, old, start);
            event.set("DTSTART", toText(start));
            event.set("DTEND", toText(Moment{lastDay + (allDay ? card::kEndOfDay : 10h)}));
        });
    });
}

void CalendarForm::addZone() {
    auto* field = new QComboBox;
    field->addItems({tr("The receiver's local time"), tr("UTC")});
    field->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    field->setToolTip(
        tr("A handset shows local times as they are written, and turns UTC into its own time."));
    place(tr("Time &zone"), field);
    follow(field, [=, this] {
        field->setCurrentIndex(anchor().kind == Moment::Kind::Utc ? 1 : 0);
        field->setEnabled(entry().find(m_anchorName) && !isAllDay());
    });
    connect(field, &QComboBox::currentIndexChanged, this, [=, this](int utc) {
        edit(field, [utc](card::Component& changed) {
            setKindOfTimes(changed, utc == 1 ? Moment::Kind::Utc : Moment::Kind::Local);
        });
    });
}

void CalendarForm::addRepeat() {
    auto* field = new RepeatField;
    place(tr("&Repeats"), field);
    markShown("RRULE");
    follow(field, [=, this] { field->setRule(entry().value("RRULE"), anchor()); });
    connect(field, &RepeatField::edited, this, [=, this] {
        edit(field, [field](card::Component& changed) { changed.set("RRULE", field->rule()); });
    });
}

void CalendarForm::addReminder() {
    auto* field =
        new MomentField(tr("Reminder"), MomentField::Parts::DateAndTime, MomentField::Presence::Optional);
    place(tr("Re&minder"), field);
    markShown("AALARM");
    markShown("DALARM");
    follow(field, [=, this] {
        const Moment start = anchor();
        const Moment early{start.clock - std::chrono::minutes(15), std::max(start.kind, Moment::Kind::Local)};
        field->setMoment(firstAlarm(entry()), early);
    });
    connect(field, &MomentField::edited, this, [=, this] {
        edit(field, [field](card::Component& changed) {
            const auto before = firstAlarm(changed);
            const auto after = field->moment();
            // Phones write one reminder twice: as a sound and as a text.
            if (before && after)
                changeMoments(changed, {"AALARM", "DALARM"},
                              [&](Moment each) { return each == before ? *after : each; });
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
    place(tr("&Priority"), field);
    markShown("PRIORITY");
    follow(field, [=, this] { field->setValue(card::numberOf(entry().value("PRIORITY")).value_or(0)); });
    connect(field, &QSpinBox::valueChanged, this, [=, this](int priority) {
        edit(field, [priority](card::Component& todo) {
            todo.set("PRIORITY", priority == 0 ? std::string() : std::to_string(priority));
        });
    });
}

void CalendarForm::addDone() {
    auto* field = new QCheckBox;
    place(tr("Do&ne"), field);
    markShown("STATUS");
    follow(field, [=, this] {
        field->setChecked(card::upper(entry().value("STATUS")) == "COMPLETED" || entry().find("COMPLETED"));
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
