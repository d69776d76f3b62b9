#pragma once

#include "core/io/logs/log.h"
#include "core/sms/reassembly/pdu_sequence.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QTreeWidget;

namespace ems::ui {

/// Lets the user overrule what was recognised: the form of a file, or the SMSC prefix and the type of a
/// message's PDUs. It shows only what has been offered.
class ReadAsDialog : public QDialog {
    Q_OBJECT

public:
    explicit ReadAsDialog(QWidget* parent = nullptr);

    /// For the file of this title, which was read with `options`.
    void offerForms(const QString& title, const LogOptions& options);
    /// Shows how one PDU decodes with each choice. With `fromLog`, the choice can be applied to the whole
    /// log.
    void offerReadings(const EditablePdu& selectedPdu, bool fromLog);

    /// Nothing unless the user has chosen another form or wrapper. The other two results then do not apply.
    std::optional<LogOptions> changedLogOptions() const;
    /// Nothing if no readings were offered, and empty if they are to be detected for each PDU.
    std::optional<DecodeOptions> decodeOptions() const;
    bool forWholeLog() const;

private:
    std::pair<int, int> chosenRows() const;

    std::vector<PossibleInterpretation> m_interpretations;
    QWidget* m_fileSection;
    QComboBox* m_form;
    QComboBox* m_wrapper;
    std::pair<int, int> m_offeredRows;
    QWidget* m_pduSection;
    QTreeWidget* m_list;
    QCheckBox* m_wholeLog;
};

}  // namespace ems::ui
