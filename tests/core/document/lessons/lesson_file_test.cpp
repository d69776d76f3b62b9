#include "core/document/lessons/lesson_check.h"
#include "core/document/lessons/lesson_file.h"
#include "core/document/lessons/markdown.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string kHelloStep = R"("message": {"content": [{"type": "text", "text": "hello"}]})";

std::vector<std::string> idsFromStep(const std::string& keys) {
    ParsedLesson parsed = readLesson(R"({"steps": [{)" + kHelloStep + "}, {" + keys + "}]}");
    append(parsed.problems, checkLesson(parsed.lesson));
    std::vector<std::string> ids;
    for (const Problem& problem : parsed.problems) {
        EXPECT_THAT(toEnglish(problem.cause), testing::StartsWith("Step 2: "));
        ids.emplace_back(problem.id);
    }
    return ids;
}

TEST(LessonFile, FormatOneKeepsItsMeaning) {
    const ParsedLesson parsed = readLesson(R"({"format": 1, "title": "T", "steps": [
        {"text": "a", "select": {"start": 1, "length": 2}, "view": "packing", "viewStep": 3, "showEditor": true, )" +
                                           kHelloStep + R"(},
        {"select": {"pdu": 2, "field": "UDH/IEI", "occurrence": 3, "bit": 1, "bits": 7, "lowBitFirst": true},
         "view": "none", "showOctets": true, "button": "journey",
         "exercise": {"type": "choice", "question": "q", "choices": ["x", "y"], "answer": 2, "hint": "h", "feedback": "f"}},
        {"pdus": [{"hex": "00 00", "smsc": false, "type": "deliver-report", "rpError": false}], "showSegments": true,
         "exercise": {"type": "goal", "question": "g", "maxSegments": 2, "alphabet": "ucs2", "valid": true,
                      "contains": "c", "has": {"field": "TP-UDL", "least": 1, "most": 9}}}]})");
    ASSERT_TRUE(parsed.problems.empty());
    const std::vector<LessonStep>& steps = parsed.lesson.steps;
    ASSERT_EQ(steps.size(), 3);
    EXPECT_EQ(steps[0].selection, StepSelection(ContentRange{1, 3}));
    EXPECT_EQ(steps[0].panes, (StepPanes{ViewName::Packing, 3, true, false, false}));
    EXPECT_EQ(plainText(steps[1].shown.message->content), u"hello");
    EXPECT_EQ(steps[1].selection, StepSelection(FieldAddress{1, "UDH/IEI", 2, {1, 7, BitOrder::LowFirst}}));
    EXPECT_EQ(steps[1].panes, (StepPanes{{}, {}, false, false, true}));
    EXPECT_EQ(steps[1].exercise, (Exercise{ChoiceTask{{"x", "y"}, 1}, "q", "h", "f"}));
    EXPECT_EQ(steps[2].shown.message, nullptr);
    EXPECT_EQ(steps[2].shown.snapshot()->pdu(0).type, PduType::DeliverReport);
    EXPECT_EQ(steps[2].exercise.value().task,
              ExerciseTask(GoalTask{2, Alphabet::Ucs2, true, "c", FieldAddress{.path = "TP-UDL"}, 1, 9}));
    EXPECT_EQ(readLesson(writeLesson(parsed.lesson)).lesson, parsed.lesson);
}

TEST(LessonFile, StepsInAnyOrderAreWrittenWithTheirOwnMessages) {
    std::mt19937 random(21);
    for (Lesson lesson : builtInLessons()) {
        std::ranges::shuffle(lesson.steps, random);
        const ParsedLesson again = readLesson(writeLesson(lesson));
        EXPECT_TRUE(again.problems.empty());
        EXPECT_TRUE(again.lesson == lesson) << lesson.title.toStdString();
    }
}

TEST(LessonFile, WhatCannotBeUsedHasNoSteps) {
    std::string tooMany = R"({"steps": [{})";
    for (std::size_t step = 0; step < lesson_limits::kSteps; ++step)
        tooMany += ",{}";
    for (const auto& [text, id] : {std::pair<std::string, std::string>("{", "not-json"),
                                   {R"({"format": 2, "steps": [{"new": 1}]})", "newer-format"},
                                   {R"({"content": []})", "missing-key"},
                                   {tooMany + "]}", "list-length"}}) {
        const ParsedLesson parsed = readLesson(text);
        EXPECT_TRUE(parsed.lesson.steps.empty());
        ASSERT_EQ(parsed.problems.size(), 1) << id;
        EXPECT_EQ(parsed.problems[0].id, id);
    }
}

