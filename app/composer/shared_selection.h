#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

#include <QObject>

namespace ems::ui {

class Workspace;

/// Synchronises the selection between editor, handset, overview, octets and fields. After manual edits the
/// editor's message and the decoded one may differ; the selection is then mapped only where they still agree.
class SharedSelection : public QObject {
    Q_OBJECT

public:
    /// Identifies the PDU by its position in arrival order, which editing that PDU does not change.
    struct PickedBits {
        std::size_t position = 0;
        BitRange bits;
    };

    explicit SharedSelection(Workspace& workspace);

    const MessageSelection& current() const { return m_current; }

    /// Call for each new snapshot. Picked bits stay selected until the editor's selection moves.
    void refresh();

    /// An empty range picks only the part.
    void pickBits(const PartBits& place);
    /// The range is one of the decoded message.
    void pickContent(ContentRange range);
    void pickPlace(const Place& place);
    /// Moves the editor's caret to the start of its selection, and leaves the other panes as they are.
    void collapseEditorSelection();

    PickedBits pickedBits() const;
    /// Picks bits of a snapshot that is still being made.
    void pickInNextSnapshot(const PickedBits& picked) { m_picked = picked; }

Q_SIGNALS:
    void changed();

private:
    const MessageSnapshot& displayedSnapshot() const;
    const MessageSnapshot& editorSnapshot() const;
    /// The editor's selection, in the positions of what was decoded from its message.
    ContentRange editorRange() const;
    void pickBlock(std::size_t part, ContentRange range);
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
