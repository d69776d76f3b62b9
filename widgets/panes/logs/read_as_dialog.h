#pragma once

#include "core/sms/reassembly/pdu_sequence.h"

#include <QDialog>

class QCheckBox;
class QTreeWidget;

namespace ems::ui {

/// Lets the user choose the SMSC prefix and the PDU type, and shows how one PDU decodes with each choice.
class ReadAsDialog : public QDialog {
    Q_OBJECT

public:
    /// With `fromLog`, the choice can be applied to the whole log.
    ReadAsDialog(const EditablePdu& selectedPdu, bool fromLog, QWidget* parent = nullptr);

    /// Empty if the options are to be detected for each PDU.
    DecodeOptions decodeOptions() const;
    bool forWholeLog() const;

private:
    std::vector<PossibleInterpretation> m_interpretations;
    QTreeWidget* m_list;
    QCheckBox* m_wholeLog;
};

}  // namespace ems::ui
