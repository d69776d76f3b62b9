#pragma once

#include "core/document/lessons/step_selection.h"
#include "core/document/snapshot/view_name.h"

#include <QString>

/// A lesson, as in a file NAME.lesson.json (docs/lessons.md). Its texts are Markdown, apart from the title
/// and the choices.
namespace ems::ui {

namespace lesson_limits {
constexpr std::size_t kSteps = 500;
constexpr std::size_t kTextLength = 20'000;
constexpr std::size_t kChoices = 26;
constexpr std::size_t kPdusOfStep = 1000;
constexpr int kNumber = 999'999'999;
}  // namespace lesson_limits

/// Something to try or to discuss, which is not checked.
struct OpenTask {
    bool operator==(const OpenTask&) const = default;
};

/// What the answer to a question counts in the step's message.
enum class LessonQuantity : std::uint8_t {
    Segments,
    Characters,
    SelectedBits,
    SelectedOctets,
    SelectedValue
};

struct NumberTask {
    int answer = 0;
    std::optional<LessonQuantity> quantity;  ///< With it, checkLesson() finds an answer that is out of date.
    bool operator==(const NumberTask&) const = default;
};

struct ChoiceTask {
    QStringList choices;
    int answer = 0;  ///< An index.
    bool operator==(const ChoiceTask&) const = default;
};

struct FieldTask {
    FieldAddress answer;
    bool operator==(const FieldTask&) const = default;
};

/// The learner changes the message until all of these hold.
struct GoalTask {
    std::optional<int> maxSegments;
    std::optional<Alphabet> alphabet;
    bool valid = false;  ///< No error and no warning.
    QString contains;
    std::optional<FieldAddress> field;  ///< It must exist, and hold at least `least` and at most `most`.
    std::optional<int> least;
    std::optional<int> most;
    bool operator==(const GoalTask&) const = default;
};

using ExerciseTask = std::variant<OpenTask, NumberTask, ChoiceTask, FieldTask, GoalTask>;

struct Exercise {
    ExerciseTask task;
    QString question;
    QString hint;
    QString feedback;  ///< Shown after the right answer, and printed with the answers.
    bool operator==(const Exercise&) const = default;
};

/// At least one of the two is set. With both, the PDUs are hand edits of the message.
struct StepMessage {
    std::shared_ptr<const Message> message = std::make_shared<const Message>();
    std::shared_ptr<const PduSequence> pdus;

    SnapshotPtr snapshot() const;
    /// Compares the values, and of PDUs their octets.
    bool operator==(const StepMessage& other) const;
};

/// What a step shows beside the lesson and the handset.
struct StepPanes {
    std::optional<ViewName> view = ViewName::Fields;  ///< The page of the inspector.
    std::optional<std::size_t> viewStep;              ///< From 1. Without it the view follows the selection.
    bool editor = false;
    bool segments = false;
    bool octets = false;
    bool operator==(const StepPanes&) const = default;
};

enum class StepButton : std::uint8_t { None, Play, Journey };

struct LessonStep {
    QString text;
    StepMessage shown;
    StepSelection selection;
    StepPanes panes;
    StepButton button = StepButton::None;
    std::optional<Exercise> exercise;
    bool operator==(const LessonStep&) const = default;
};

struct Lesson {
    QString title;
    std::vector<LessonStep> steps;
    bool operator==(const Lesson&) const = default;
};

/// Names the step, given by its index, in the problem's cause.
Problem inLessonStep(Problem problem, std::size_t step);

}  // namespace ems::ui
