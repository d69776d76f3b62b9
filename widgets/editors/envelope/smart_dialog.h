#pragma once

#include "core/sms/message/smart.h"
#include "widgets/editors/envelope/form.h"

#include <QDialog>

#include <map>

class QDialogButtonBox;
class QLabel;

namespace ems::ui {

class SmartForm;

/// What kind of Nokia message it is, and all that this kind says besides its content.
class SmartDialog : public QDialog {
    Q_OBJECT

public:
    explicit SmartDialog(Smart smart, QWidget* parent = nullptr);

    /// With only what its kind has a use for.
    Smart smart() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addOptions(Form& form);
    bool isKind(std::initializer_list<SmartKind> kinds) const;
    void refresh();

    Smart m_smart;
    std::map<SmartKind, SmartForm*> m_forms;
    FormContext m_context;
    QLabel* m_fault;
    QDialogButtonBox* m_buttons;
};

}  // namespace ems::ui
