#pragma once

#include "core/sms/message/message.h"
#include "widgets/editors/kit/form_builder.h"

#include <QWidget>

namespace ems::ui {

/// The fields of one header element. The draft must outlive it.
class HeaderElementForm : public QWidget {
    Q_OBJECT

public:
    HeaderElementForm(ExtraElement& draft, FormContext& context);

    /// Specialised for each kind that an envelope can list.
    template <typename Kind>
    void addFields(Kind&) = delete;

private:
    void addFieldsOf(Element& element);
    void addVoiceMessages(VoiceMail& mail);
    void showVoiceMessage(VoiceMail& mail, int number);
    static void addExtension(FormBuilder& form, std::optional<Bytes>& extension);

    FormBuilder m_form;
    QSpinBox* m_messageChoice = nullptr;
    QWidget* m_messageContainer = nullptr;
    QWidget* m_message = nullptr;
};

}  // namespace ems::ui
