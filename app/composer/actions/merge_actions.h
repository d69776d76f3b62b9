#pragma once

#include <QObject>

class QMenu;

namespace ems {
struct PduExportFormat;
}

namespace ems::ui {

class RecipientsDialog;
class Workspace;

/// Opens the dialog that merges the message with a spreadsheet, and asks for its files.
class MergeActions : public QObject {
    Q_OBJECT

public:
    explicit MergeActions(Workspace& workspace);

    void addTo(QMenu& fileMenu);

private:
    void showRecipients();
    void chooseSpreadsheet();
    void exportBatch(const PduExportFormat& format);

    Workspace& m_workspace;
    RecipientsDialog* m_dialog =
        nullptr;  ///< Outlives closing, to keep its spreadsheet while the text is edited.
};

}  // namespace ems::ui
