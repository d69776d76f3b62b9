#include "widgets/learn/lessons/lesson_editor.h"

#include "core/document/lessons/lesson_check.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QTabWidget>

namespace ems::ui {

namespace {

constexpr int kStepCheckDelayMs = 400;
constexpr int kStepListRows = 5;

QString firstWordsOf(const LessonStep& step) {
    static const QRegularExpression markup(QStringLiteral("[*`#]"));
    constexpr qsizetype kMostCharacters = 100;
    const QString& text = step.text.isEmpty() && step.exercise ? step.exercise->question : step.text;
    return text.left(kMostCharacters).remove(markup).simplified();
}

}  // namespace

LessonEditor::LessonEditor(Lesson lesson, std::size_t step, Window window, QWidget* parent)
    : QWidget(parent), m_draft{std::move(lesson), step}, m_window(std::move(window)),
      m_forms(m_context, {[this]() -> const LessonStep& { return currentStep(); },
                          std::bind_front(&LessonEditor::changeStep, this), m_window.selectedField}),
      m_preview(new LessonStepPage(m_window.judge)), m_problems(plainLabel()) {
    setAccessibleName(tr("Lesson editor"));
    QLabel* guide =
        plainLabel(tr("Set up a message, a selection and a view in the window. Then press Add Step, "
                      "and write the step’s text."));
    guide->setAlignment(Qt::AlignTop);
    m_problems->setObjectName("stepProblems");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 0, 2);
    column->addWidget(makeTitleField());
    column->addWidget(makeStepList());
    column->addLayout(makeStepButtons());
    column->addWidget(guide, 1);
    column->addWidget(makeTabs(), 1);
    column->addWidget(m_problems);
    column->addLayout(makeFooter());
    m_context.showWhen(guide, [this] { return m_draft.lesson.steps.empty(); });
    m_context.showWhen(m_tabs, [this] { return !m_draft.lesson.steps.empty(); });
    m_problems->hide();
    for (QWidget* child : findChildren<QWidget*>())
        child->installEventFilter(this);
    m_checkTimer.setSingleShot(true);
    m_checkTimer.setInterval(kStepCheckDelayMs);
    connect(&m_checkTimer, &QTimer::timeout, this, &LessonEditor::checkStep);
    connect(&m_history, &QUndoStack::indexChanged, this, [this] { m_context.refresh(); });
    showDraft(m_draft);
}

const LessonStep& LessonEditor::currentStep() const {
    static const LessonStep none;
    return m_draft.lesson.steps.empty() ? none : m_draft.lesson.steps[m_draft.current];
}

QWidget* LessonEditor::makeTitleField() {
    auto* title = new QLineEdit;
    title->setObjectName("lessonTitle");
    title->setAccessibleName(tr("Title of the lesson"));
    title->setPlaceholderText(title->accessibleName());
    title->setMaxLength(lesson_limits::kTextLength);
    setFocusProxy(title);
    return m_context.bindText(title, {[this] { return m_draft.lesson.title; },
                                      [this](const QString& text) {
                                          Draft draft = m_draft;
                                          draft.lesson.title = text;
                                          record(tr("Type Title"), std::move(draft), UndoMerge::Continuous);
                                      }});
}

QWidget* LessonEditor::makeStepList() {
    m_list = new QListWidget;
    m_list->setObjectName("lessonSteps");
    m_list->setAccessibleName(tr("Steps"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(kStepListRows * (fontMetrics().height() + 2));
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            chooseStep(row);
    });
    return m_list;
}

