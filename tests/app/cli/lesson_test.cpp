#include "tests/app/cli/emsc.h"

#include <QProcess>
#include <QStandardPaths>

namespace ems::test {
namespace {

using LessonCommand = Emsc;

std::string lessonSelecting(const std::string& field, const std::string& text = "Count **well**.") {
    return R"({"title": "Septets", "steps": [{"text": ")" + text + R"(", "message": )" +
           std::string(kHelloDocument) + R"(}, {"select": {"field": ")" + field +
           R"("}, "exercise": {"type": "number", "question": "How many?",
           "answer": 4711, "feedback": "Because."}}]})";
}

TEST_F(LessonCommand, CheckNamesTheFileAndTheStep) {
    put("good.lesson.json", lessonSelecting("TP-UDL"));
    put("bad.lesson.json", lessonSelecting("UDH"));
    EXPECT_EQ(runOk("lesson check good.lesson.json"), "2 steps checked: the lesson works.\n");
    EXPECT_THAT(runFailing(1, "lesson check bad.lesson.json"),
                HasSubstr("bad.lesson.json: error: Step 2: The message has no field “UDH”"));
    runFailing(1, "lesson worksheet bad.lesson.json -o bad.pdf");
    EXPECT_FALSE(QFile::exists(path("bad.pdf")));
    EXPECT_THAT(runFailing(1, "encode good.lesson.json"), HasSubstr("This is a lesson, not a message."));
    for (const char* wrong : {"lesson", "lesson check", "lesson print good.lesson.json",
                              "lesson worksheet good.lesson.json", "lesson check good.lesson.json --answers"})
        runFailing(2, wrong);
}

TEST_F(LessonCommand, TheWorksheetHasTheAnswersOnlyOnRequest) {
    if (QStandardPaths::findExecutable("pdftotext").isEmpty())
        GTEST_SKIP() << "pdftotext is not installed";
    std::string longText;
    for (int line = 0; line < 100; ++line)
        longText += "Line " + std::to_string(line) + R"(.\n\n)";
    put("a.lesson.json", lessonSelecting("TP-UDL", longText));
    const auto textOf = [this](const std::string& options) {
        runOk("lesson worksheet a.lesson.json -o a.pdf " + options);
        QProcess reader;
        reader.start("pdftotext", {"-layout", path("a.pdf"), "-"});
        reader.waitForFinished();
        return reader.readAllStandardOutput().simplified().toStdString();
    };
    const std::string blank = textOf("");
    for (int line = 0; line < 100; ++line)
        EXPECT_THAT(blank, HasSubstr("Line " + std::to_string(line) + '.'));
    EXPECT_THAT(blank, testing::AllOf(HasSubstr("How many?"), HasSubstr("E8 32 9B FD 06"), HasSubstr("Name:"),
                                      testing::Not(HasSubstr("4711")), testing::Not(HasSubstr("Because."))));
    EXPECT_THAT(textOf("--answers"), testing::AllOf(HasSubstr("4711"), HasSubstr("Because.")));
}

}  // namespace
}  // namespace ems::test
