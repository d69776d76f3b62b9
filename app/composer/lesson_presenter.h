#pragma once

#include "core/document/lessons/exercise.h"

#include <QObject>

namespace ems::ui {

class Workspace;

/// Puts a lesson's step into the workspace, and makes a step of what the workspace shows.
class LessonPresenter : public QObject {
    Q_OBJECT

public:
    explicit LessonPresenter(Workspace& workspace);

    /// The first step asks about unsaved work, as opening a file does, and returns false if the user keeps
    /// it. Later steps do not ask, because the user's changes remain in the undo history.
    bool loadMessage(const StepMessage& shown, const QString& title);
    void showPanes(const StepPanes& panes);
    /// The selection, and then the view, which follows it.
    void showSelection(const LessonStep& step);
    /// Gives the editor the focus without its selection, which the first key would replace.
    void prepareForTyping();

    /// The message in the window is that of a step from now on, unless it has a file of its own.
    void adoptMessage(const StepMessage& shown);
    /// It belongs to the user from now on, and no step may change it without asking.
    void releaseMessage() { m_loaded.reset(); }
    /// A message that the lesson holds is no unsaved work.
    void markSavedIfIn(const Lesson& lesson);

    LessonStep capture();
    std::optional<FieldAddress> selectedField();
    AnswerVerdict judge(const ExerciseTask& task, const LearnerAnswer& answer);

private:
    StepMessage currentMessage();
    void replaceUndoably(const StepMessage& shown);
    void applyPdus(const PduSequence& pdus);

    Workspace& m_workspace;
    /// What the last step put into the window. Reset when the message is saved or replaced.
    std::optional<StepMessage> m_loaded;
};

}  // namespace ems::ui