QLayout* LessonEditor::makeStepButtons() {
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    const auto add = [&](QAbstractButton* button, auto act, std::function<bool()> enabled) {
        connect(button, &QAbstractButton::clicked, this, act);
        m_context.onRefresh(button,
                            [button, enabled = std::move(enabled)] { button->setEnabled(enabled()); });
        row->addWidget(button);
        return button;
    };
    const std::vector<LessonStep>& steps = m_draft.lesson.steps;
    const auto hasSteps = [&steps] { return !steps.empty(); };
    add(lessonButton(tr("Add Step")), &LessonEditor::addStep, [&steps] {
        return steps.size() < lesson_limits::kSteps;
    })->setToolTip(tr("Add the window’s message, selection and view as a new step"));
    add(lessonButton(tr("Update")), &LessonEditor::updateStep, hasSteps)
        ->setToolTip(tr("Give this step the window’s message, selection and view"));
    row->addStretch();
    add(
        toolButton("move-up", tr("Move the step up")), [this] { moveStep(m_draft.current - 1); },
        [this] { return m_draft.current > 0; });
    add(
        toolButton("move-down", tr("Move the step down")), [this] { moveStep(m_draft.current + 1); },
        [this, &steps] { return m_draft.current + 1 < steps.size(); });
    add(toolButton("bin", tr("Delete the step")), &LessonEditor::removeStep, hasSteps);
    return row;
}

QWidget* LessonEditor::makeTabs() {
    m_tabs = new QTabWidget;
    m_tabs->setAccessibleName(tr("Parts of the step"));
    m_tabs->addTab(m_forms.makeTextPage(), tr("Text"));
    m_tabs->addTab(m_forms.makeViewPage(), tr("View"));
    m_tabs->addTab(m_forms.makeExercisePage(), tr("Exercise"));
    m_tabs->addTab(m_preview, tr("Preview"));
    const auto showPreview = [this] {
        if (m_tabs->currentWidget() == m_preview)
            m_preview->showStep(currentStep());
    };
    connect(m_tabs, &QTabWidget::currentChanged, this, showPreview);
    m_context.onRefresh(m_preview, showPreview);
    return m_tabs;
}

QLayout* LessonEditor::makeFooter() {
    QToolButton* undo = toolButton("undo", tr("Undo"));
    QToolButton* redo = toolButton("redo", tr("Redo"));
    QPushButton* save = lessonButton(tr("Save"));
    QPushButton* close = lessonButton(tr("Done"));
    connect(undo, &QToolButton::clicked, &m_history, &QUndoStack::undo);
    connect(redo, &QToolButton::clicked, &m_history, &QUndoStack::redo);
    connect(save, &QPushButton::clicked, this, &LessonEditor::saveRequested);
    connect(close, &QPushButton::clicked, this, &LessonEditor::closeRequested);
    m_context.onRefresh(save, [this, undo, redo, save] {
        undo->setEnabled(m_history.canUndo());
        undo->setToolTip(tr("Undo %1").arg(m_history.undoText()));
        redo->setEnabled(m_history.canRedo());
        redo->setToolTip(tr("Redo %1").arg(m_history.redoText()));
        save->setEnabled(!m_draft.lesson.steps.empty());
    });
    auto* row = new QHBoxLayout;
    row->addWidget(undo);
    row->addWidget(redo);
    row->addStretch();
    row->addWidget(save);
    row->addWidget(close);
    return row;
}

void LessonEditor::record(const QString& undoText, Draft draft, UndoMerge merge) {
    m_history.record(
        undoText, Draft(m_draft), std::move(draft), [this](const Draft& now) { showDraft(now); }, merge);
}

void LessonEditor::changeStep(const QString& undoText, LessonStep step, UndoMerge merge) {
    if (m_draft.lesson.steps.empty())
        return;
    Draft draft = m_draft;
    draft.lesson.steps[draft.current] = std::move(step);
    record(undoText, std::move(draft), merge);
}

void LessonEditor::addStep() {
    Draft draft = m_draft;
    std::vector<LessonStep>& steps = draft.lesson.steps;
    if (steps.size() >= lesson_limits::kSteps)
        return;
    draft.current = steps.empty() ? 0 : draft.current + 1;
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(draft.current), m_window.capture());
    const QScopedValueRollback capturing(m_capturing, true);
    record(tr("Add Step"), std::move(draft));
    m_tabs->setCurrentIndex(0);
    m_tabs->currentWidget()->setFocus();
}

