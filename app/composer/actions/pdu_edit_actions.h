#pragma once

#include "core/sms/reassembly/pdu_sequence.h"

#include <QObject>

class QMenu;

namespace ems::ui {

class Workspace;

/// Manual editing of PDUs: their octets, bits and fields, and which of them arrive in what order.
class PduEditActions : public QObject {
    Q_OBJECT

public:
    explicit PduEditActions(Workspace& workspace);

    void addTo(QMenu& menu);

private:
    /// A working copy of the PDUs and the selection within them. An edit updates both.
    struct EditState {
        PduSequence pdus;
        std::size_t position = 0;
        BitRange bits;  ///< Empty where only a PDU is selected.

        EditablePdu& pdu() { return pdus[position]; }
    };
    /// Returns a status message, such as why the edit is not possible, or an empty string.
    using EditFunction = std::function<QString(EditState&)>;

    void addOctetActions(QMenu& menu);
    void addSegmentActions(QMenu& menu);
    void addRevertActions(QMenu& menu);
    void addEditAction(QMenu& menu, const QString& text, const char* iconName, const QKeySequence& keys,
                       const EditFunction& edit);
    void connectViews();
    std::optional<EditState> currentState();
    void apply(const EditFunction& edit);
    void copyDecodedToEditor();

    static QString insertOctet(EditState& state, bool after);
    static QString deleteOctets(EditState& state);
    static QString moveTo(EditState& state, std::size_t position);

    Workspace& m_workspace;
    QMenu* m_menu;
};

}  // namespace ems::ui
