#pragma once

#include "core/sms/tpdu/pdu.h"
#include "widgets/editors/kit/form_builder.h"

#include <QGroupBox>

namespace ems::ui {

/// The fields that only one type of PDU has.
class PduTypeForm : public QGroupBox {
    Q_OBJECT

public:
    PduTypeForm(PduHead::Kind kind, FormContext& context);

    PduHead::Kind kind() const;

private:
    enum class ValidityKind : std::uint8_t { None, Relative, Absolute, Enhanced };

    void addFields(Submit& submit);
    void addFields(Deliver& deliver);
    void addFields(StatusReport& report);
    void addFields(SmsCommand& command);
    void addFields(SubmitReport& report);
    void addFields(DeliverReport& report);
    void addFields(Broadcast& page);
    void addFields(Ussd& string);
    void addLanguage(std::string& language);
    void addValidity(const Validity& given);
    void addEnhancedValidity();
    void addQueueFlags(bool& moreMessages, bool& loopPrevention);
    void addFailure(std::optional<std::uint8_t>& cause, std::uint8_t defaultCause);
    void addParameters(ParameterIndicator& parameters, const std::function<bool()>& shown);

    PduHead::Kind m_kind;
    FormBuilder m_form;
    // Each alternative is stored separately, so that switching to another and back loses nothing.
    ValidityKind m_validity = ValidityKind::None;
    RelativeValidity m_relative;
    Timestamp m_until;
    EnhancedValidity m_enhanced;
    bool m_hasParameters = false;
    ParameterIndicator m_parameters;
    std::uint8_t m_cause = 0;
    bool m_otherLanguage = false;
    std::string m_languageCode;
};

}  // namespace ems::ui
