#include "app/composer/actions/lesson_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/lesson_authoring.h"
#include "app/composer/lesson_presenter.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/document/lessons/lesson_check.h"
#include "core/document/lessons/lesson_file.h"
#include "core/document/lessons/worksheet.h"
#include "core/platform/files/files.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QMenu>

#include <utility>

namespace ems::ui {

namespace {

/// Whether the learner is to type into the message.
bool asksForTyping(const LessonStep& step) {
    return step.panes.editor && step.exercise &&
           (std::holds_alternative<GoalTask>(step.exercise->task) ||
            std::holds_alternative<OpenTask>(step.exercise->task));
}

std::pair<ParsedLesson, KnownFile> readAndCheckLesson(const QString& path) {
    const auto contents = readFile(path);
    if (!contents)
        return {{.problems = {contents.error()}}, {}};
    ParsedLesson parsed = parseLesson(*contents, path);
    // Saving would lose what could not be read, so Save then asks for a name.
    const QByteArray fingerprint = parsed.problems.empty() ? fingerprintOf(asBytes(*contents)) : QByteArray();
    for (Problem& problem : checkLesson(parsed.lesson))
        parsed.problems.push_back(inFile(std::move(problem), path));
    return {std::move(parsed), KnownFile{QFileInfo(path).absoluteFilePath(), fingerprint}};
}

}  // namespace

LessonActions::LessonActions(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_presenter(new LessonPresenter(workspace)) {
    connect(&workspace.document(), &MessageDocument::lessonChosen, this, &LessonActions::open);
}

void LessonActions::addTo(QMenu& menu) {
    m_showLessons = makeAction(this, tr("&Lessons"), "", Qt::Key_F12, [this] { toggleLessons(); });
    m_showLessons->setCheckable(true);
    menu.addAction(m_showLessons);
    addStepActions(menu);
    menu.addSeparator();
    addFileActions(menu);
    for (QAction* action : m_stepActions + m_writingActions)
        action->setEnabled(false);
    connect(&m_workspace.panes(), &PaneArea::arranged, this, &LessonActions::updateActions);
}

/// A presenter's clicker sends Page Down and Page Up.
void LessonActions::addStepActions(QMenu& menu) {
    using Keys = QList<QKeySequence>;
    m_stepActions = {makeAction(this, tr("&Next Step"), "", Keys{Qt::Key_PageDown, tr("Alt+PgDown")},
                                [this] { turnStep(1); }),
                     makeAction(this, tr("&Previous Step"), "", Keys{Qt::Key_PageUp, tr("Alt+PgUp")},
                                [this] { turnStep(-1); }),
                     makeAction(this, tr("C&heck Answer"), "", tr("Alt+Return"), [this] { checkAnswer(); })};
    menu.addActions(m_stepActions);
}

void LessonActions::addFileActions(QMenu& menu) {
    menu.addAction(makeAction(this, tr("&Open Lesson…"), "", {}, [this] { chooseAndOpen(); }));
    QMenu* write = menu.addMenu(tr("W&rite a Lesson"));
    write->addAction(makeAction(this, tr("&New Lesson"), "", {}, [this] { edit({}, 0); }));
    QAction* editShown = makeAction(this, tr("&Edit This Lesson"), "", {}, [this] { editCurrent(); });
    m_writingActions = {
        makeAction(this, tr("&Add Step"), "", tr("Alt+Ins"), [this] { m_authoring->editor().addStep(); }),
        makeAction(this, tr("&Save Lesson"), "", {}, [this] { m_authoring->save(); }),
        makeAction(this, tr("Sa&ve Lesson As…"), "", {}, [this] { m_authoring->saveAs(); })};
    write->addAction(editShown);
    write->addActions(m_writingActions);
    const QList worksheets{makeAction(this, tr("With &Blanks…"), "", {}, [this] { saveWorksheet(false); }),
                           makeAction(this, tr("With &Answers…"), "", {}, [this] { saveWorksheet(true); })};
    menu.addMenu(tr("&Worksheet as PDF"))->addActions(worksheets);
    m_stepActions << editShown << worksheets;
}

void LessonActions::createPanel() {
    m_panel = new LessonPanel(std::bind_front(&LessonPresenter::judge, m_presenter));
    m_workspace.panes().pane(PaneId::Lessons).setContent(m_panel);
    connect(m_panel, &LessonPanel::stepRequested, this, &LessonActions::goToStep);
    connect(m_panel, &LessonPanel::openRequested, this, &LessonActions::chooseAndOpen);
    connect(m_panel, &LessonPanel::newRequested, this, [this] { edit({}, 0); });
    connect(m_panel, &LessonPanel::editRequested, this, &LessonActions::editCurrent);
    connect(&m_panel->stepPage(), &LessonStepPage::buttonClicked, this, &LessonActions::pressStepButton);
}

/// The lessons come with the Teach layout, and leave with it.
void LessonActions::showPanel() {
    PaneArea& panes = m_workspace.panes();
    if (panes.isShown(PaneId::Lessons))
        return;
    if (panes.currentLayout() != Layout::Teach)
        m_layoutBeforeLessons = panes.currentLayout();
    panes.setCurrentLayout(Layout::Teach);
    panes.setShown(PaneId::Lessons, true);
}

void LessonActions::toggleLessons() {
    PaneArea& panes = m_workspace.panes();
    if (!panes.isShown(PaneId::Lessons)) {
        showPanel();
        if (m_authoring)
            m_panel->setFocus();
        else
            m_panel->showList();
        return;
    }
    if (panes.currentLayout() == Layout::Teach)
        panes.setCurrentLayout(m_layoutBeforeLessons);
    panes.setShown(PaneId::Lessons, false);
    m_workspace.editor().setFocus();
}

/// A lesson goes on while another pane is maximised.
void LessonActions::updateActions() {
    const PaneArea& panes = m_workspace.panes();
    const bool shown = panes.isShown(PaneId::Lessons);
    if (shown && !m_panel)
        createPanel();
    m_showLessons->setChecked(shown);
    for (QAction* action : std::as_const(m_writingActions))
        action->setEnabled(m_authoring != nullptr);
    if (panes.hasMaximizedPane())
        return;
    for (QAction* action : std::as_const(m_stepActions))
        action->setEnabled(shown);
    if (!shown)
        m_presenter->releaseMessage();
}

void LessonActions::chooseAndOpen() {
    const QString filter = filterFor(tr("Lessons"), {QStringLiteral("json")});
    if (const QString path = askFileToOpen(&m_workspace, tr("Open Lesson"), filter); !path.isEmpty())
        open(path);
}

void LessonActions::open(const QString& path) {
    m_workspace.document().editInBackground(
        [path] { return readAndCheckLesson(path); },
        [this, request = ++m_openRequest](std::pair<ParsedLesson, KnownFile> read) {
            if (request == m_openRequest)
                start(std::move(read.first), read.second);
        });
}

void LessonActions::start(ParsedLesson parsed, const KnownFile& file) {
    if (!parsed.lesson.steps.empty()) {
        if (!maybeSave())
            return;
        delete std::exchange(m_authoring, nullptr);
        preferences::addRecentFile(file.path);
        showPanel();
        updateActions();
        goToStep({m_panel->addLesson({std::move(parsed.lesson), file}), 0});
    }
    if (!parsed.problems.empty())
        m_workspace.notices().showProblems(std::move(parsed.problems));
}

void LessonActions::goToStep(LessonPosition position) {
    const std::optional<LessonPosition> before = m_panel->position();
    if (!before || before->lesson != position.lesson)
        m_presenter->releaseMessage();
    // A copy, since a lesson may be opened while a question is on show.
    const LessonStep step = m_panel->stepAt(position);
    if (!m_presenter->loadMessage(step.shown, m_panel->lessons()[position.lesson].lesson.title))
        return;
    m_panel->showStep(position);
    m_presenter->showPanes(step.panes);
    m_presenter->showSelection(step);
    if (asksForTyping(step))
        m_presenter->prepareForTyping();
    else
        m_panel->stepPage().takeFocus();
}

void LessonActions::turnStep(int offset) {
    if (m_authoring)
        m_authoring->editor().turnStep(offset);
    else if (offset > 0)
        m_panel->goForward();
    else
        m_panel->goBack();
}

void LessonActions::checkAnswer() {
    const LessonStepPage& page = m_authoring ? m_authoring->editor().preview() : m_panel->stepPage();
    if (page.isVisible() && page.exercise())
        page.exercise()->check();
}

void LessonActions::pressStepButton(StepButton button) {
    if (button == StepButton::Play) {
        m_workspace.preview().stop();
        m_workspace.preview().play();
        return;
    }
    // A journey must start with an SMS-SUBMIT, but a lesson's later steps may show other types of PDU.
    Message message = m_workspace.document().message();
    for (const LessonStep& step : currentLesson().steps)
        if (message.envelope.head.type() != PduType::Submit && step.shown.message)
            message = *step.shown.message;
    Q_EMIT journeyRequested(message);
}

bool LessonActions::maybeSave() {
    return !m_authoring || m_authoring->maybeSave();
}

void LessonActions::edit(const ListedLesson& listed, std::size_t step) {
    if (!maybeSave())
        return;
    delete std::exchange(m_authoring, nullptr);
    showPanel();
    m_authoring = new LessonAuthoring(listed, step, m_workspace, *m_presenter, this);
    LessonEditor& editor = m_authoring->editor();
    // Queued, since it destroys the button that was clicked.
    connect(&editor, &LessonEditor::closeRequested, this, &LessonActions::finishEditing,
            Qt::QueuedConnection);
    connect(&editor.preview(), &LessonStepPage::buttonClicked, this, &LessonActions::pressStepButton);
    m_panel->showEditor(&editor);
    updateActions();
    m_authoring->showCurrentStep();
}

void LessonActions::editCurrent() {
    if (m_authoring)
        return;
    if (!m_panel->position())
        m_presenter->releaseMessage();
    edit(m_panel->currentLesson(), m_panel->position().value_or(LessonPosition{}).step);
}

void LessonActions::finishEditing() {
    if (!m_authoring || !maybeSave())
        return;
    const std::optional<ListedLesson> saved = m_authoring->saved();
    m_panel->showList();
    delete std::exchange(m_authoring, nullptr);
    updateActions();
    if (saved)
        m_panel->addLesson(*saved);
    else
        m_panel->showList();
}

const Lesson& LessonActions::currentLesson() {
    return m_authoring ? m_authoring->editor().lesson() : m_panel->currentLesson().lesson;
}

void LessonActions::saveWorksheet(bool withAnswers) {
    const Lesson lesson = currentLesson();
    const QString name = lessonFileName(lesson);
    const QString path =
        askFileToSave(&m_workspace, tr("Save Worksheet"), withAnswers ? tr("%1 (answers)").arg(name) : name,
                      {QStringLiteral("pdf")});
    if (path.isEmpty())
        return;
    const auto write = [lesson, path, withAnswers]() -> Result<Problems> {
        const auto pdf = worksheetPdf(lesson, WorksheetAnswers{withAnswers});
        if (!pdf)
            return fail(pdf.error());
        if (const auto written = writeFile(path, *pdf); !written)
            return fail(written.error());
        return checkLesson(lesson);
    };
    const auto report = [this](const Result<Problems>& outcome) {
        Q_EMIT m_workspace.statusMessage(outcome ? tr("The worksheet is saved.") : QString());
        m_workspace.notices().showProblems(outcome ? *outcome : Problems{outcome.error()});
    };
    runInBackground(this, write, report, writerPool());
}

}  // namespace ems::ui
