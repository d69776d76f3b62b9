#include "core/document/lessons/lesson_file.h"
#include "tests/app/composer/learning_fixture.h"
#include "widgets/common/text_field.h"
#include "widgets/learn/lessons/lesson_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QComboBox>
#include <QRadioButton>
#include <QScrollBar>
#include <QSpinBox>

#include <algorithm>

namespace ems::ui {
namespace {

class Lessons : public Learning {
protected:
    /// Both count from 1.
    void goTo(int lesson, int step) {
        messageDocument().text().setModified(false);
        messageDocument().markSaved(messageDocument().editedPdus());
        startLesson(lesson - 1);
        while (--step > 0)
            nextStep();
    }

    QString verdict() {
        press(Qt::Key_Return, Qt::AltModifier);
        QTextDocument text;
        text.setHtml(panel().stepPage().findChild<QLabel*>("verdict")->text());
        return text.toPlainText();
    }
    bool isRight() { return verdict().contains("Right."); }

    void select(const FieldAddress& address) {
        window.workspace().selection().pickBits(
            findField(*messageDocument().upToDateSnapshot(), address).value().place);
    }

    void setOctet(std::size_t pdu, std::size_t index, std::uint8_t value) {
        PduSequence pdus = toPduSequence(*messageDocument().upToDateSnapshot());
        pdus[pdu].splice(index, 1, std::array{value});
        messageDocument().applyManualEdit(pdus);
    }

