#pragma once

#include "core/content/vcard/component.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;
class QVBoxLayout;

namespace ems::ui {

/// A row for each telephone number or e-mail address: its value and its type.
class ListField : public QWidget {
    Q_OBJECT

public:
    struct Type {
        QString label;
        std::vector<std::string> codes;  ///< A property is of the first type all of whose codes it has.
    };

    struct Words {
        QString value;  ///< With %1 for the number of the row, as are the next two.
        QString type;
        QString remove;
        QString add;
    };

    /// More properties than this get no row.
    static constexpr std::size_t kMostRows = 30;

    /// `blank` is what a new row starts as. The last of `types` has no codes.
    ListField(card::Property blank, std::vector<Type> types, Words words);

    void setProperties(std::vector<card::Property> properties);
    /// Without the rows that are empty.
    std::vector<card::Property> properties() const;

Q_SIGNALS:
    void edited();

private:
    struct Row {
        QWidget* widget;
        QLineEdit* value;
        QComboBox* type;
        QToolButton* remove;
        QToolButton* add;
    };

    void showRows();
    void makeRow();
    void setType(std::size_t index, const Type& type);
    void removeRow(std::size_t index);
    void addRow();

    card::Property m_blank;
    std::vector<Type> m_types;
    Words m_words;
    std::vector<card::Property> m_properties;  ///< At least one.
    std::vector<Row> m_rows;                   ///< Those beyond the properties are hidden.
    QVBoxLayout* m_layout;
};

}  // namespace ems::ui
