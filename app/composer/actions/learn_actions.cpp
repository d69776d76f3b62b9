#include "app/composer/actions/learn_actions.h"

#include "app/composer/actions/slide_actions.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/journey/journey_dialog.h"

#include <QMainWindow>
#include <QMenu>
#include <QTabWidget>

#include <utility>

namespace ems::ui {

namespace {

constexpr ProblemKind kUserEditsReplaced{
    "lesson-replaced-edits", Severity::Note, "",
    say("Problem", "This step has replaced your changes. Undo brings them back.")};

}  // namespace

LearnActions::LearnActions(QMainWindow& window, Workspace& workspace)
    : QObject(&workspace), m_window(window), m_workspace(workspace),
      m_slideActions(new SlideActions(workspace)) {
    connect(&workspace.document(), &MessageDocument::fileChanged, this, [this] { m_loadedLesson.reset(); });
}

void LearnActions::addTo(QMenu& menu) {
    addLessonActions(menu);
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("Step &by Step"), "", Qt::Key_F4, [this] { m_workspace.focusSteps(); }));
    menu.addSeparator();
    QAction* large =
        menu.addAction(tr("Presentation &Mode"), Qt::SHIFT | Qt::Key_F11, this, &LearnActions::setLargeType);
    large->setCheckable(true);
    m_slideActions->addTo(menu);
}

void LearnActions::addLessonActions(QMenu& menu) {
    m_showLessons = makeAction(this, tr("&Lessons"), "", Qt::Key_F1, [this] { toggleLessons(); });
    m_showLessons->setCheckable(true);
    m_stepActions = {
        makeAction(this, tr("&Next Step"), "", tr("Alt+PgDown"), [this] { m_panel->goForward(); }),
        makeAction(this, tr("&Previous Step"), "", tr("Alt+PgUp"), [this] { m_panel->goBack(); })};
    for (QAction* action : std::as_const(m_stepActions))
        action->setEnabled(false);
    menu.addAction(m_showLessons);
    menu.addActions(m_stepActions);
    connect(&m_workspace.panes(), &PaneArea::arranged, this, &LearnActions::followLessonPane);
}

void LearnActions::createPanel() {
    m_panel = new LessonPanel;
    m_workspace.panes().pane(PaneId::Lessons).setContent(m_panel);
    connect(m_panel, &LessonPanel::stepRequested, this, &LearnActions::goToStep);
    connect(m_panel, &LessonPanel::toolRequested, this, &LearnActions::runLessonTool);
}

/// The lessons come with the Teach layout, and leave with it.
void LearnActions::toggleLessons() {
    PaneArea& panes = m_workspace.panes();
    if (!panes.isShown(PaneId::Lessons)) {
        if (panes.currentLayout() != Layout::Teach)
            m_layoutBeforeLessons = panes.currentLayout();
        panes.setCurrentLayout(Layout::Teach);
        panes.setShown(PaneId::Lessons, true);
        m_panel->showList();
        return;
    }
    if (panes.currentLayout() == Layout::Teach)
        panes.setCurrentLayout(m_layoutBeforeLessons);
    panes.setShown(PaneId::Lessons, false);
    m_loadedLesson.reset();
    m_workspace.editor().setFocus();
}

/// A lesson goes on while another pane is maximised.
void LearnActions::followLessonPane() {
    const PaneArea& panes = m_workspace.panes();
    const bool shown = panes.isShown(PaneId::Lessons);
    if (shown && !m_panel)
        createPanel();
    m_showLessons->setChecked(shown);
    if (panes.hasMaximizedPane())
        return;
    for (QAction* action : std::as_const(m_stepActions))
        action->setEnabled(shown);
    if (!shown)
        m_loadedLesson.reset();
}

void LearnActions::goToStep(LessonPosition place) {
    if (!loadStepMessage(place))
        return;
    m_loadedLesson = place.lesson;
    m_panel->showStep(place);
    simulateArrivalOrder((*place).arrivalOrder);
    highlightStep(*place);
    m_workspace.editor().setFocus();
}

/// Starting a lesson prompts about unsaved work, like opening a file. Later steps do not prompt, because the
/// user's changes remain in the undo history.
bool LearnActions::loadStepMessage(LessonPosition place) {
    const Message message = (*place).message();
    const std::optional<LessonPosition>& before = m_panel->position();
    MessageDocument& document = m_workspace.document();
    if (!before || m_loadedLesson != place.lesson || !document.isModified())
        return document.load(message, translated(lessons()[place.lesson].title));
    const bool replaces = document.hasUnsavedManualEdits() || document.message() != (**before).message();
    document.discardManualEdits();
    document.changeMessage(message);
    document.text().setModified(true);
    m_workspace.notices().showProblems(replaces ? Problems{kUserEditsReplaced()} : Problems{});
    return true;
}

void LearnActions::simulateArrivalOrder(const std::vector<std::size_t>& arrivals) {
    if (arrivals.empty())
        return;
    MessageDocument& document = m_workspace.document();
    const PduSequence sent = toPduSequence(*document.upToDateSnapshot());
    if (sent.empty())
        return;
    PduSequence arrived;
    for (const std::size_t segment : arrivals)
        arrived.push_back(sent[segment]);
    document.applyManualEdit(std::move(arrived));
    // The lesson's own edit should not cause a prompt about unsaved work.
    document.markSaved(document.upToDateSnapshot()->pdus);
}

void LearnActions::highlightStep(const LessonStep& step) {
    const SnapshotPtr shown = m_workspace.document().upToDateSnapshot();
    if (step.tool == LessonTool::Packing)
        m_workspace.showView(ViewName::Packing);
    else if (step.tool == LessonTool::Problems)
        m_workspace.showProblems();
    else
        m_workspace.showFields();
    if (const auto bits = bitsOf(step.highlight, *shown))
        m_workspace.selection().pickBits(*bits);
    else
        m_workspace.selection().pickContent(step.highlight.content);
}

void LearnActions::runLessonTool() {
    const LessonPosition place = m_panel->position().value_or(LessonPosition{});
    if ((*place).tool == LessonTool::Play) {
        m_workspace.preview().stop();
        m_workspace.preview().play();
        return;
    }
    // A journey must start with an SMS-SUBMIT, but the lesson's later steps show other PDU types.
    const Message currentMessage = m_workspace.document().message();
    showJourneyOf(currentMessage.envelope.head.type() == PduType::Submit
                      ? currentMessage
                      : (*LessonPosition{place.lesson, 0}).message());
}

void LearnActions::showJourney() {
    MessageDocument& document = m_workspace.document();
    showJourneyOf(journeyInputOf(*document.upToDateSnapshot(), document.messageToSend()));
}

void LearnActions::showJourneyOf(journey::JourneyInput input) {
    JourneyDialog dialog(std::move(input), &m_window);
    connect(&dialog, &JourneyDialog::saveImageRequested, m_slideActions, &SlideActions::saveJourney);
    dialog.exec();
}

void LearnActions::setLargeType(bool large) {
    if (large)
        m_largeType.enable();
    else
        m_largeType.disable();
    m_workspace.editor().setMagnification(large ? LargeFontMode::kFactor : 1);
}

}  // namespace ems::ui