TEST(LessonFile, AnExerciseWithASlipJudgesNobodyAndLeavesTheRest) {
    const ParsedLesson parsed = readLesson(
        R"({"steps": [{"text": "a", "exercise": {"type": "number", "question": "q", "answer": "two"}}, {"text": "b"}]})");
    ASSERT_EQ(parsed.lesson.steps.size(), 2);
    EXPECT_EQ(parsed.lesson.steps[0].exercise, (Exercise{OpenTask{}, "q", {}, {}}));
    EXPECT_EQ(parsed.problems.at(0).place.key, "steps[0].exercise.answer");
}

TEST(LessonFile, AMessageCannotNameAFile) {
    const ParsedLesson parsed = readLesson(
        R"({"steps": [{"message": {"content": [{"type": "picture", "file": ":/icons/add.svg"}]}}]})");
    EXPECT_TRUE(hasError(parsed.problems));
    EXPECT_TRUE(parsed.lesson.steps.at(0).shown.message->content.empty());
}

TEST(LessonCheck, NamesTheStepThatDoesNotWork) {
    const auto exercise = [](const std::string& keys) {
        return R"("exercise": {"question": "?", )" + keys + '}';
    };
    for (const auto& [keys, id] : std::vector<std::pair<std::string, std::string>>{
             {R"("select": {"field": "UDH"})", "no-such-field"},
             {R"("select": {"field": "TP-UDL", "pdu": 2})", "no-such-field"},
             {R"("select": {"field": "TP-UDL", "bit": 4, "bits": 5})", "no-such-field"},
             {R"("select": {"start": 5})", "selection-outside"},
             {R"("button": "play")", "nothing-to-play"},
             {R"("view": "drawing")", "empty-view"},
             {R"("view": "packing", "viewStep": 99)", "no-such-view-step"},
             {R"j("text": "![a](b.png)")j", "picture-in-text"},
             {R"("message": {"options": {"alphabet": "gsm7"}, "content": [{"type": "text", "text": "я"}]})",
              "step-cannot-be-sent"},
             {exercise(R"("type": "number", "answer": 2, "counts": "segments")"), "outdated-answer"},
             {exercise(R"("type": "choice", "choices": ["a", "b"], "answer": 3)"), "incomplete-exercise"},
             {exercise(R"("type": "field", "answer": {"field": "TP-OA"})"), "no-such-field"},
             {R"("select": {"field": "TP-DA"}, )" +
                  exercise(R"("type": "field", "answer": {"field": "TP-DA"})"),
              "answer-selected"},
             {exercise(R"("type": "goal", "maxSegments": 1)"), "goal-already-met"}})
        EXPECT_THAT(idsFromStep(keys), ElementsAre(id)) << keys;
    EXPECT_THAT(idsFromStep(exercise(R"("type": "number", "answer": 5, "counts": "characters")")),
                ElementsAre());
}

TEST(LessonMarkdown, LoadsNothingAndLeadsNowhere) {
    const QString markdown =
        "**bold** ![a cat](cat.png) [the *page*](other.html) <img src=\"dog.png\"> <b>tag</b>\n\n"
        "| a |\n|---|\n| [![in a link](cell.png)](x.html) |\n\n![by name][1]\n\n[1]: "
        "named.png\n\n<div>\nblock\n</div>";
    const std::string html = lessonTextHtml(markdown).toStdString();
    for (const char* loaded : {"<img", "<a ", "cat.png", "cell.png", "named.png", "<div", "<b>"})
        EXPECT_THAT(html, testing::Not(HasSubstr(loaded)));
    EXPECT_THAT(html, HasSubstr("font-weight:700"));
    EXPECT_THAT(lessonTextDocument(markdown)->toPlainText().toStdString(),
                HasSubstr("bold [a cat] the page (other.html) <img src=\"dog.png\"> <b>tag</b>"));
}

}  // namespace
}  // namespace ems::ui
