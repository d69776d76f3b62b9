#include "app/composer/actions/learn_commands.h"

#include "app/composer/actions/file_commands.h"
#include "app/composer/actions/open_commands.h"
#include "app/composer/actions/slide_commands.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/learn/packing/packing_view.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/journey/journey_dialog.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QTabWidget>

#include <utility>

namespace ems::ui {

namespace {

/// A narrower window has no room for a larger handset beside a lesson.
constexpr int kWidthForLargerHandset = 1600;

constexpr ProblemKind kLearnersEditsReplaced{
    "lesson-replaced-edits", Severity::Note, "",
    say("Problem", "This step has replaced your changes. Undo brings them back.")};

}  // namespace

LearnCommands::LearnCommands(QMainWindow& window, Workspace& workspace, FileCommands& files,
                             OpenCommands& opening)
    : QObject(&workspace), m_window(window), m_workspace(workspace), m_files(files), m_opening(opening),
      m_slides(new SlideCommands(workspace, files)) {
    connect(&files, &FileCommands::titleChanged, this, [this] { m_staged.reset(); });
}

void LearnCommands::addTo(QMenu& menu) {
    addLessonActions(menu);
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("Pac&king View"), "", Qt::Key_F4, [this] { showPacking().setFocus(); }));
    menu.addSeparator();
    QAction* large =
        menu.addAction(tr("Presentation &Mode"), Qt::Key_F11, this, &LearnCommands::setLargeType);
    large->setCheckable(true);
    m_slides->addTo(*menu.addMenu(tr("&Save View as Picture")),
                    [this]() -> QWidget& { return showPacking().figure(); });
}

void LearnCommands::addLessonActions(QMenu& menu) {
    m_showLessons = makeAction(this, tr("&Lessons"), "", Qt::Key_F1, [this] { toggleLessons(); });
    m_showLessons->setCheckable(true);
    m_stepActions = {
        makeAction(this, tr("&Next Step"), "", tr("Alt+PgDown"), [this] { m_panel->goOn(); }),
        makeAction(this, tr("&Previous Step"), "", tr("Alt+PgUp"), [this] { m_panel->goBack(); })};
    for (QAction* action : std::as_const(m_stepActions))
        action->setEnabled(false);
    menu.addAction(m_showLessons);
    menu.addActions(m_stepActions);
}

void LearnCommands::makePanel() {
    m_panel = new LessonPanel;
    m_dock = new QDockWidget(&m_window);
    m_dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
    m_dock->setTitleBarWidget(new QWidget);
    m_dock->toggleViewAction()->setVisible(false);
    m_dock->setWidget(m_panel);
    m_window.addDockWidget(Qt::LeftDockWidgetArea, m_dock);
    m_workspace.addPane(m_panel);
    connect(m_panel, &LessonPanel::stepWanted, this, &LearnCommands::stage);
    connect(m_panel, &LessonPanel::aidWanted, this, &LearnCommands::giveAid);
    connect(m_panel, &LessonPanel::closeWanted, m_showLessons, &QAction::trigger);
}

void LearnCommands::toggleLessons() {
    if (!m_dock)
        makePanel();
    const bool shown = m_showLessons->isChecked();
    m_dock->setVisible(shown);
    for (QAction* action : std::as_const(m_stepActions))
        action->setEnabled(shown);
    m_staged.reset();
    if (shown)
        m_panel->showList();
    else
        m_workspace.editor().setFocus();
}

void LearnCommands::stage(LessonPlace place) {
    if (!putInWindow(place))
        return;
    m_staged = place.lesson;
    m_panel->showStep(place);
    letArrive((*place).arrivals);
    light(*place);
    m_workspace.editor().setFocus();
}

