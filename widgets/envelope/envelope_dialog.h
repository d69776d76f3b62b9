#pragma once

#include "core/message/message.h"

#include <QDialog>
#include <QMap>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace ems::ui {

class Form;

/// Every field of the envelope, and the options of the planner.
class EnvelopeDialog : public QDialog {
    Q_OBJECT

public:
    EnvelopeDialog(Envelope envelope, Options options, QWidget* parent = nullptr);

    Envelope envelope() const;
    Options options() const { return m_options; }

private:
    enum class ValidityKind : std::uint8_t { None, Relative, Absolute, Enhanced };

    Form makeForm(const QString& title, QBoxLayout& column);
    void addAddressing(QBoxLayout& column);
    void addDelivery(QBoxLayout& column);
    void addValidity(Form& form);
    void addCoding(QBoxLayout& column);
    void addHeader(QBoxLayout& column);
    QWidget* addTime(Form& form, const QString& label, Timestamp& time);
    void setExtraElements(const QString& text);
    void showWhen(QWidget* control, std::function<bool()> condition);
    void refresh();
    bool isSubmit() const { return m_type == PduType::Submit; }

    Envelope m_envelope;
    Options m_options;
    // Each alternative is kept apart, so that switching to another and back loses nothing.
    PduType m_type;
    Submit m_submit;
    Deliver m_deliver;
    ValidityKind m_validity = ValidityKind::None;
    RelativeValidity m_relative;
    Timestamp m_until;
    EnhancedValidity m_enhanced;
    WaitingIndication m_waiting;
    Ports m_ports;

    std::vector<std::pair<QWidget*, std::function<bool()>>> m_conditions;
    QMap<QString, QString> m_faults;  ///< By the label of the control whose text is at fault.
    QLabel* m_fault;
    QPushButton* m_ok = nullptr;
};

}  // namespace ems::ui
