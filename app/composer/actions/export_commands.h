#pragma once

#include <QObject>

class QMenu;

namespace ems {
struct HandOverFormat;
}

namespace ems::ui {

class FileCommands;
class SendDialog;
class Workspace;

/// Handing the PDUs on, exactly as the segments show them: to the clipboard, a file or a modem.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, FileCommands& files);

    void addTo(QMenu& fileMenu, QMenu& editMenu);

private:
    void copyPdus();
    void exportPdus(const HandOverFormat& format);
    void exportRendition();
    void send();

    Workspace& m_workspace;
    FileCommands& m_files;
    SendDialog* m_sending = nullptr;  ///< Kept after it closes, for the device and for what is left to send.
};

}  // namespace ems::ui
