#pragma once

#include "core/sms/message/nokia.h"
#include "widgets/editors/kit/form_builder.h"

#include <QDialog>

#include <map>

class QDialogButtonBox;
class QLabel;

namespace ems::ui {

class NokiaForm;

/// Edits the kind of a Nokia message and the settings of that kind, but not its content.
class NokiaDialog : public QDialog {
    Q_OBJECT

public:
    explicit NokiaDialog(NokiaMessageInfo nokia, QWidget* parent = nullptr);

    /// The result, without the values that its kind does not use.
    NokiaMessageInfo nokia() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addOptions(FormBuilder& form);
    bool isKind(std::initializer_list<NokiaKind> kinds) const;
    void refresh();

    NokiaMessageInfo m_nokia;
    std::map<NokiaKind, NokiaForm*> m_forms;
    FormContext m_context;
    QLabel* m_errorLabel;
    QDialogButtonBox* m_buttons;
};

}  // namespace ems::ui
