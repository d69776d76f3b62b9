#pragma once

#include "widgets/editors/card/card_form.h"

namespace ems::ui {

class ListField;

class ContactForm : public CardForm {
    Q_OBJECT

public:
    ContactForm();

private:
    void addList(const QString& label, const std::string& name, ListField* field);
    void addBirthday();
    void updateDependentProperties(const card::Component& before, card::Component& after) const override;
};

}  // namespace ems::ui
