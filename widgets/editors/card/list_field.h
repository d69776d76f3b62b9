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
        std::vector<std::string> codes;  ///< A property has the first type whose codes all match.
    };

    struct Labels {
        QString value;  ///< %1 is the row number, here and in the next two.
        QString type;
        QString remove;
        QString add;
    };

    /// More properties than this get no row.
    static constexpr std::size_t kMaxRows = 30;

    /// `blank` is what a new row starts as. The last of `types` has no codes.
    ListField(card::CardProperty blank, std::vector<Type> types, Labels labels);

    void setProperties(std::vector<card::CardProperty> properties);
    /// Without the rows that are empty.
    std::vector<card::CardProperty> properties() const;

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

    card::CardProperty m_blank;
    std::vector<Type> m_types;
    Labels m_labels;
    std::vector<card::CardProperty> m_properties;  ///< At least one.
    std::vector<Row> m_rows;                       ///< Surplus rows are hidden.
    QVBoxLayout* m_layout;
};

}  // namespace ems::ui
