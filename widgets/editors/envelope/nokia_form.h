#pragma once

#include "core/sms/nokia/forms.h"
#include "widgets/editors/kit/form_builder.h"

#include <QScrollArea>

#include <list>

class QVBoxLayout;

namespace ems::ui {

/// The fields of Internet settings or of an e-mail notification, with a group for each entry of a section.
class NokiaForm : public QScrollArea {
    Q_OBJECT

public:
    NokiaForm(NokiaKind kind, std::span<const NokiaField> fields, FormContext& context);

    /// Existing fields keep their order; new ones are added to their entry in the order of the form.
    std::vector<NokiaField> fields() const;

    /// Why the fields would not be read back as the entries that the form shows; else empty.
    QString errorText() const;

private:
    struct Row {
        NokiaField field;
        bool sent = false;  ///< A value that was given empty is sent, since that clears the setting (3.2).
    };
    using Rows = std::list<Row>;

    struct Entry {
        const nokia::FormSection* section = nullptr;
        std::vector<Rows::iterator> rows;  ///< In the order of the form.
    };

    Rows::iterator endOfEntries(const nokia::FormSection* section);
    QWidget* addEntry(const nokia::FormSection& section, std::span<const Rows::iterator> given,
                      QVBoxLayout& column);
    void addButton(const nokia::FormSection& section, QVBoxLayout& entries, QVBoxLayout& column);
    void addRow(FormBuilder& form, const nokia::FormField& field, Row& row);

    NokiaKind m_kind;
    FormContext& m_context;
    Rows m_rows;  ///< In the order of sending.
    std::vector<Entry> m_entries;
};

}  // namespace ems::ui
