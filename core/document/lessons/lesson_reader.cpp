#include "core/document/lessons/lesson_file.h"
#include "core/document/lessons/lesson_words.h"
#include "core/io/json/document_parts.h"
#include "core/sms/wrappers/wrappers.h"

#include <limits>

namespace ems::ui {

namespace {

constexpr ProblemKind kNewerLessonFormat{
    "newer-format", Severity::Error, "",
    say("Problem", "The lesson has format %1, from a newer EMS Composer; this one reads format %2.")};
constexpr ProblemKind kLessonListLength{"list-length", Severity::Error, "",
                                        say("Problem", "The list must have from %1 to %2 entries.")};
constexpr ProblemKind kLessonTextTooLong{
    "text-too-long", Severity::Error, "",
    say("Problem", "The text is longer than the limit of %1 characters.")};

constexpr int kAnyLessonNumber = lesson_limits::kNumber;

QString limitedLessonText(JsonObjectReader& keys, std::string_view key, const std::string& utf8) {
    QString text = QString::fromStdString(utf8);
    if (std::cmp_less_equal(text.size(), lesson_limits::kTextLength))
        return text;
    keys.report(kLessonTextTooLong(lesson_limits::kTextLength), key);
    return {};
}

QString readLessonText(JsonObjectReader& keys, std::string_view key) {
    return limitedLessonText(keys, key, keys.text(key).value_or(""));
}

/// Null, and reported, if it is too long or too short.
const json::array* readLimitedList(JsonObjectReader& keys, std::string_view key, std::size_t least,
                                   std::size_t most) {
    const json::array* list = keys.list(key);
    if (!list || (list->size() >= least && list->size() <= most))
        return list;
    keys.report(kLessonListLength(least, most), key);
    return nullptr;
}

std::string pathOfEntry(const JsonObjectReader& keys, std::string_view key, std::size_t index) {
    return keys.pathOf(key) + '[' + std::to_string(index) + ']';
}

/// The file counts from 1.
std::optional<std::size_t> readIndex(JsonObjectReader& keys, std::string_view key) {
    return keys.number(key, 1, kAnyLessonNumber).transform([](int number) -> std::size_t {
        return number - 1;
    });
}

std::size_t readCount(JsonObjectReader& keys, std::string_view key) {
    return keys.number(key, 0, kAnyLessonNumber).value_or(0);
}

FieldAddress readFieldAddress(JsonObjectReader& keys) {
    return {.pdu = readIndex(keys, "pdu"),
            .path = readLessonText(keys, "field").toStdString(),
            .occurrence = readIndex(keys, "occurrence").value_or(0),
            .within = {readCount(keys, "bit"), readCount(keys, "bits"),
                       keys.flag("lowBitFirst").value_or(false) ? BitOrder::LowFirst : BitOrder::HighFirst}};
}

StepSelection readStepSelection(JsonObjectReader& step) {
    auto keys = step.object("select");
    if (!keys)
        return {};
    if (!keys->find("start") && !keys->find("length"))
        return readFieldAddress(*keys);
    const std::size_t start = readCount(*keys, "start");
    return ContentRange{start, start + keys->number("length", 0, kAnyLessonNumber).value_or(1)};
}

std::optional<EditablePdu> readLessonPdu(JsonObjectReader& keys) {
    EditablePdu pdu{.decodeOptions = {.smsc = keys.flag("smsc"),
                                      .type = keys.enumValue("type", names::kPduType),
                                      .direction = keys.flag("toHandset").transform([](bool toHandset) {
                                          return toHandset ? Direction::ToHandset : Direction::FromHandset;
                                      }),
                                      .rpError = keys.flag("rpError"),
                                      .dcs = keys.octetNumber("dcs"),
                                      .smppAlphabet = keys.enumValue("smppAlphabet", names::kSmppAlphabet)}};
    pdu.raw.metadata.page = octet(keys.number("page", 1, 15).value_or(1) - 1);
    if (const auto word = keys.text("wrapper")) {
        pdu.decodeOptions.wrapper = findWrapper(*word);
        if (!pdu.decodeOptions.wrapper)
            keys.reportExpected("wrapper", say("Problem", "the name of a wrapper")());
    }
    if (!keys.require("hex"))
        return std::nullopt;
    pdu.raw.octets =
        fromHex(readLessonText(keys, "hex").simplified().remove(u' ').toStdString()).value_or(Bytes{});
    if (!pdu.raw.octets.empty())
        return pdu;
    keys.reportExpected("hex", say("Problem", "pairs of hex digits")());
    return std::nullopt;
}

std::shared_ptr<const PduSequence> readLessonPdus(JsonObjectReader& step) {
    const json::array* list = readLimitedList(step, "pdus", 1, lesson_limits::kPdusOfStep);
    PduSequence pdus;
    for (std::size_t index = 0; list && index < list->size(); ++index) {
        JsonObjectReader keys((*list)[index], pathOfEntry(step, "pdus", index), step.problems());
        if (auto pdu = readLessonPdu(keys))
            pdus.push_back(std::move(*pdu));
    }
    return pdus.empty() ? nullptr : std::make_shared<const PduSequence>(std::move(pdus));
}

/// A message with an error is left empty, and one that is not given is that of the step before.
StepMessage readStepMessage(JsonObjectReader& step, const StepMessage& before) {
    if (!step.find("message") && !step.find("pdus"))
        return before;
    StepMessage shown{.message = nullptr, .pdus = readLessonPdus(step)};
    if (auto keys = step.object("message")) {
        const std::size_t known = step.problems().size();
        ParsedDocument document;
        // Without a folder, a message that names a file is refused.
        readMessage(*keys, {}, document);
        if (!hasError(std::span(step.problems()).subspan(known)))
            shown.message = std::make_shared<const Message>(std::move(document.message));
    }
    return shown.message || shown.pdus ? shown : StepMessage{};
}

StepPanes readStepPanes(JsonObjectReader& step) {
    const std::size_t view = step.enumValue("view", names::kStepView).value_or(0);
    return {.view = view < kViewWords.size() ? std::optional(static_cast<ViewName>(view)) : std::nullopt,
            .viewStep = step.number("viewStep", 1, kAnyLessonNumber),
            .editor = step.flag("showEditor").value_or(false),
            .segments = step.flag("showSegments").value_or(false),
            .octets = step.flag("showOctets").value_or(false)};
}

ChoiceTask readChoiceTask(JsonObjectReader& keys) {
    ChoiceTask task{.answer = keys.number("answer", 1, lesson_limits::kChoices).value_or(1) - 1};
    if (const json::array* list = readLimitedList(keys, "choices", 0, lesson_limits::kChoices)) {
        for (const json::value& choice : *list) {
            if (!choice.is_string())
                keys.reportExpected("choices", say("Problem", "text in quotes")());
            else
                task.choices << limitedLessonText(keys, "choices", std::string(choice.get_string()));
        }
    }
    return task;
}

GoalTask readGoalTask(JsonObjectReader& keys) {
    GoalTask goal{.maxSegments = keys.number("maxSegments", 1, limits::kSegments),
                  .alphabet = keys.enumValue("alphabet", names::kAlphabet),
                  .valid = keys.flag("valid").value_or(false),
                  .contains = readLessonText(keys, "contains")};
    if (auto field = keys.object("has")) {
        goal.field = readFieldAddress(*field);
        goal.least = field->number("least", 0, kAnyLessonNumber);
        goal.most = field->number("most", 0, kAnyLessonNumber);
    }
    return goal;
}

ExerciseTask readExerciseTask(JsonObjectReader& keys) {
    const auto type = keys.require("type") ? keys.enumValue("type", names::kTask) : std::nullopt;
    if (!type)
        keys.ignoreRemainingKeys();
    const std::string_view word = names::kTask(type.value_or(0));
    if (word == "goal")
        return readGoalTask(keys);
    if (word == "open" || !keys.require("answer"))
        return OpenTask{};
    if (word == "choice")
        return readChoiceTask(keys);
    if (word == "number")
        return NumberTask{keys.number("answer", -kAnyLessonNumber, kAnyLessonNumber).value_or(0),
                          keys.enumValue("counts", names::kQuantity)};
    auto answer = keys.object("answer");
    return FieldTask{answer ? readFieldAddress(*answer) : FieldAddress{}};
}

/// An exercise with an error is kept as an open one, so that no learner is judged by a wrong answer.
std::optional<Exercise> readExercise(JsonObjectReader& step) {
    auto keys = step.object("exercise");
    if (!keys)
        return std::nullopt;
    const std::size_t known = step.problems().size();
    Exercise exercise{.task = readExerciseTask(*keys)};
    if (hasError(std::span(step.problems()).subspan(known)))
        exercise.task = OpenTask{};
    exercise.question = readLessonText(*keys, "question");
    exercise.hint = readLessonText(*keys, "hint");
    exercise.feedback = readLessonText(*keys, "feedback");
    return exercise;
}

LessonStep readLessonStep(JsonObjectReader&& keys, const StepMessage& before) {
    return {.text = readLessonText(keys, "text"),
            .shown = readStepMessage(keys, before),
            .selection = readStepSelection(keys),
            .panes = readStepPanes(keys),
            .button = keys.enumValue("button", names::kStepButton).value_or(StepButton::None),
            .exercise = readExercise(keys)};
}

Lesson readLessonKeys(JsonObjectReader& keys) {
    const int format = keys.number("format", 1, std::numeric_limits<int>::max()).value_or(kLessonFormat);
    if (format > kLessonFormat)
        keys.report(kNewerLessonFormat(format, kLessonFormat), "format");
    if (format > kLessonFormat || !keys.require("steps")) {
        keys.ignoreRemainingKeys();
        return {};
    }
    keys.find("$schema");
    Lesson lesson{.title = readLessonText(keys, "title")};
    const json::array* steps = readLimitedList(keys, "steps", 1, lesson_limits::kSteps);
    Problems& problems = keys.problems();
    for (std::size_t index = 0; steps && index < steps->size(); ++index) {
        const std::size_t known = problems.size();
        lesson.steps.push_back(readLessonStep({(*steps)[index], pathOfEntry(keys, "steps", index), problems},
                                              index == 0 ? StepMessage{} : lesson.steps.back().shown));
        for (Problem& problem : std::span(problems).subspan(known))
            problem = inLessonStep(std::move(problem), index);
    }
    return lesson;
}

}  // namespace

ParsedLesson readLesson(std::string_view utf8) {
    ParsedLesson parsed;
    if (const auto root = parseJson(utf8)) {
        JsonObjectReader keys(*root, {}, parsed.problems);
        parsed.lesson = readLessonKeys(keys);
    } else {
        parsed.problems.push_back(root.error());
    }
    return parsed;
}

}  // namespace ems::ui
