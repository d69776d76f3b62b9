#include "app/composer/lesson_presenter.h"

#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kUserEditsReplaced{
    "lesson-replaced-edits", Severity::Note, "",
    say("Problem", "This step has replaced your changes. Undo brings them back.")};

}  // namespace

LessonPresenter::LessonPresenter(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    connect(&workspace.document(), &MessageDocument::fileChanged, this, &LessonPresenter::releaseMessage);
}

bool LessonPresenter::loadMessage(const StepMessage& shown, const QString& title) {
    MessageDocument& document = m_workspace.document();
    if (m_loaded && document.isModified()) {
        replaceUndoably(shown);
    } else {
        if (!(shown.message ? document.load(*shown.message, title) : document.loadPdus(shown.pdus, title)))
            return false;
        if (shown.message && shown.pdus)
            applyPdus(*shown.pdus);
        // The problems of the PDUs may be what the learner is to find.
        m_workspace.notices().showProblems({});
    }
    m_loaded = currentMessage();
    return true;
}

void LessonPresenter::replaceUndoably(const StepMessage& shown) {
    MessageDocument& document = m_workspace.document();
    const bool replaces = currentMessage() != m_loaded;
    document.discardManualEdits();
    document.changeMessage(shown.message ? *shown.message : shown.snapshot()->decoded->message);
    if (shown.pdus)
        applyPdus(*shown.pdus);
    document.text().setModified(true);
    m_workspace.notices().showProblems(replaces ? Problems{kUserEditsReplaced()} : Problems{});
}

/// The lesson's own edit should not cause a question about unsaved work.
void LessonPresenter::applyPdus(const PduSequence& pdus) {
    MessageDocument& document = m_workspace.document();
    document.applyManualEdit(pdus);
    document.markSaved(document.editedPdus());
}

/// Only the Teach layout is the lesson's to arrange; in another, panes are added and none is hidden.
void LessonPresenter::showPanes(const StepPanes& panes) {
    PaneArea& area = m_workspace.panes();
    if (area.hasMaximizedPane())
        return;
    std::vector wanted{PaneId::Lessons, PaneId::Handset};
    for (const auto& [pane, shown] : {std::pair(PaneId::Editor, panes.editor),
                                      {PaneId::Overview, panes.segments},
                                      {PaneId::Octets, panes.octets},
                                      {PaneId::Inspector, panes.view.has_value()}})
        if (shown)
            wanted.push_back(pane);
    if (area.currentLayout() == Layout::Teach)
        return area.showOnly(wanted);
    for (const PaneId pane : wanted)
        area.setShown(pane, true);
}

void LessonPresenter::showSelection(const LessonStep& step) {
    const SnapshotPtr snapshot = m_workspace.document().upToDateSnapshot();
    SharedSelection& selection = m_workspace.selection();
    const auto* address = std::get_if<FieldAddress>(&step.selection);
    if (const auto found = address ? findField(*snapshot, *address) : std::nullopt)
        selection.pickBits(found->place);
    else
        selection.pickContent(
            resolveSelection(*snapshot, step.selection).value_or(MessageSelection{}).content);
    if (step.panes.view)
        m_workspace.showView(*step.panes.view, step.panes.viewStep);
}

void LessonPresenter::prepareForTyping() {
    m_workspace.selection().collapseEditorSelection();
    m_workspace.editor().setFocus();
}

void LessonPresenter::adoptMessage(const StepMessage& shown) {
    if (m_workspace.document().file().path.isEmpty())
        m_loaded = shown;
}

void LessonPresenter::markSavedIfIn(const Lesson& lesson) {
    MessageDocument& document = m_workspace.document();
    if (!document.file().path.isEmpty() ||
        std::ranges::count(lesson.steps, currentMessage(), &LessonStep::shown) == 0)
        return;
    document.text().setModified(false);
    document.markSaved(document.editedPdus());
}

StepMessage LessonPresenter::currentMessage() {
    MessageDocument& document = m_workspace.document();
    const SnapshotPtr snapshot = document.upToDateSnapshot();
    const bool opened = !(snapshot->beforeManualEdits ? snapshot->beforeManualEdits : snapshot)->plan;
    return {.message =
                opened && snapshot->pdus ? nullptr : std::make_shared<const Message>(document.message()),
            .pdus = snapshot->pdus ? std::make_shared<const PduSequence>(toPduSequence(*snapshot)) : nullptr};
}

LessonStep LessonPresenter::capture() {
    const PaneArea& area = m_workspace.panes();
    LessonStep step{
        .shown = currentMessage(),
        .selection = toStepSelection(*m_workspace.document().snapshot(), m_workspace.selection().current()),
        .panes = {.view = std::nullopt,
                  .segments = area.isShown(PaneId::Overview),
                  .octets = area.isShown(PaneId::Octets)}};
    StepPanes& panes = step.panes;
    if (area.isShown(PaneId::Inspector))
        panes.view = m_workspace.currentView().value_or(ViewName::Fields);
    // In a text the selection says it better. In a compressed object, many steps share their bits.
    if (panes.view && panes.view != ViewName::Packing && panes.view != ViewName::Alphabet)
        panes.viewStep = m_workspace.currentStep();
    panes.editor = !panes.view && !panes.segments && !panes.octets;
    adoptMessage(step.shown);
    return step;
}

std::optional<FieldAddress> LessonPresenter::selectedField() {
    const SnapshotPtr snapshot = m_workspace.document().upToDateSnapshot();
    return m_workspace.selection().current().focus.transform(
        [&](const PartBits& place) { return addressOf(*snapshot, place); });
}

AnswerVerdict LessonPresenter::judge(const ExerciseTask& task, const LearnerAnswer& answer) {
    const SnapshotPtr snapshot = m_workspace.document().upToDateSnapshot();
    return judgeAnswer(task, answer, *snapshot, m_workspace.selection().current());
}

}  // namespace ems::ui