/// A lesson starts as a file opens, with the question about unsaved work. Its later steps ask nothing: they
/// keep the learner's changes in the history.
bool LearnCommands::putInWindow(LessonPlace place) {
    const Message message = (*place).message();
    const std::optional<LessonPlace>& before = m_panel->place();
    if (!before || m_staged != place.lesson)
        return m_opening.startWith(message, translated(lessons()[place.lesson].title));
    Composition& composition = m_workspace.composition();
    const bool byHand = composition.hasUnsavedHandEdits();
    const bool typed = m_workspace.editor().document()->isModified();
    const bool replaces = byHand || (typed && composition.message() != (**before).message());
    if (typed || byHand) {
        composition.discardHandEdits();
        composition.change(message);
        m_workspace.editor().document()->setModified(true);
    } else {
        composition.load(message);
    }
    m_workspace.notices().tell(replaces ? Problems{kLearnersEditsReplaced()} : Problems{});
    return true;
}

void LearnCommands::letArrive(const std::vector<std::size_t>& arrivals) {
    if (arrivals.empty())
        return;
    Composition& composition = m_workspace.composition();
    const Wire sent = wireOf(*composition.currentPresentation());
    Wire arrived;
    for (const std::size_t segment : arrivals)
        arrived.push_back(sent[segment]);
    composition.editByHand(std::move(arrived));
    // The lesson's own edit is nothing to ask about.
    composition.markSaved(composition.currentPresentation()->wire);
    m_files.checkModified();
}

void LearnCommands::light(const LessonStep& step) {
    const PresentationPtr shown = m_workspace.composition().currentPresentation();
    if (step.aid == LessonAid::Packing)
        showPacking();
    else if (step.aid == LessonAid::Problems)
        m_workspace.showProblems();
    else
        m_workspace.showFields();
    if (const auto bits = bitsOf(step.spot, *shown))
        m_workspace.selection().pickBits(*bits);
    else
        m_workspace.selection().pickContent(step.spot.content);
}

void LearnCommands::giveAid() {
    const LessonPlace place = m_panel->place().value_or(LessonPlace{});
    if ((*place).aid == LessonAid::Play) {
        m_workspace.preview().stop();
        m_workspace.preview().play();
        return;
    }
    // Only an SMS-SUBMIT can set out, and the lesson's later steps show what it turns into.
    const Message live = m_workspace.composition().message();
    showJourney(live.envelope.head.type() == PduType::Submit ? live
                                                             : (*LessonPlace{place.lesson, 0}).message());
}

void LearnCommands::showJourney(Message message) {
    JourneyDialog dialog(std::move(message), &m_window);
    connect(&dialog, &JourneyDialog::pictureWanted, m_slides, &SlideCommands::saveJourney);
    dialog.exec();
}

PackingView& LearnCommands::showPacking() {
    SharedSelection& selection = m_workspace.selection();
    if (!m_packing) {
        m_packing = new PackingView;
        m_workspace.inspector().addTab(m_packing, tr("Packing"));
        const auto follow = [this, &selection] {
            m_packing->follow(m_workspace.composition().presentation(), selection.current());
        };
        connect(&selection, &SharedSelection::changed, m_packing, follow);
        connect(m_packing, &PackingView::picked, &selection, &SharedSelection::pickBits);
        follow();
    }
    m_workspace.inspector().setCurrentWidget(m_packing);
    return *m_packing;
}

void LearnCommands::setLargeType(bool large) {
    if (large)
        m_largeType.switchOn();
    else
        m_largeType.switchOff();
    m_workspace.editor().setMagnification(large ? LargeType::kFactor : 1);
    const int zoom = large && m_window.width() >= kWidthForLargerHandset ? 1 : 0;
    m_workspace.preview().zoomBy(zoom - std::exchange(m_addedZoom, zoom));
    // The panel grows with its minimum, but would not shrink again.
    if (m_dock)
        QMetaObject::invokeMethod(
            this, [this] { m_window.resizeDocks({m_dock}, {m_panel->sizeHint().width()}, Qt::Horizontal); },
            Qt::QueuedConnection);
}

}  // namespace ems::ui
