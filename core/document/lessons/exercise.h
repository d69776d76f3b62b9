#pragma once

#include "core/document/lessons/lesson.h"

/// Checks a learner's answers.
namespace ems::ui {

struct AnswerVerdict {
    enum class Kind : std::uint8_t { Right, Wrong, NoAnswer };

    Kind kind = Kind::NoAnswer;
    Phrase reason;  ///< Empty if the answer is right.
};

/// What the learner has typed and chosen. A field and a goal are judged by the message and its selection.
struct LearnerAnswer {
    QString number;
    std::optional<int> choice;
};

AnswerVerdict judgeAnswer(const ExerciseTask& task, const LearnerAnswer& answer,
                          const MessageSnapshot& snapshot, const MessageSelection& selection);

/// Nothing if the selection has no such quantity.
std::optional<std::int64_t> measureQuantity(LessonQuantity quantity, const MessageSnapshot& snapshot,
                                            const MessageSelection& selection);

/// Such as "TP-DCS: Data coding scheme", or else the path.
QString nameOfField(const MessageSnapshot& snapshot, const FieldAddress& address);

}  // namespace ems::ui
