#pragma once

#include "core/sms/message/message.h"
#include "widgets/editors/envelope/form.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace ems::ui {

class ElementList;
class KindForm;

/// Every field of the envelope, and the options of the planner.
class EnvelopeDialog : public QDialog {
    Q_OBJECT

public:
    EnvelopeDialog(Envelope envelope, Options options, QWidget* parent = nullptr);

    Envelope envelope() const;
    Options options() const { return m_options; }

private:
    void addType(QBoxLayout& page);
    void addAddress(Form& form);
    void addKinds(QBoxLayout& page);
    void addCoding(QBoxLayout& page);
    void addHandling(QBoxLayout& page);
    void addHeader(QBoxLayout& page);
    void refresh();
    const PduTraits& traits() const { return traitsOf(m_type); }
    bool isSms() const { return isTpdu(m_type); }
    bool isCommand() const { return m_type == PduType::Command; }

    Envelope m_envelope;
    Options m_options;
    // Each alternative is kept apart, so that switching to another and back loses nothing.
    PduType m_type;
    std::vector<KindForm*> m_kinds;
    WaitingIndication m_waiting;
    Ports m_ports;

    FormContext m_context;
    ElementList* m_elements = nullptr;
    QLabel* m_scheme;
    QLabel* m_fault;
    QPushButton* m_ok = nullptr;
};

}  // namespace ems::ui
