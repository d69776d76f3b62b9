#pragma once

#include "core/sms/reassembly/reassembler.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace ems::ui {

class TextField;

/// Takes a header and a body as gateways keep them, and shows the PDU that they make.
class HeaderAndBodyDialog : public QDialog {
    Q_OBJECT

public:
    explicit HeaderAndBodyDialog(QWidget* parent = nullptr);

    /// The dialog can be accepted only while this has a value.
    Result<RawPdu> pdu() const;

private:
    void showResult();

    QLineEdit* m_header;
    TextField* m_body;
    QComboBox* m_bodyForm;
    QSpinBox* m_dcs;
    QLabel* m_alphabet;
    QLineEdit* m_address;
    TextField* m_result;
    QDialogButtonBox* m_buttons;
};

}  // namespace ems::ui
