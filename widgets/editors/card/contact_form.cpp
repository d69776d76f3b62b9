#include "widgets/editors/card/contact_form.h"

#include "core/content/vcard/contact.h"
#include "widgets/editors/card/list_field.h"
#include "widgets/editors/card/moment_field.h"

namespace ems::ui {

ContactForm::ContactForm() {
    addLine(tr("&Given name"), "N", 1, Cell::Left);
    addLine(tr("Famil&y name"), "N", 0, Cell::Right);
    addLine(tr("M&iddle name"), "N", 2, Cell::Left);
    addLine(tr("Prefi&x"), "N", 3, Cell::Right);
    addLine(tr("S&hown as"), "FN", 0, Cell::Left);
    addBirthday();
    addLine(tr("Org&anisation"), "ORG", 0, Cell::Left);
    addLine(tr("&Job title"), "TITLE", 0, Cell::Right);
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
    addLine(tr("&Web page"), "URL");
    addGap();
    addLine(tr("&Street"), "ADR", 2);
    addLine(tr("Town"), "ADR", 3, Cell::Left);
    addLine(tr("Postco&de"), "ADR", 5, Cell::Right);
    addLine(tr("&Region"), "ADR", 4, Cell::Left);
    addLine(tr("Co&untry"), "ADR", 6, Cell::Right);
    addGap();
    addParagraph(tr("&Note"), "NOTE");
}

void ContactForm::addList(const QString& label, const std::string& name, ListField* field) {
    place(label, field);
    follow(field, [=, this] {
        const auto properties = entry().all(name);
        markShown(name, properties.size() <= ListField::kMostRows);
        field->setProperties(properties);
    });
    connect(field, &ListField::edited, this, [=, this] {
        edit(field, [&](card::Component& contact) { contact.replace(name, field->properties()); });
    });
}

void ContactForm::addBirthday() {
    auto* field = new MomentField(tr("Birthday"), MomentField::Parts::Date, MomentField::Presence::Optional);
    place(tr("&Birthday"), field, Cell::Right);
    markShown("BDAY");
    follow(field, [=, this] {
        const card::Moment suggestion{std::chrono::local_days(std::chrono::year(2000) / 1 / 1),
                                      card::Moment::Kind::Date};
        field->setMoment(card::readMoment(entry().value("BDAY")), suggestion);
    });
    connect(field, &MomentField::edited, this, [=, this] {
        edit(field, [&](card::Component& contact) {
            const auto day = field->moment();
            contact.set("BDAY", day ? toText(*day) : std::string());
        });
    });
}

void ContactForm::reconcile(const card::Component& before, card::Component& after) const {
    // A shown name that only spells out the name follows it. One of the user's own stays.
    const std::string spoken = card::spokenName(before);
    if (before.find("FN") && before.value("FN") == spoken && card::spokenName(after) != spoken)
        after.set("FN", card::spokenName(after));
}

}  // namespace ems::ui
