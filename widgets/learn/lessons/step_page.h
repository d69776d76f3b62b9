#pragma once

#include "widgets/learn/lessons/exercise_box.h"

#include <QScrollArea>

namespace ems::ui {

/// What a learner reads of one step: its text, its button and its exercise.
class LessonStepPage : public QScrollArea {
    Q_OBJECT

public:
    explicit LessonStepPage(AnswerJudge judge, QWidget* parent = nullptr);

    void showStep(const LessonStep& step);
    /// Null if the step has none.
    ExerciseBox* exercise() const { return m_exercise; }
    /// The field for the answer, or else the text.
    void takeFocus();

Q_SIGNALS:
    void buttonClicked(ems::ui::StepButton button);

private:
    void scrollToEnd();

    AnswerJudge m_judge;
    StepButton m_buttonKind = StepButton::None;
    QBoxLayout* m_column;
    QLabel* m_text;
    QPushButton* m_button;
    ExerciseBox* m_exercise = nullptr;
};

}  // namespace ems::ui
