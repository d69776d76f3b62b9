#pragma once

#include "core/sms/tpdu/control_elements.h"
#include "widgets/editors/envelope/form_builder.h"

#include <QWidget>

namespace ems::ui {

/// A header element while it is edited.
struct HeaderElementDraft {
    std::optional<udh::ControlElement> control;
    RawElement raw;  ///< Used only if `control` is empty.
    bool once = false;

    Result<RawElement> element() const { return control ? udh::elementOf(*control) : raw; }
};

/// The fields of one header element. The draft must outlive it.
class HeaderElementForm : public QWidget {
    Q_OBJECT

public:
    HeaderElementForm(HeaderElementDraft& draft, FormContext& context);

private:
    void addFields(RawElement& raw);
    void addFields(udh::MessageWaiting& waiting);
    void addFields(udh::SmscControl& control);
    void addFields(udh::SourceIndicator& indicator);
    void addFields(udh::Wcmp& wcmp);
    void addFields(udh::ToolkitSecurity& security);
    void addFields(udh::EmailHeader& header);
    void addFields(udh::Hyperlink& link);
    void addFields(udh::ReplyAddress& reply);
    void addFields(udh::VoiceMail& mail);
    void addFields(udh::FillerElement& filler);
    void addFields(udh::DataRequest& request);
    void addFields(udh::DataFormats& answer);
    void addVoiceMessages(udh::VoiceMail& mail);
    void showVoiceMessage(udh::VoiceMail& mail, int number);
    static void addExtension(FormBuilder& form, std::optional<Bytes>& extension);

    FormBuilder m_form;
    QSpinBox* m_messageChoice = nullptr;
    QWidget* m_messageContainer = nullptr;
    QWidget* m_message = nullptr;
};

}  // namespace ems::ui
