#include "core/base/bytes/overloaded.h"
#include "core/document/lessons/lesson_file.h"
#include "core/document/lessons/lesson_words.h"
#include "core/io/json/document_parts.h"
#include "core/sms/wrappers/wrappers.h"

namespace ems::ui {

namespace {

void putLessonText(JsonWriter& out, std::string_view key, const QString& text) {
    out.putUnlessDefault(key, text.toStdString());
}

void putFieldAddress(JsonWriter& out, const FieldAddress& address) {
    if (address.pdu)
        out.put("pdu", *address.pdu + 1);
    out.putUnlessDefault("field", address.path);
    out.putUnlessDefault("occurrence", address.occurrence + 1, 1UZ);
    out.putUnlessDefault("bit", address.within.bit);
    out.putUnlessDefault("bits", address.within.bits);
    out.putUnlessDefault("lowBitFirst", address.within.order == BitOrder::LowFirst);
}

void putStepSelection(JsonWriter& out, const StepSelection& selection) {
    if (std::holds_alternative<std::monostate>(selection))
        return;
    const auto object = out.key("select").object();
    if (const auto* range = std::get_if<ContentRange>(&selection)) {
        out.put("start", range->begin);
        out.put("length", range->end - range->begin);
    } else {
        putFieldAddress(out, std::get<FieldAddress>(selection));
    }
}

void putLessonPdu(JsonWriter& out, const EditablePdu& pdu) {
    const DecodeOptions& options = pdu.decodeOptions;
    const CaptureMetadata& captured = pdu.raw.metadata;
    out.put("hex", toHex(pdu.raw.octets));
    out.putIfSet("smsc", options.smsc);
    out.putIfSet("type", options.type.transform(names::kPduType));
    if (const auto direction = options.direction ? options.direction : captured.direction)
        out.put("toHandset", direction == Direction::ToHandset);
    out.putIfSet("rpError", options.rpError);
    out.putIfSet("dcs", options.dcs);
    if (const Wrapper wrapper = options.wrapper.value_or(captured.wrapper); wrapper != Wrapper::None)
        out.put("wrapper", wordOf(wrapper));
    out.putUnlessDefault("page", captured.page + 1, 1);
    out.putIfSet("smppAlphabet", options.smppAlphabet.transform(names::kSmppAlphabet));
}

void putStepMessage(JsonWriter& out, const StepMessage& shown) {
    if (shown.message) {
        const auto object = out.key("message").object();
        putMessage(out, *shown.message);
    }
    if (shown.pdus)
        out.putObjects("pdus", *shown.pdus, [&out](const EditablePdu& pdu) { putLessonPdu(out, pdu); });
}

void putGoalTask(JsonWriter& out, const GoalTask& goal) {
    out.putIfSet("maxSegments", goal.maxSegments);
    out.putIfSet("alphabet", goal.alphabet.transform(names::kAlphabet));
    out.putUnlessDefault("valid", goal.valid);
    putLessonText(out, "contains", goal.contains);
    if (!goal.field)
        return;
    const auto object = out.key("has").object();
    putFieldAddress(out, *goal.field);
    out.putIfSet("least", goal.least);
    out.putIfSet("most", goal.most);
}

void putExercise(JsonWriter& out, const Exercise& exercise) {
    const auto object = out.key("exercise").object();
    out.put("type", names::kTask(exercise.task.index()));
    out.put("question", exercise.question.toStdString());
    std::visit(Overloaded{[](const OpenTask&) {},
                          [&out](const NumberTask& task) {
                              out.put("answer", task.answer);
                              out.putIfSet("counts", task.quantity.transform(names::kQuantity));
                          },
                          [&out](const ChoiceTask& task) {
                              out.put("answer", task.answer + 1);
                              const auto list = out.key("choices").list();
                              for (const QString& choice : task.choices)
                                  out.value(choice.toStdString());
                          },
                          [&out](const FieldTask& task) {
                              const auto answer = out.key("answer").object();
                              putFieldAddress(out, task.answer);
                          },
                          [&out](const GoalTask& goal) { putGoalTask(out, goal); }},
               exercise.task);
    putLessonText(out, "hint", exercise.hint);
    putLessonText(out, "feedback", exercise.feedback);
}

void putLessonStep(JsonWriter& out, const LessonStep& step, const LessonStep* before) {
    putLessonText(out, "text", step.text);
    putStepSelection(out, step.selection);
    out.put("view", step.panes.view ? wordOf(*step.panes.view) : names::kStepViewWords.back());
    out.putIfSet("viewStep", step.panes.viewStep);
    out.putUnlessDefault("showEditor", step.panes.editor);
    out.putUnlessDefault("showSegments", step.panes.segments);
    out.putUnlessDefault("showOctets", step.panes.octets);
    if (step.button != StepButton::None)
        out.put("button", names::kStepButton(step.button));
    if (step.exercise)
        putExercise(out, *step.exercise);
    if (!before || before->shown != step.shown)
        putStepMessage(out, step.shown);
}

}  // namespace

std::string writeLesson(const Lesson& lesson) {
    return prettyJson(jsonObject([&lesson](JsonWriter& out) {
        out.put("format", kLessonFormat);
        out.put("title", lesson.title.toStdString());
        const LessonStep* before = nullptr;
        out.putObjects("steps", lesson.steps, [&](const LessonStep& step) {
            putLessonStep(out, step, std::exchange(before, &step));
        });
    }));
}

}  // namespace ems::ui
