#include "core/document/lessons/exercise.h"
#include "core/document/lessons/lesson_file.h"
#include "tests/support/content.h"

#include <gtest/gtest.h>

namespace ems::ui {
namespace {

SnapshotPtr snapshotOfText(const std::u16string& text) {
    return makeSnapshot(Message{.content = {test::text(text)}});
}

std::string verdictOn(const ExerciseTask& task, const LearnerAnswer& answer,
                      const std::u16string& text = u"a", const StepSelection& selection = {}) {
    const SnapshotPtr snapshot = snapshotOfText(text);
    const AnswerVerdict verdict =
        judgeAnswer(task, answer, *snapshot, resolveSelection(*snapshot, selection).value());
    return verdict.kind == AnswerVerdict::Kind::Right ? "right" : toEnglish(verdict.reason);
}

TEST(Exercises, ANumberIsReadInDecimalOrHex) {
    for (const char* typed : {"26", " 26 ", "026", "0x1A", "0X1a"})
        EXPECT_EQ(verdictOn(NumberTask{26}, {typed}), "right") << typed;
    EXPECT_EQ(verdictOn(NumberTask{26}, {"25"}), "The answer is more than 25.");
    EXPECT_EQ(verdictOn(NumberTask{26}, {"27"}), "The answer is less than 27.");
    for (const char* typed : {"", "1A", "26.5"})
        EXPECT_TRUE(verdictOn(NumberTask{26}, {typed}).starts_with("Type a whole number")) << typed;
}

TEST(Exercises, AChoiceMustBeMade) {
    const ChoiceTask task{{"a", "b"}, 1};
    EXPECT_EQ(verdictOn(task, {}), "Choose an answer first.");
    EXPECT_EQ(verdictOn(task, {.choice = 0}), "Try another answer.");
    EXPECT_EQ(verdictOn(task, {.choice = 1}), "right");
}

TEST(Exercises, AFieldIsFoundByAnyPartOfItButNotByMore) {
    const std::u16string twoSegments(200, u'a');
    const auto pick = [&](const FieldAddress& answer, const FieldAddress& picked) {
        return verdictOn(FieldTask{answer}, {}, twoSegments, picked);
    };
    EXPECT_EQ(pick({.path = "UDH"}, {1, "sequence"}), "right");
    EXPECT_EQ(pick({0, "UDH"}, {1, "UDH"}), "Look in another segment.");
    EXPECT_EQ(pick({.path = "TP-UDHI"}, {0, "first-octet"}), "It is within your selection. Select less.");
    EXPECT_TRUE(pick({.path = "TP-UDHI"}, {0, "TP-RP"}).starts_with("You have selected “TP-RP"));
    EXPECT_EQ(verdictOn(FieldTask{{.path = "TP-UDL"}}, {}), "Click a field or an octet first.");
}

TEST(Exercises, AGoalSaysWhatIsStillMissing) {
    const GoalTask goal{.maxSegments = 1, .alphabet = Alphabet::Gsm7, .contains = "key"};
    EXPECT_EQ(verdictOn(goal, {}, u"key" + std::u16string(157, u'a')), "right");
    EXPECT_EQ(verdictOn(goal, {}, u"key" + std::u16string(158, u'a')), "The message still takes 2 segments.");
    EXPECT_EQ(verdictOn(goal, {}, u""), "The text must contain “key”.");
    EXPECT_EQ(verdictOn(goal, {}, u"key ê"), "The text is still coded in UCS-2.");
    const GoalTask length{.field = FieldAddress{.path = "TP-UDL"}, .least = 2, .most = 3};
    EXPECT_EQ(verdictOn(length, {}, u"€"), "right");
    EXPECT_TRUE(verdictOn(length, {}, u"a").ends_with("holds 1."));
    EXPECT_TRUE(verdictOn(length, {}, u"€€").ends_with("holds 4."));
}

TEST(StepSelections, EveryFieldAndOctetOfOurLessonsIsFoundAgainByItsAddress) {
    for (const Lesson& lesson : builtInLessons()) {
        const SnapshotPtr snapshot = lesson.steps.back().shown.snapshot();
        const std::size_t part = snapshot->arrivalOrder.back();
        const auto expectFound = [&](const BitRange& bits) {
            const auto found = findField(*snapshot, addressOf(*snapshot, {part, bits}));
            EXPECT_TRUE(found && found->place.part == part && found->place.bits == bits)
                << lesson.title.toStdString() << ", bit " << bits.bit;
        };
        forEachLeaf(snapshot->pdu(part).fields, [&](const Field& field) {
            if (field.range.bits > 0)
                expectFound(field.range);
        });
        for (std::size_t index = 0; index < snapshot->pdu(part).octets.size(); ++index)
            expectFound(BitRange::ofOctets(index, 1));
    }
}

}  // namespace
}  // namespace ems::ui
