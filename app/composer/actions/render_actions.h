#pragma once

#include <QObject>

#include <memory>

class QMenu;
class QPrinter;

namespace ems::ui {

class Workspace;

/// Saves or prints the message as it looks and sounds: as a picture, a sound, a report, or a proof for a
/// client.
class RenderActions : public QObject {
    Q_OBJECT

public:
    explicit RenderActions(Workspace& workspace);

    void addTo(QMenu& fileMenu);

private:
    enum class Reader : std::uint8_t { Author, Client };

    void exportFor(Reader reader);
    void printFor(Reader reader);

    Workspace& m_workspace;
    std::shared_ptr<QPrinter>
        m_printer;  ///< Keeps the user's choices, and is shared with the job that prints.
};

}  // namespace ems::ui
