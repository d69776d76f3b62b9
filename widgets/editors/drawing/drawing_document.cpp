#include "widgets/editors/drawing/drawing_document.h"

#include "widgets/editors/drawing/open_group.h"
#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::drawing_editor {

DrawingDocument::DrawingDocument(DrawingState state, EditHistory& history, QObject* parent)
    : QObject(parent), m_original(std::move(state)), m_history(history) {
    m_original.normalize();
    m_state = m_original;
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
    m_history.endStep();
    m_hitTestIndex.reset();
    m_state.page = page;
    m_state.selection.clear();
    m_state.openGroups.clear();
    discardDraft();
    Q_EMIT changed();
}

void DrawingDocument::select(ElementIdSet selection) {
    if (selection == m_state.selection)
        return;
    m_history.endStep();
    m_state.selection = std::move(selection);
    discardDraft();
    Q_EMIT changed();
}

bool DrawingDocument::enterSelectedGroup() {
    bool entered = false;
    edit(tr("Edit Group"), [&](DrawingState& state) { entered = enterGroup(state); });
    return entered;
}

void DrawingDocument::leaveOpenGroup() {
    DrawingState state = m_state;
    leaveGroup(state);
    showState(std::move(state));
}

DrawingState DrawingDocument::stateAfter(const Change& change) const {
    DrawingState state = m_state;
    change(state);
    removeEmptyOpenGroups(state);
    ElementIdSet originalsOfArrays;
    for (const wvg::ElementId id : state.openGroups)
        if (const wvg::Group* group = state.groupOnPage(id); group && !group->shown)
            originalsOfArrays.insert(id);
    repairReuseLinks(m_state.drawing, state.drawing, std::move(originalsOfArrays));
    state.normalize();
    return state;
}

void DrawingDocument::recordEdit(const QString& label, DrawingState state, UndoMerge merge) {
    discardDraft();
    if (!m_history.record(label, m_state, state, std::bind_front(&DrawingDocument::setState, this), merge))
        showState(std::move(state));
}

void DrawingDocument::showState(DrawingState state) {
    if (state.page == m_state.page && state.openGroups == m_state.openGroups) {
        select(std::move(state.selection));
        return;
    }
    m_history.endStep();
    m_hitTestIndex.reset();
    m_state = std::move(state);
    discardDraft();
    Q_EMIT changed();
}

void DrawingDocument::setState(DrawingState state) {
    m_state = std::move(state);
    m_draft.reset();
    m_hitTestIndex.reset();
    Q_EMIT contentChanged();
    Q_EMIT changed();
}

}  // namespace ems::ui::drawing_editor
