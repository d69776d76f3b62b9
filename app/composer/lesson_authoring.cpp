#include "app/composer/lesson_authoring.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/lesson_presenter.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/document/lessons/lesson_check.h"
#include "core/document/lessons/lesson_file.h"
#include "core/platform/files/files.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QApplication>
#include <QEventLoop>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace ems::ui {

namespace {

struct SavedLessonFile {
    KnownFile file;
    Problems problems;  ///< Of steps that do not work yet.
};

/// Refuses a lesson that is past a limit, since it would not open again.
Result<SavedLessonFile> writeLessonFile(const Lesson& lesson, const KnownFile& target) {
    const std::string text = writeLesson(lesson);
    if (text.size() > limits::kFileBytes)
        return fail(problem::kFileTooLarge(limits::kFileBytes >> 20));
    for (const Problem& problem : readLesson(text).problems)
        if (problem.severity == Severity::Error)
            return fail(problem);
    auto file = replaceFile(target, asBytes(std::string_view(text)));
    if (!file)
        return fail(file.error());
    return SavedLessonFile{std::move(*file), checkLesson(lesson)};
}

}  // namespace

QString lessonFileName(const Lesson& lesson) {
    static const QRegularExpression unusable(QStringLiteral(R"([/\\:*?"<>|.\x00-\x1F])"));
    constexpr qsizetype kMostCharacters = 60;
    const QString name =
        lesson.title.left(kMostCharacters).replace(unusable, QStringLiteral(" ")).simplified();
    return name.isEmpty() ? LessonAuthoring::tr("Untitled") : name;
}

LessonAuthoring::LessonAuthoring(const ListedLesson& listed, std::size_t step, Workspace& workspace,
                                 LessonPresenter& presenter, QObject* parent)
    : QObject(parent), m_workspace(workspace), m_presenter(presenter),
      m_editor(new LessonEditor(listed.lesson, step,
                                {std::bind_front(&LessonPresenter::capture, &presenter),
                                 std::bind_front(&LessonPresenter::selectedField, &presenter),
                                 std::bind_front(&LessonPresenter::judge, &presenter)})),
      m_file(listed.file) {
    connect(m_editor, &LessonEditor::stepChosen, this, &LessonAuthoring::showCurrentStep);
    connect(m_editor, &LessonEditor::panesChanged, this, [this] {
        showPanes();
        if (const StepPanes& panes = m_editor->currentStep().panes; panes.view)
            m_workspace.showView(*panes.view, panes.viewStep);
    });
    connect(m_editor, &LessonEditor::saveRequested, this, &LessonAuthoring::save);
}

LessonAuthoring::~LessonAuthoring() {
    delete m_editor;
}

/// The teacher always needs the message's editor, to set up the next step.
void LessonAuthoring::showPanes() {
    StepPanes panes = m_editor->currentStep().panes;
    panes.editor = true;
    m_presenter.showPanes(panes);
}

void LessonAuthoring::showCurrentStep() {
    const QPointer focus = QApplication::focusWidget();
    const Lesson& lesson = m_editor->lesson();
    showPanes();
    if (!lesson.steps.empty()) {
        m_presenter.markSavedIfIn(lesson);
        if (m_presenter.loadMessage(m_editor->currentStep().shown, lessonFileName(lesson)))
            m_presenter.showSelection(m_editor->currentStep());
    }
    if (focus)
        focus->setFocus();
}

bool LessonAuthoring::save() {
    return m_file.fingerprint.isEmpty() ? saveAs() : saveTo(m_file);
}

bool LessonAuthoring::saveAs() {
    if (m_editor->lesson().steps.empty()) {
        Q_EMIT m_workspace.statusMessage(tr("Add a step before you save the lesson."));
        return false;
    }
    const QString path = askFileToSave(&m_workspace, tr("Save Lesson"), lessonFileName(m_editor->lesson()),
                                       {QStringLiteral("lesson.json")});
    return !path.isEmpty() && saveTo({path, {}});
}

/// The window is painted meanwhile, but takes no input, since the caller may be about to close it.
bool LessonAuthoring::saveTo(const KnownFile& target) {
    const Lesson lesson = m_editor->lesson();
    Result<SavedLessonFile> outcome;
    QEventLoop waiting;
    m_workspace.document().suspendBackgroundEdits();
    runInBackground(
        &waiting, [lesson, target] { return writeLessonFile(lesson, target); },
        [&](Result<SavedLessonFile> result) {
            outcome = std::move(result);
            waiting.quit();
        },
        writerPool());
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
    m_workspace.document().resumeBackgroundEdits();
    m_workspace.notices().showProblems(outcome ? outcome->problems : Problems{outcome.error()});
    if (!outcome)
        return outcome.error().id == kChangedOnDisk.id && saveAs();
    m_file = outcome->file;
    m_saved = {lesson, m_file};
    m_editor->history().setClean();
    m_presenter.markSavedIfIn(lesson);
    preferences::addRecentFile(m_file.path);
    Q_EMIT m_workspace.statusMessage(tr("Saved the lesson as “%1”.").arg(QFileInfo(m_file.path).fileName()));
    return true;
}

bool LessonAuthoring::maybeSave() {
    const Lesson& lesson = m_editor->lesson();
    if (m_editor->history().isClean() || lesson == Lesson{})
        return true;
    QMessageBox box(QMessageBox::Question, tr("Unsaved Changes"),
                    tr("Save the changes to the lesson “%1” first?").arg(lessonFileName(lesson)),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_workspace);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Save)->setText(tr("&Save"));
    box.button(QMessageBox::Discard)->setText(tr("&Discard"));
    box.setDefaultButton(QMessageBox::Save);
    const int button = box.exec();
    return button == QMessageBox::Discard || (button == QMessageBox::Save && save());
}

}  // namespace ems::ui
