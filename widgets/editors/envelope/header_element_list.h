#pragma once

#include "widgets/editors/envelope/header_element_form.h"

#include <QGroupBox>

class QListWidget;
class QPushButton;
class QScrollArea;

namespace ems::ui {

/// The header elements in their order, and the form of the one that is chosen.
class HeaderElementList : public QGroupBox {
    Q_OBJECT

public:
    HeaderElementList(std::span<const ExtraElement> elements, FormContext& context);

    Result<std::vector<ExtraElement>> elements() const;

    /// Brings the rows up to date with the form.
    void updateRows();

private:
    QPushButton* makeAddButton();
    void add(ExtraElement draft);
    void remove();
    void moveBy(int step);
    void closeForm();
    void select(int row);
    void showForm();

    FormContext& m_context;
    std::vector<ExtraElement> m_drafts;
    QListWidget* m_rows;
    QScrollArea* m_formArea;
    QPushButton* m_remove;
    QPushButton* m_up;
    QPushButton* m_down;
};

}  // namespace ems::ui
