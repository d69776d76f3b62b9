#pragma once

#include "core/sms/reassembly/wire.h"

#include <QDialog>

class QCheckBox;
class QTreeWidget;

namespace ems::ui {

/// Lets the user settle SMSC prefix and type, by showing how one PDU fares under each reading.
class ReadingDialog : public QDialog {
    Q_OBJECT

public:
    /// With `ofLog` the choice can be given to all of it.
    ReadingDialog(const WirePdu& pinned, bool ofLog, QWidget* parent = nullptr);

    /// Empty for "find out from each PDU".
    ReadHints hints() const;
    bool forWholeLog() const;

private:
    std::vector<PossibleReading> m_readings;
    QTreeWidget* m_list;
    QCheckBox* m_wholeLog;
};

}  // namespace ems::ui
