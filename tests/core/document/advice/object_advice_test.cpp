#include "core/document/advice/object_advice.h"
#include "core/document/advice/room.h"
#include "tests/support/content.h"

#include <random>

namespace ems::test {
namespace {

Picture grain(int side) {
    std::mt19937 random(side);
    return {generateBitmap(side, side, Depth::Gray, [&random](int, int) { return octet(random() % 4); })};
}

TEST(ObjectAdvice, ASmallerPictureSavesWhatItSaysAndLeavesTheMaster) {
    const Message master{.content = {text(u"Look"), object(grain(64))}};
    AdaptCache cache;
    const Advice advice = adviceForMaster(master, cache).at(0);
    ASSERT_EQ(advice.id, "smaller-object");
    const Message sent = adaptMessage(advice.changedMessage.value()).message;
    EXPECT_EQ(planMessage(master).segments.size() - planMessage(sent).segments.size(), advice.saving);
    EXPECT_GE(advice.saving, 2U);
    EXPECT_EQ(std::get<Object>(sent.content.back()).media, advice.preview);
    EXPECT_EQ(withoutMasterData(advice.changedMessage->content), master.content);
}

TEST(ObjectAdvice, AdviceOnTheTextChangesOnlyTheMastersText) {
    const Message master{.options = {.profile = findProfile("t68i"), .adapt = true},
                         .content = {object(grain(16)), text(u"“" + std::u16string(90, u'a'))}};
    AdaptCache cache;
    const std::vector<Advice> all = adviceForMaster(master, cache);
    const auto advice = std::ranges::find(all, "plain-punctuation", &Advice::id);
    ASSERT_NE(advice, all.end());
    EXPECT_THAT(advice->changedMessage.value().content,
                testing::ElementsAre(master.content[0], text(u'"' + std::u16string(90, u'a'))));
}

TEST(MessageRoom, IsTheBudgetLessTheRest) {
    // 160 septets take 140 octets.
    const Message message{.options = {.budget = 4},
                          .content = {text(std::u16string(160, u'a')), object(grain(16))}};
    EXPECT_EQ(toEnglish(describe(roomBeside(message, message, {160, 161}).value())),
              "Other content leaves 2 of 4 segments: 396 octets.");
    EXPECT_EQ(roomBeside(message, message, {0, 161}).value().segmentsLeft(), 4);
}

}  // namespace
}  // namespace ems::test
