#pragma once

#include "core/sms/nokia/forms.h"
#include "widgets/editors/envelope/form.h"

#include <QScrollArea>

#include <list>

class QVBoxLayout;

namespace ems::ui {

/// The fields of Internet settings or of an e-mail notification, with a group for each entry of a section.
class SmartForm : public QScrollArea {
    Q_OBJECT

public:
    SmartForm(SmartKind kind, std::span<const SmartField> fields, FormContext& context);

    /// Those that were given keep their order, and new ones join their entry in the order of the form.
    std::vector<SmartField> fields() const;

    /// Why the fields would not be read back as the entries that the form shows; else empty.
    QString fault() const;

private:
    struct Row {
        SmartField field;
        bool sent = false;  ///< A value that was given empty is sent, since that clears the setting (3.2).
    };
    using Rows = std::list<Row>;

    struct Entry {
        const smart::FormSection* section = nullptr;
        std::vector<Rows::iterator> rows;  ///< In the order of the form.
    };

    Rows::iterator endOfEntries(const smart::FormSection* section);
    QWidget* addEntry(const smart::FormSection& section, std::span<const Rows::iterator> given,
                      QVBoxLayout& column);
    void addButton(const smart::FormSection& section, QVBoxLayout& entries, QVBoxLayout& column);
    static void addRow(Form& form, const smart::FormField& field, Row& row);

    SmartKind m_kind;
    FormContext& m_context;
    Rows m_rows;  ///< In the order of sending.
    std::vector<Entry> m_entries;
};

}  // namespace ems::ui
