#include "core/document/lessons/lesson_check.h"

#include "core/base/bytes/overloaded.h"
#include "core/document/lessons/exercise.h"
#include "core/document/lessons/markdown.h"
#include "core/document/steps/steps.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kStepUnsendable{"step-cannot-be-sent", Severity::Error, "",
                                      say("Problem", "The message cannot be sent. %1")};
constexpr ProblemKind kNoSuchField{"no-such-field", Severity::Error, "",
                                   say("Problem", "The message has no field “%1” at the given place.")};
constexpr ProblemKind kSelectionOutside{"selection-outside", Severity::Error, "",
                                        say("Problem", "The selection reaches past the end of the message.")};
constexpr ProblemKind kNothingToPlay{"nothing-to-play", Severity::Error, "",
                                     say("Problem", "There is a Play button, but the message has no sound.")};
constexpr ProblemKind kEmptyView{"empty-view", Severity::Error, "",
                                 say("Problem", "The view “%1” has nothing to show for this message.")};
constexpr ProblemKind kNoSuchViewStep{
    "no-such-view-step", Severity::Error, "",
    say("Problem", "The view is to start at its step %1, but its last is %2.")};
constexpr ProblemKind kOutdatedAnswer{"outdated-answer", Severity::Error, "",
                                      say("Problem", "The answer is given as %1, but the message gives %2.")};
constexpr ProblemKind kNoSelectedNumber{"outdated-answer", Severity::Error, "",
                                        say("Problem", "The selection is no field that holds a number.")};
constexpr ProblemKind kIncompleteChoice{
    "incomplete-exercise", Severity::Error, "",
    say("Problem", "The exercise needs at least two choices, of which one is the answer.")};
constexpr ProblemKind kNoAnswerField{"incomplete-exercise", Severity::Error, "",
                                     say("Problem", "The exercise names no field to find.")};
constexpr ProblemKind kNoQuestion{"incomplete-exercise", Severity::Error, "",
                                  say("Problem", "The exercise has no question.")};
constexpr ProblemKind kGoalMet{
    "goal-already-met", Severity::Error, "",
    say("Problem", "The message meets the goal before the learner has changed it.")};
constexpr ProblemKind kAnswerSelected{
    "answer-selected", Severity::Warning, "",
    say("Problem", "The step selects the very field that the learner is to find.")};
constexpr ProblemKind kPictureInText{
    "picture-in-text", Severity::Warning, "",
    say("Problem", "A lesson’s text loads no pictures; the description of each is shown in its place.")};

Problems checkNumberTask(const NumberTask& task, const MessageSnapshot& snapshot,
                         const std::optional<MessageSelection>& selection) {
    if (!task.quantity || !selection)
        return {};
    const auto measured = measureQuantity(*task.quantity, snapshot, *selection);
    if (measured == task.answer)
        return {};
    return {measured ? kOutdatedAnswer(task.answer, *measured) : kNoSelectedNumber()};
}

Problems checkExerciseTask(const ExerciseTask& task, const MessageSnapshot& snapshot,
                           const std::optional<MessageSelection>& selection) {
    const auto unless = [](bool works, Problem problem) {
        return works ? Problems{} : Problems{std::move(problem)};
    };
    return std::visit(
        Overloaded{[](const OpenTask&) { return Problems{}; },
                   [&](const NumberTask& number) { return checkNumberTask(number, snapshot, selection); },
                   [&](const ChoiceTask& choice) {
                       return unless(choice.choices.size() >= 2 && choice.answer < choice.choices.size(),
                                     kIncompleteChoice());
                   },
                   [&](const FieldTask& field) {
                       if (field.answer == FieldAddress{})
                           return Problems{kNoAnswerField()};
                       if (selection &&
                           judgeAnswer(task, {}, snapshot, *selection).kind == AnswerVerdict::Kind::Right)
                           return Problems{kAnswerSelected()};
                       return unless(findField(snapshot, field.answer).has_value(),
                                     kNoSuchField(field.answer.path));
                   },
                   [&](const GoalTask&) {
                       return unless(judgeAnswer(task, {}, snapshot, {}).kind != AnswerVerdict::Kind::Right,
                                     kGoalMet());
                   }},
        task);
}

Problems checkStepView(const StepPanes& panes, const MessageSnapshot& snapshot,
                       const MessageSelection& selection) {
    if (!panes.view || std::ranges::count(kSteppedViews, *panes.view) == 0)
        return {};
    const std::size_t count = stepCount(snapshot, *panes.view, selection);
    if (count == 0)
        return {kEmptyView(titleOf(*panes.view))};
    if (panes.viewStep && *panes.viewStep > count)
        return {kNoSuchViewStep(*panes.viewStep, count)};
    return {};
}

bool hasSoundToPlay(const MessageSnapshot& snapshot) {
    return std::ranges::any_of(objectsOf(snapshot.decoded->message.content),
                               [](const PlacedObject& each) { return isSound(each.object->media); });
}

}  // namespace

Problems checkLessonStep(const LessonStep& step, const MessageSnapshot& snapshot) {
    const auto error = std::ranges::find(snapshot.problems, Severity::Error, &Problem::severity);
    // To mend such a message may be just what the step asks for.
    const bool hasGoal = step.exercise && std::holds_alternative<GoalTask>(step.exercise->task);
    if (snapshot.arrivalOrder.empty() && error != snapshot.problems.end() && !hasGoal &&
        step.panes.view != ViewName::Problems)
        return {kStepUnsendable(error->cause)};
    Problems problems;
    const auto selection = resolveSelection(snapshot, step.selection);
    if (const auto* address = std::get_if<FieldAddress>(&step.selection); !selection)
        problems.push_back(address ? kNoSuchField(address->path) : kSelectionOutside());
    append(problems, checkStepView(step.panes, snapshot, selection.value_or(MessageSelection{})));
    if (step.button == StepButton::Play && !hasSoundToPlay(snapshot))
        problems.push_back(kNothingToPlay());
    QStringList texts{step.text};
    if (const auto& exercise = step.exercise) {
        if (exercise->question.trimmed().isEmpty())
            problems.push_back(kNoQuestion());
        append(problems, checkExerciseTask(exercise->task, snapshot, selection));
        texts << exercise->question << exercise->hint << exercise->feedback;
    }
    if (std::ranges::any_of(texts, hasMarkdownPicture))
        problems.push_back(kPictureInText());
    return problems;
}

Problems checkLesson(const Lesson& lesson) {
    Problems problems;
    SnapshotPtr snapshot;
    for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
        const LessonStep& step = lesson.steps[index];
        if (index == 0 || step.shown != lesson.steps[index - 1].shown)
            snapshot = step.shown.snapshot();
        for (Problem& problem : checkLessonStep(step, *snapshot))
            problems.push_back(inLessonStep(std::move(problem), index));
    }
    return problems;
}

}  // namespace ems::ui
