#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

#include <QObject>

namespace ems::ui {

class Workspace;

/// Synchronises the selection between editor, handset, segments and fields. After manual edits the editor's
/// message and the decoded one may differ; the selection is then mapped only where they still agree.
class SharedSelection : public QObject {
    Q_OBJECT

public:
    explicit SharedSelection(Workspace& workspace);

    const MessageSelection& current() const { return m_current; }

    /// Call for each new snapshot. Picked bits stay selected until the editor's selection moves.
    void refresh();

    /// An empty range picks only the part.
    void pickBits(const PartBits& place);
    void pickContent(ContentRange range);
    void pickPlace(const Place& place);

Q_SIGNALS:
    void changed();

private:
    /// Identifies the PDU by its position in arrival order, which editing that PDU does not change.
    struct PickedBits {
        std::size_t position = 0;
        BitRange bits;
    };

    const MessageSnapshot& displayedSnapshot() const;
    void syncFromEditor();
    void selectInEditor(ContentRange range);
    void applySelection(MessageSelection selection);

    Workspace& m_workspace;
    MessageSelection m_current;
    ContentRange m_editorRange;
    std::optional<PickedBits> m_picked;
    bool m_outdated = false;  ///< The text was edited after the snapshot was made.
    bool m_picking = false;
};

}  // namespace ems::ui
