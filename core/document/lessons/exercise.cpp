#include "core/document/lessons/exercise.h"

#include "core/base/bytes/overloaded.h"
#include "core/platform/translation/field_text.h"

#include <QLocale>

#include <algorithm>

namespace ems::ui {

namespace {

AnswerVerdict rightAnswer() {
    return {AnswerVerdict::Kind::Right, {}};
}

AnswerVerdict wrongAnswer(Phrase reason) {
    return {AnswerVerdict::Kind::Wrong, std::move(reason)};
}

AnswerVerdict noAnswer(Phrase reason) {
    return {AnswerVerdict::Kind::NoAnswer, std::move(reason)};
}

/// In decimal as the user's language writes it, or in hex after "0x".
std::optional<qlonglong> parseLearnersNumber(QString text) {
    text = text.simplified().remove(u' ');
    bool valid = false;
    const qlonglong number = text.startsWith(u"0x", Qt::CaseInsensitive) ? text.toLongLong(&valid, 16)
                                                                         : QLocale().toLongLong(text, &valid);
    return valid ? std::optional(number) : std::nullopt;
}

AnswerVerdict judgeNumber(const NumberTask& task, const QString& typed) {
    const auto number = parseLearnersNumber(typed);
    if (!number)
        return noAnswer(say("Exercise", "Type a whole number, such as 42, or 0x2A in hex.")());
    if (*number == task.answer)
        return rightAnswer();
    return wrongAnswer(*number < task.answer ? say("Exercise", "The answer is more than %1.")(*number)
                                             : say("Exercise", "The answer is less than %1.")(*number));
}

AnswerVerdict judgeChoice(const ChoiceTask& task, std::optional<int> choice) {
    if (!choice)
        return noAnswer(say("Exercise", "Choose an answer first.")());
    return *choice == task.answer ? rightAnswer() : wrongAnswer(say("Exercise", "Try another answer.")());
}

/// Any bits within the field count, but not a larger field around it.
AnswerVerdict judgeField(const FieldTask& task, const MessageSnapshot& snapshot,
                         const std::optional<PartBits>& picked) {
    if (!picked)
        return noAnswer(say("Exercise", "Click a field or an octet first.")());
    FieldAddress inPickedPdu = task.answer;
    inPickedPdu.pdu = snapshot.positionOf(picked->part);
    const auto wanted = findField(snapshot, inPickedPdu);
    if (wanted && wanted->place.bits.overlaps(picked->bits)) {
        for (std::size_t index = picked->bits.firstOctet(); index < picked->bits.endOctet(); ++index)
            if ((picked->bits.maskIn(index) & ~wanted->place.bits.maskIn(index)) != 0)
                return wrongAnswer(say("Exercise", "It is within your selection. Select less.")());
        return task.answer.pdu && task.answer.pdu != inPickedPdu.pdu
                   ? wrongAnswer(say("Exercise", "Look in another segment.")())
                   : rightAnswer();
    }
    const Field* field = fieldAt(snapshot.pdu(picked->part).fields, picked->bits);
    return wrongAnswer(field ? say("Exercise", "You have selected “%1”.")(labelOf(*field).toStdString())
                             : say("Exercise", "Try another answer.")());
}

std::optional<std::int64_t> numberInField(const Field* field) {
    const auto* number = field ? std::get_if<std::int64_t>(&field->value) : nullptr;
    return number ? std::optional(*number) : std::nullopt;
}

AnswerVerdict judgeGoalField(const GoalTask& goal, const FieldAddress& address,
                             const MessageSnapshot& snapshot) {
    const auto found = findField(snapshot, address);
    const std::string name = nameOfField(snapshot, address).toStdString();
    const auto number = found ? numberInField(found->field) : std::nullopt;
    if (!found || (!number && (goal.least || goal.most)))
        return wrongAnswer(say("Exercise", "The message lacks the field that the exercise asks for.")());
    if (number && (*number < goal.least.value_or(*number) || *number > goal.most.value_or(*number)))
        return wrongAnswer(say("Exercise", "The field “%1” holds %2.")(name, *number));
    return rightAnswer();
}

AnswerVerdict judgeGoal(const GoalTask& goal, const MessageSnapshot& snapshot) {
    const DecodedMessage& decoded = *snapshot.decoded;
    const auto fault = std::ranges::find_if(
        snapshot.problems, [](const Problem& each) { return each.severity != Severity::Note; });
    if (fault != snapshot.problems.end() && (goal.valid || !decoded.readable()))
        return wrongAnswer(fault->cause);
    if (!QString::fromStdU16String(plainText(decoded.message.content)).contains(goal.contains))
        return wrongAnswer(say("Exercise", "The text must contain “%1”.")(goal.contains.toStdString()));
    if (goal.maxSegments && std::cmp_greater(decoded.totalParts, *goal.maxSegments))
        return wrongAnswer(sayN("Exercise", "The message still takes %n segment(s).")(decoded.totalParts));
    if (goal.alphabet && decoded.alphabet != *goal.alphabet)
        return wrongAnswer(say("Exercise", "The text is still coded in %1.")(nameOf(decoded.alphabet)));
    return goal.field ? judgeGoalField(goal, *goal.field, snapshot) : rightAnswer();
}

}  // namespace

AnswerVerdict judgeAnswer(const ExerciseTask& task, const LearnerAnswer& answer,
                          const MessageSnapshot& snapshot, const MessageSelection& selection) {
    return std::visit(
        Overloaded{[](const OpenTask&) { return noAnswer({}); },
                   [&](const NumberTask& number) { return judgeNumber(number, answer.number); },
                   [&](const ChoiceTask& choice) { return judgeChoice(choice, answer.choice); },
                   [&](const FieldTask& field) { return judgeField(field, snapshot, selection.focus); },
                   [&](const GoalTask& goal) { return judgeGoal(goal, snapshot); }},
        task);
}

std::optional<std::int64_t> measureQuantity(LessonQuantity quantity, const MessageSnapshot& snapshot,
                                            const MessageSelection& selection) {
    std::size_t bits = 0;
    for (const PartBits& place : selection.bits)
        bits += place.bits.bits;
    switch (quantity) {
    case LessonQuantity::Segments: return snapshot.decoded->totalParts;
    case LessonQuantity::Characters:
        return QString::fromStdU16String(plainText(snapshot.decoded->message.content)).toUcs4().size();
    case LessonQuantity::SelectedBits: return bits;
    case LessonQuantity::SelectedOctets: return octetsFor(bits);
    case LessonQuantity::SelectedValue: break;
    }
    return selection.focus
               ? numberInField(fieldAt(snapshot.pdu(selection.focus->part).fields, selection.focus->bits))
               : std::nullopt;
}

QString nameOfField(const MessageSnapshot& snapshot, const FieldAddress& address) {
    const auto found = findField(snapshot, address);
    return found && found->field ? labelOf(*found->field) : QString::fromStdString(address.path);
}

}  // namespace ems::ui
