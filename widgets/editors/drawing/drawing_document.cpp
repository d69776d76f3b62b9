#include "widgets/editors/drawing/drawing_document.h"

#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::drawing_editor {

class DrawingDocument::StateCommand final : public QUndoCommand {
public:
    StateCommand(DrawingDocument& document, const QString& label, DrawingState next, UndoMerge merge)
        : QUndoCommand(label), m_document(document), m_states{document.m_state, std::move(next)},
          m_merge(merge) {}

    void undo() override { m_document.setState(m_states.front()); }
    void redo() override { m_document.setState(m_states.back()); }
    int id() const override { return m_merge == UndoMerge::MergeWithPrevious ? 0 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& [from, to] = static_cast<const StateCommand*>(other)->m_states;
        if (other->text() != text() || from.selection != m_states.back().selection ||
            from.page != m_states.back().page)
            return false;
        m_states.back() = to;
        setObsolete(to.hasSameContent(m_states.front()));
        return true;
    }

private:
    DrawingDocument& m_document;
    std::array<DrawingState, 2> m_states;
    UndoMerge m_merge;
};

DrawingDocument::DrawingDocument(DrawingState state, QObject* parent)
    : QObject(parent), m_original(std::move(state)) {
    m_original.normalize();
    m_state = m_original;
}

/// Signals are blocked because QUndoStack emits them while it is destroyed.
DrawingDocument::~DrawingDocument() {
    m_history.blockSignals(true);
}

const HitTestIndex& DrawingDocument::hitTestIndex() const {
    return m_hitTestIndex ? *m_hitTestIndex : m_hitTestIndex.emplace(m_state);
}

void DrawingDocument::edit(const QString& label, const Change& change, UndoMerge merge) {
    recordEdit(label, stateAfter(change), merge);
}

void DrawingDocument::setDraft(const Change& change) {
    m_draft = stateAfter(change);
    Q_EMIT draftChanged();
}

void DrawingDocument::commitDraft(const QString& label) {
    if (m_draft)
        recordEdit(label, *m_draft, UndoMerge::Separate);
}

void DrawingDocument::discardDraft() {
    if (std::exchange(m_draft, std::nullopt))
        Q_EMIT draftChanged();
}

void DrawingDocument::goToPage(std::size_t page) {
    if (page == m_state.page)
        return;
    m_hitTestIndex.reset();
    m_state.page = page;
    m_state.selection.clear();
    discardDraft();
    Q_EMIT changed();
}

void DrawingDocument::select(ElementIdSet selection) {
    if (selection == m_state.selection)
        return;
    m_state.selection = std::move(selection);
    discardDraft();
    Q_EMIT changed();
}

DrawingState DrawingDocument::stateAfter(const Change& change) const {
    DrawingState state = m_state;
    change(state);
    repairReuseLinks(m_state.drawing, state.drawing);
    state.normalize();
    return state;
}

void DrawingDocument::recordEdit(const QString& label, DrawingState state, UndoMerge merge) {
    discardDraft();
    if (state.hasSameContent(m_state)) {
        goToPage(state.page);
        select(std::move(state.selection));
    } else {
        m_history.push(new StateCommand(*this, label, std::move(state), merge));
    }
}

void DrawingDocument::setState(DrawingState state) {
    m_state = std::move(state);
    m_draft.reset();
    m_hitTestIndex.reset();
    Q_EMIT contentChanged();
    Q_EMIT changed();
}

}  // namespace ems::ui::drawing_editor
