#pragma once

#include "widgets/learn/lessons/step_forms.h"
#include "widgets/learn/lessons/step_page.h"

#include <QTimer>

class QListWidget;
class QTabWidget;

namespace ems::ui {

/// Edits a lesson. It is no dialog, since the teacher sets up each step in the window beside it.
class LessonEditor : public QWidget {
    Q_OBJECT

public:
    /// What the editor needs from the window.
    struct Window {
        std::function<LessonStep()> capture;  ///< The message, the selection and the view.
        std::function<std::optional<FieldAddress>()> selectedField;
        AnswerJudge judge;
    };

    LessonEditor(Lesson lesson, std::size_t step, Window window, QWidget* parent = nullptr);

    const Lesson& lesson() const { return m_draft.lesson; }
    /// An empty one while the lesson has no steps.
    const LessonStep& currentStep() const;
    std::size_t currentIndex() const { return m_draft.current; }
    EditHistory& history() { return m_history; }
    LessonStepPage& preview() const { return *m_preview; }

    /// Adds what the window shows after the current step.
    void addStep();
    /// Goes to the step that is `offset` away, if there is one.
    void turnStep(int offset);

Q_SIGNALS:
    /// The window should show the current step's message, selection and view.
    void stepChosen();
    void panesChanged();
    void saveRequested();
    void closeRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Draft {
        Lesson lesson;
        std::size_t current = 0;

        bool hasSameContent(const Draft& other) const { return lesson == other.lesson; }
    };

    QWidget* makeTitleField();
    QWidget* makeStepList();
    QLayout* makeStepButtons();
    QWidget* makeTabs();
    QLayout* makeFooter();

    void record(const QString& undoText, Draft draft, UndoMerge merge = UndoMerge::Separate);
    void changeStep(const QString& undoText, LessonStep step, UndoMerge merge);
    void updateStep();
    void removeStep();
    void moveStep(std::size_t to);
    void chooseStep(std::size_t index);
    void showDraft(const Draft& draft);
    void showStepList();
    void checkStep();

    Draft m_draft;
    Window m_window;
    EditHistory m_history;
    FormContext m_context;
    LessonStepForms m_forms;
    QTimer m_checkTimer;
    int m_checkRequest = 0;
    bool m_capturing = false;  ///< The window shows the new step already.
    QListWidget* m_list = nullptr;
    QTabWidget* m_tabs = nullptr;
    LessonStepPage* m_preview;
    QLabel* m_problems;
};

}  // namespace ems::ui
