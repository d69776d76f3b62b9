#pragma once

#include "app/composer/layout/presets.h"
#include "widgets/learn/lessons/lesson_panel.h"

#include <QObject>

class QMenu;

namespace ems::ui {

class LessonAuthoring;
class LessonPresenter;
class Workspace;
struct ParsedLesson;

/// Opens lessons and turns their steps. The panel is made on first use.
class LessonActions : public QObject {
    Q_OBJECT

public:
    explicit LessonActions(Workspace& workspace);

    void addTo(QMenu& menu);

    /// Asks about a lesson that is being written. Returns false if it must not be discarded.
    bool maybeSave();

Q_SIGNALS:
    void journeyRequested(const ems::Message& message);

private:
    void addStepActions(QMenu& menu);
    void addFileActions(QMenu& menu);
    void createPanel();
    void showPanel();
    void toggleLessons();
    void updateActions();

    void chooseAndOpen();
    void open(const QString& path);
    void start(ParsedLesson parsed, const KnownFile& file);
    void goToStep(LessonPosition position);
    void turnStep(int offset);
    void checkAnswer();
    void pressStepButton(StepButton button);

    void edit(const ListedLesson& listed, std::size_t step);
    void editCurrent();
    void finishEditing();
    const Lesson& currentLesson();
    void saveWorksheet(bool withAnswers);

    Workspace& m_workspace;
    LessonPresenter* m_presenter;
    LessonPanel* m_panel = nullptr;
    LessonAuthoring* m_authoring = nullptr;  ///< Null unless a lesson is being written.
    Layout m_layoutBeforeLessons = Layout::Compose;
    int m_openRequest = 0;
    QAction* m_showLessons = nullptr;
    QList<QAction*> m_stepActions;     ///< Enabled while the panel is shown.
    QList<QAction*> m_writingActions;  ///< Enabled while a lesson is being written.
};

}  // namespace ems::ui
