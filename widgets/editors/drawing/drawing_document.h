#pragma once

#include "widgets/editors/drawing/hit_test_index.h"
#include "widgets/editors/kit/edit_history.h"

namespace ems::ui::drawing_editor {

/// The drawing that is being edited.
class DrawingDocument : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(DrawingState&)>;

    DrawingDocument(DrawingState state, EditHistory& history, QObject* parent = nullptr);

    const DrawingState& state() const { return m_state; }
    const HitTestIndex& hitTestIndex() const;
    QRectF selectionBounds() const { return hitTestIndex().boundsOf(m_state.selection); }
    QPointF selectionPivot() const { return hitTestIndex().pivotOf(m_state.selection); }
    bool isEdited() const { return !m_state.hasSameContent(m_original); }

    /// Makes an undo step named `label`, unless the content is unchanged. A reuse of a changed element keeps
    /// its appearance.
    void edit(const QString& label, const Change& change, UndoMerge merge = UndoMerge::Separate);

    /// Previews the result of `change` during a gesture, replacing the previous draft.
    void setDraft(const Change& change);
    /// Makes the draft an edit, if there is one.
    void commitDraft(const QString& label);
    void discardDraft();
    const DrawingState& draftState() const { return m_draft ? *m_draft : m_state; }

    void goToPage(std::size_t page);
    void select(ElementIdSet selection);
    /// Opens the selected group or array. It is an undo step only where enterGroup() has to change the
    /// drawing. Returns false if that refuses.
    bool enterSelectedGroup();
    void leaveOpenGroup();

Q_SIGNALS:
    /// The drawing or the detail settings have changed.
    void contentChanged();
    /// The content, the current page, the open group or the selection has changed.
    void changed();
    void draftChanged();

private:
    DrawingState stateAfter(const Change& change) const;
    void recordEdit(const QString& label, DrawingState state, UndoMerge merge);
    /// Takes a state that has the same content, but perhaps another page, open group or selection.
    void showState(DrawingState state);
    void setState(DrawingState state);

    DrawingState m_original;
    DrawingState m_state;
    std::optional<DrawingState> m_draft;
    mutable std::optional<HitTestIndex> m_hitTestIndex;
    EditHistory& m_history;
};

}  // namespace ems::ui::drawing_editor
