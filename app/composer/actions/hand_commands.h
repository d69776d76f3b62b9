#pragma once

#include "core/sms/reassembly/wire.h"

#include <QObject>

class QAction;
class QMenu;

namespace ems::ui {

class Workspace;

/// Editing PDUs by hand: their octets, bits and fields, and which arrive in what order.
class HandCommands : public QObject {
    Q_OBJECT

public:
    explicit HandCommands(Workspace& workspace);

    void addTo(QMenu& menu);

private:
    /// A copy of the PDUs to change, with the selection among them. The selection goes where the change
    /// leaves it.
    struct Draft {
        Wire wire;
        std::size_t position = 0;
        BitRange bits;  ///< Empty where only a PDU is selected.

        WirePdu& pdu() { return wire[position]; }
    };
    /// Gives what stands in its way, or an empty text.
    using Edit = std::function<QString(Draft&)>;

    void addOctetActions(QMenu& menu);
    void addSegmentActions(QMenu& menu);
    void addWayBack(QMenu& menu);
    void addEdit(QMenu& menu, const QString& text, const char* iconName, const QKeySequence& keys,
                 const Edit& edit);
    void connectViews();
    void apply(const Edit& edit);
    void takeIntoEditor();

    static QString insertOctet(Draft& draft, bool behind);
    static QString deleteOctets(Draft& draft);
    static QString moveTo(Draft& draft, std::size_t position);

    Workspace& m_workspace;
    QMenu* m_menu;
};

}  // namespace ems::ui
