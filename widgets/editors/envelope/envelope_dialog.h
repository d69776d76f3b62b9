#pragma once

#include "core/sms/message/message.h"
#include "widgets/editors/kit/form_builder.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace ems::ui {

class HeaderElementList;
class PduTypeForm;

/// Every field of the envelope, and the options of the planner.
class EnvelopeDialog : public QDialog {
    Q_OBJECT

public:
    EnvelopeDialog(Envelope envelope, EncodingOptions options, QWidget* parent = nullptr);

    Envelope envelope() const;
    EncodingOptions options() const { return m_options; }

private:
    void addType(QBoxLayout& page);
    void addAddress(FormBuilder& form);
    void addTypeForms(QBoxLayout& page);
    void addCoding(QBoxLayout& page);
    void addSplitting(QBoxLayout& page);
    void addHandling(QBoxLayout& page);
    void addHeader(QBoxLayout& page);
    void refresh();
    const PduTraits& traits() const { return traitsOf(m_type); }
    bool isSms() const { return isTpdu(m_type); }
    bool isCommand() const { return m_type == PduType::Command; }

    Envelope m_envelope;
    EncodingOptions m_options;
    // Each alternative is stored separately, so that switching to another and back loses nothing.
    PduType m_type;
    std::vector<PduTypeForm*> m_typeForms;
    WaitingIndication m_waiting;
    Ports m_ports;

    FormContext m_context;
    HeaderElementList* m_elements = nullptr;
    QLabel* m_scheme;
    QLabel* m_errorLabel;
    QPushButton* m_ok = nullptr;
};

}  // namespace ems::ui
