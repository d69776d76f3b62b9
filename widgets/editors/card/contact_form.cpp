#include "widgets/editors/card/contact_form.h"

#include "core/content/vcard/contact.h"
#include "widgets/editors/card/date_time_field.h"
#include "widgets/editors/card/list_field.h"

namespace ems::ui {

ContactForm::ContactForm() {
    addLineEdit(tr("&Given name"), "N", 1, Cell::Left);
    addLineEdit(tr("Famil&y name"), "N", 0, Cell::Right);
    addLineEdit(tr("M&iddle name"), "N", 2, Cell::Left);
    addLineEdit(tr("Prefi&x"), "N", 3, Cell::Right);
    addLineEdit(tr("S&hown as"), "FN", 0, Cell::Left);
    addBirthday();
    addLineEdit(tr("Org&anisation"), "ORG", 0, Cell::Left);
    addLineEdit(tr("&Job title"), "TITLE", 0, Cell::Right);
    addGap();
    addList(tr("&Phone"), "TEL",
            new ListField(
                {"TEL", {}, {{"TYPE", "CELL"}}},
                {{tr("Mobile"), {"CELL"}},
                 {tr("Home fax"), {"HOME", "FAX"}},
                 {tr("Work fax"), {"WORK", "FAX"}},
                 {tr("Fax"), {"FAX"}},
                 {tr("Pager"), {"PAGER"}},
                 {tr("Home"), {"HOME"}},
                 {tr("Work"), {"WORK"}},
                 {tr("Other"), {}}},
                {tr("Number %1"), tr("Type of number %1"), tr("Remove number %1"), tr("Add a number")}));
    addList(tr("&E-mail"), "EMAIL",
            new ListField({"EMAIL"}, {{tr("Home"), {"HOME"}}, {tr("Work"), {"WORK"}}, {tr("Other"), {}}},
                          {tr("E-mail address %1"), tr("Type of e-mail address %1"),
                           tr("Remove e-mail address %1"), tr("Add an e-mail address")}));
    addLineEdit(tr("&Web page"), "URL");
    addGap();
    addLineEdit(tr("&Street"), "ADR", 2);
    addLineEdit(tr("Town"), "ADR", 3, Cell::Left);
    addLineEdit(tr("Postco&de"), "ADR", 5, Cell::Right);
    addLineEdit(tr("&Region"), "ADR", 4, Cell::Left);
    addLineEdit(tr("Co&untry"), "ADR", 6, Cell::Right);
    addGap();
    addTextEdit(tr("&Note"), "NOTE");
}

void ContactForm::addList(const QString& label, const std::string& name, ListField* field) {
    addField(label, field);
    onRefresh(field, [=, this] {
        const auto properties = entry().all(name);
        markShown(name, properties.size() <= ListField::kMaxRows);
        field->setProperties(properties);
    });
    connect(field, &ListField::edited, this, [=, this] {
        edit(field, [&](card::Component& contact) { contact.replace(name, field->properties()); });
    });
}

void ContactForm::addBirthday() {
    auto* field =
        new DateTimeField(tr("Birthday"), DateTimeField::Parts::Date, DateTimeField::Requirement::Optional);
    addField(tr("&Birthday"), field, Cell::Right);
    markShown("BDAY");
    onRefresh(field, [=, this] {
        const card::CalendarTime suggestion{std::chrono::local_days(std::chrono::year(2000) / 1 / 1),
                                            card::CalendarTime::Kind::Date};
        field->setDateTime(card::parseCalendarTime(entry().value("BDAY")), suggestion);
    });
    connect(field, &DateTimeField::edited, this, [=, this] {
        edit(field, [&](card::Component& contact) {
            const auto day = field->dateTime();
            contact.set("BDAY", day ? toText(*day) : std::string());
        });
    });
}

void ContactForm::updateDependentProperties(const card::Component& before, card::Component& after) const {
    // FN is updated only if it was derived from N. A name that the user typed there is kept.
    const std::string fullName = card::displayName(before);
    if (before.find("FN") && before.value("FN") == fullName && card::displayName(after) != fullName)
        after.set("FN", card::displayName(after));
}

}  // namespace ems::ui
