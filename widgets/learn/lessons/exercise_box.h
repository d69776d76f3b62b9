#pragma once

#include "core/document/lessons/exercise.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ems::ui {

/// Judges an answer by the message and the selection that the window has now.
using AnswerJudge = std::function<AnswerVerdict(const ExerciseTask&, const LearnerAnswer&)>;

/// One exercise: its question, a way to answer, the hint and the verdict.
class ExerciseBox : public QWidget {
    Q_OBJECT

public:
    ExerciseBox(Exercise exercise, AnswerJudge judge, QWidget* parent = nullptr);

    /// Null unless the answer is typed.
    QLineEdit* numberField() const { return m_number; }
    void check();

Q_SIGNALS:
    /// The hint or a verdict has appeared at the bottom.
    void grown();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void addChoices(const ChoiceTask& task, QBoxLayout& column);
    QLayout* makeButtons();
    void showVerdict(const AnswerVerdict& verdict);

    Exercise m_exercise;
    AnswerJudge m_judge;
    std::optional<AnswerVerdict::Kind> m_result;
    QLineEdit* m_number = nullptr;
    QButtonGroup* m_choices;
    QPushButton* m_hintButton = nullptr;
    QLabel* m_hint;
    QLabel* m_verdict;
};

/// A wrapping label for the Markdown of a lesson.
QLabel* lessonTextLabel(const QString& markdown = {});

/// A button that leaves the focus, and so the selection, where it is.
QPushButton* lessonButton(const QString& text);

}  // namespace ems::ui