void LessonEditor::updateStep() {
    LessonStep step = currentStep();
    const LessonStep captured = m_window.capture();
    step.shown = captured.shown;
    step.selection = captured.selection;
    const bool withEditor = std::exchange(step.panes, captured.panes).editor;
    step.panes.editor = withEditor;
    const QScopedValueRollback capturing(m_capturing, true);
    changeStep(tr("Update Step"), std::move(step), UndoMerge::Separate);
}

void LessonEditor::removeStep() {
    Draft draft = m_draft;
    std::vector<LessonStep>& steps = draft.lesson.steps;
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(draft.current));
    draft.current = std::min(draft.current, std::max(steps.size(), 1UZ) - 1);
    record(tr("Delete Step"), std::move(draft));
}

void LessonEditor::moveStep(std::size_t to) {
    if (to >= m_draft.lesson.steps.size())
        return;
    Draft draft = m_draft;
    std::swap(draft.lesson.steps[draft.current], draft.lesson.steps[to]);
    draft.current = to;
    record(tr("Move Step"), std::move(draft));
}

void LessonEditor::turnStep(int offset) {
    if (const int row = m_list->currentRow() + offset; row >= 0 && row < m_list->count())
        m_list->setCurrentRow(row);
}

void LessonEditor::chooseStep(std::size_t index) {
    m_history.endStep();
    m_draft.current = index;
    m_context.refresh();
    m_checkTimer.start();
    Q_EMIT stepChosen();
}

void LessonEditor::showDraft(const Draft& draft) {
    const LessonStep before = currentStep();
    m_draft = draft;
    showStepList();
    m_context.refresh();
    m_checkTimer.start();
    const LessonStep& now = currentStep();
    if (m_capturing || m_draft.lesson.steps.empty())
        return;
    if (now.shown != before.shown || now.selection != before.selection)
        Q_EMIT stepChosen();
    else if (now.panes != before.panes)
        Q_EMIT panesChanged();
}

void LessonEditor::showStepList() {
    const QSignalBlocker blocker(m_list);
    const std::vector<LessonStep>& steps = m_draft.lesson.steps;
    while (std::cmp_greater(m_list->count(), steps.size()))
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; std::cmp_less(row, steps.size()); ++row) {
        if (row == m_list->count())
            m_list->addItem(QString());
        m_list->item(row)->setText(QStringLiteral("%1. %2").arg(row + 1).arg(firstWordsOf(steps[row])));
    }
    m_list->setCurrentRow(static_cast<int>(m_draft.current));
}

void LessonEditor::checkStep() {
    const auto check = [step = currentStep()] { return checkLessonStep(step, *step.shown.snapshot()); };
    runInBackground(this, check, [this, request = ++m_checkRequest](const Problems& problems) {
        if (request != m_checkRequest)
            return;
        m_problems->setText(problems.empty() ? QString()
                                             : QStringLiteral("⚠ ") + translated(problems.front().cause));
        m_problems->setVisible(!problems.empty());
    });
}

/// While the focus is in the editor, the keys for undoing and saving belong to the lesson.
bool LessonEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn)
        m_history.endStep();
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool inList = watched == m_list && m_list->count() > 0;
    std::function<void()> act;
    if (key->matches(QKeySequence::Undo))
        act = [this] { m_history.undo(); };
    else if (key->matches(QKeySequence::Redo) || key->keyCombination() == (Qt::CTRL | Qt::Key_Y))
        act = [this] { m_history.redo(); };
    else if (key->matches(QKeySequence::Save))
        act = [this] { Q_EMIT saveRequested(); };
    else if (inList && key->matches(QKeySequence::Delete))
        act = [this] { removeStep(); };
    else if (inList && key->keyCombination() == (Qt::CTRL | Qt::Key_Up))
        act = [this] { moveStep(m_draft.current - 1); };
    else if (inList && key->keyCombination() == (Qt::CTRL | Qt::Key_Down))
        act = [this] { moveStep(m_draft.current + 1); };
    if (!act)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        act();
    return true;
}

}  // namespace ems::ui
