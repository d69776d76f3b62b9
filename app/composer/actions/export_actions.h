#pragma once

#include <QObject>

class QMenu;

namespace ems {
struct PduExportFormat;
struct PduExportOptions;
}  // namespace ems

namespace ems::ui {

class SendDialog;
class Workspace;

/// Exports the PDUs exactly as the segments pane shows them: to the clipboard, a file, a modem or a gateway.
class ExportActions : public QObject {
    Q_OBJECT

public:
    explicit ExportActions(Workspace& workspace);

    void addTo(QMenu& fileMenu, QMenu& editMenu);

private:
    void copyPdus();
    void copySegment();
    void exportPdus(const PduExportFormat& format);
    void writePdus(const PduExportFormat& format, const PduExportOptions& options, const QString& path);
    void send();

    Workspace& m_workspace;
    SendDialog* m_sendDialog = nullptr;  ///< Outlives closing, to remember the unsent segments.
};

}  // namespace ems::ui