    LessonEditor& lessonEditor() { return pane<LessonEditor>(); }
    QStringList stepTexts() {
        QStringList texts;
        for (const LessonStep& step : lessonEditor().lesson().steps)
            texts << step.text;
        return texts;
    }
    void addStep(const char* typedInMessage, const char* text) {
        editor().selectAll();
        QTest::keyClicks(&editor(), typedInMessage);
        press(Qt::Key_Insert, Qt::AltModifier);
        QTest::keyClicks(window.focusWidget(), text);
    }
    /// The control of this name that is on show.
    template <typename Control>
    Control& control(const QString& name) {
        const auto all = lessonEditor().findChildren<Control*>();
        return **std::ranges::find_if(
            all, [&](const Control* each) { return each->isVisible() && each->accessibleName() == name; });
    }
};

TEST_F(Lessons, PageDownShowsEveryStepWholeWithOnlyItsPanes) {
    startLesson(0);
    const PaneArea& panes = window.workspace().panes();
    for (std::size_t lesson = 0; lesson < panel().lessons().size(); ++lesson) {
        for (std::size_t index = 0; index < panel().lessons()[lesson].lesson.steps.size();
             ++index, nextStep()) {
            SCOPED_TRACE(testing::Message() << "lesson " << lesson + 1 << ", step " << index + 1);
            ASSERT_EQ(panel().position(), (LessonPosition{lesson, index}));
            const LessonStep& step = panel().stepAt({lesson, index});
            QCoreApplication::processEvents();
            const MessageSelection wanted =
                resolveSelection(*messageDocument().upToDateSnapshot(), step.selection).value();
            EXPECT_TRUE(step.panes.viewStep || selection().focus == wanted.focus);
            EXPECT_EQ(panes.isShown(PaneId::Editor), step.panes.editor);
            EXPECT_EQ(panes.isShown(PaneId::Octets), step.panes.octets);
            EXPECT_EQ(panes.isShown(PaneId::Inspector) ? window.workspace().currentView() : std::nullopt,
                      step.panes.view);
            EXPECT_EQ(panel().stepPage().verticalScrollBar()->maximum(), 0);
            EXPECT_FALSE(window.isWindowModified());
            EXPECT_EQ(window.size(), QSize(1280, 720));
        }
    }
    EXPECT_EQ(panel().position(), std::nullopt);
    goTo(1, 2);
    press(Qt::Key_PageUp);
    EXPECT_EQ(panel().position(), (LessonPosition{0, 0}));
}

TEST_F(Lessons, ANumberAChoiceAndAFieldAreChecked) {
    goTo(1, 3);
    QTest::keyClicks(window.focusWidget(), "1");
    EXPECT_EQ(verdict(), "Not yet. The answer is more than 1.");
    buttonIn(panel(), "Hint")->click();
    EXPECT_TRUE(panel().findChild<QLabel*>("hint")->isVisible());
    QTest::keyClicks(window.focusWidget(), "1");
    EXPECT_TRUE(verdict().contains("Right. Hex 0B is 11."));
    nextStep();
    EXPECT_FALSE(isRight());
    select({.path = "TP-DCS"});
    EXPECT_TRUE(isRight());
    goTo(7, 3);
    panel().findChildren<QRadioButton*>().at(0)->click();
    EXPECT_FALSE(isRight());
    panel().findChildren<QRadioButton*>().at(1)->click();
    EXPECT_TRUE(isRight());
}

TEST_F(Lessons, TypingReachesEachGoalAndKeepsTheSelectedExample) {
    goTo(2, 5);
    QTest::keyClicks(window.focusWidget(), "[");
    EXPECT_TRUE(isRight());
    EXPECT_TRUE(typed().contains(u'€'));
    goTo(3, 5);
    EXPECT_EQ(verdict(), "Not yet. The message still takes 2 segments.");
    press(Qt::Key_Delete);
    EXPECT_TRUE(isRight());
    goTo(6, 4);
    QTest::keyClicks(window.focusWidget(), "all ");
    EXPECT_TRUE(isRight());
    goTo(11, 4);
    buttonIn(window, "Go Back")->click();
    EXPECT_TRUE(isRight());
}

TEST_F(Lessons, EachFaultIsMendedByOneOctet) {
    goTo(13, 1);
    for (const auto& [pdu, index, value] : {std::tuple(0, 13, 5), {0, 1, 0x41}, {0, 12, 8}, {1, 17, 42}}) {
        nextStep();
        EXPECT_FALSE(isRight());
        setOctet(pdu, index, static_cast<std::uint8_t>(value));
        EXPECT_TRUE(isRight()) << verdict().toStdString();
    }
}

TEST_F(Lessons, ALessonFileOpensLikeADocumentWhateverItsName) {
    window.open(write("copy (1).json", R"({"title": "<b>Mine", "steps": [
        {"message": {"content": [{"type": "text", "text": "one"}]}}, {"select": {"field": "UDH"}}]})"));
    ASSERT_TRUE(eventually([this] { return typed() == u"one"; }));
    EXPECT_EQ(panel().position(), (LessonPosition{13, 0}));
    EXPECT_TRUE(window.workspace().notices().isVisible());
    nextStep();
    nextStep();
    EXPECT_EQ(panel().position(), std::nullopt);
}

TEST_F(Lessons, ALessonOfPdusIsNoLog) {
    const std::string steps = R"("steps": [{"pdus": [{"hex": "0001000081000005E8329BFD06"}]}]})";
    window.open(write("a.lesson.json", '{' + steps));
    ASSERT_TRUE(eventually([this] { return window.findChild<LessonPanel*>() != nullptr; }));
    window.open(write("b.json", R"({"format": 1, "title": "B", )" + steps));
    EXPECT_TRUE(eventually([this] { return panel().position() == LessonPosition{14, 0}; }));
}

TEST_F(Lessons, ATeacherWritesReordersUndoesAndSaves) {
    choose("New Lesson");
    QTest::keyClicks(window.focusWidget(), "Mine");
    addStep("one", "first");
    addStep("two", "second");
    select({.path = "TP-UDL"});
    buttonIn(lessonEditor(), "Update")->click();
    lessonEditor().findChild<QTabWidget*>()->setCurrentIndex(2);
    Q_EMIT control<QComboBox>("Kind").activated(2);
    QTest::keyClicks(&control<TextField>("Question"), "How many?");
    control<QSpinBox>("Answer").setValue(3);

    lessonEditor().findChild<QListWidget*>("lessonSteps")->setFocus();
    press(Qt::Key_Up, Qt::ControlModifier);
    EXPECT_EQ(stepTexts(), (QStringList{"second", "first"}));
    press(Qt::Key_Delete);
    EXPECT_EQ(typed(), u"one");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(typed(), u"two");

    const QString path = answerWithFile("mine.lesson.json");
    press(Qt::Key_S, Qt::ControlModifier);
    const ParsedLesson saved = openLesson(path);
    EXPECT_TRUE(saved.problems.empty());
    EXPECT_EQ(saved.lesson.title, "Mine");
    ASSERT_EQ(saved.lesson.steps.size(), 2);
    EXPECT_EQ(plainText(saved.lesson.steps[1].shown.message->content), u"one");
    EXPECT_EQ(saved.lesson.steps[0].selection, StepSelection(FieldAddress{0, "TP-UDL"}));
    EXPECT_EQ(saved.lesson.steps[0].exercise, (Exercise{NumberTask{3}, "How many?", {}, {}}));
    EXPECT_TRUE(window.close());
}

TEST_F(Lessons, AnUnsavedLessonIsAskedAbout) {
    choose("New Lesson");
    addStep("one", "first");
    answer("Cancel");
    EXPECT_FALSE(window.close());
    answer("Cancel");
    choose("New Lesson");
    EXPECT_EQ(stepTexts(), QStringList{"first"});
    answer("Discard");
    buttonIn(lessonEditor(), "Done")->click();
    EXPECT_TRUE(eventually([this] { return !window.findChild<LessonEditor*>(); }));
    EXPECT_EQ(panel().lessons().size(), 13);
}

TEST_F(Lessons, AStepKeepsOpenedPdusAsTheyCame) {
    pastePdus({abc[2], abc[0]});
    choose("New Lesson");
    choose("Add Step");
    const StepMessage shown = readLesson(writeLesson(lessonEditor().lesson())).lesson.steps.at(0).shown;
    EXPECT_EQ(shown.message, nullptr);
    EXPECT_EQ(toHexLines(*shown.snapshot()), (abc[2] + '\n' + abc[0] + '\n').toStdString());
}

TEST_F(Lessons, ThePanelIsMadeOnFirstUse) {
    EXPECT_EQ(window.findChild<LessonPanel*>(), nullptr);
    press(Qt::Key_F12);
    EXPECT_TRUE(panel().isVisible());
    press(Qt::Key_F12);
    EXPECT_FALSE(panel().isVisible());
    EXPECT_TRUE(editor().hasFocus());
}

TEST_F(Lessons, UnsavedWorkIsAskedAboutAndCanBeKept) {
    QTest::keyClicks(&editor(), "mine");
    answer("Cancel");
    startLesson(1);
    EXPECT_EQ(typed(), u"mine");
    EXPECT_EQ(panel().position(), std::nullopt);
    answer("Discard");
    startLesson(1);
    EXPECT_EQ(typed(), u"H");
}

TEST_F(Lessons, StartingTheSameLessonAgainAsksToo) {
    startLesson(1);
    QTest::keyClicks(&editor(), "mine");
    answer("Cancel");
    startLesson(1);
    EXPECT_EQ(typed(), u"mine");
}

TEST_F(Lessons, WhatTheLearnerTypedComesBackWithUndo) {
    startLesson(1);
    editor().select({1, 1});
    QTest::keyClicks(&editor(), "ello");
    EXPECT_EQ(shownMessage().parts[0].pdu->userData.body.size(), 5);
    nextStep();
    EXPECT_EQ(typed(), u"Hi");
    EXPECT_TRUE(window.workspace().notices().isVisible());
    nextStep();
    EXPECT_FALSE(window.workspace().notices().isVisible());
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(typed(), u"Hello");
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Lessons, AStepNeverChangesADocumentThatWasOpenedMeanwhile) {
    startLesson(1);
    open(write("own.ems.json", R"({"content": [{"type": "text", "text": "own"}]})"));
    QTest::keyClicks(&editor(), "!");
    answer("Cancel");
    nextStep();
    EXPECT_EQ(typed(), u"own!");
    answer("Discard");
    nextStep();
    EXPECT_EQ(typed(), u"Hi");
    EXPECT_TRUE(window.windowTitle().startsWith("Seven bits"));
}

}  // namespace
}  // namespace ems::ui
