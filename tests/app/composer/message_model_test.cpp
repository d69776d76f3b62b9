#include "widgets/panes/logs/message_model.h"

#include <gtest/gtest.h>

namespace ems::test {
namespace {

TEST(MessageModel, GivesAViewTwoMillionRowsAtATime) {
    MessageSet messages;
    for (int number = 0; number < 2'000'015; ++number)
        messages.append(number >= 10);
    ui::MessageModel model(1, nullptr);
    model.setMessages(nullptr, std::move(messages));
    EXPECT_EQ(model.rowCount(), 2'000'000);
    ASSERT_TRUE(model.canFetchMore({}));
    model.fetchMore({});
    EXPECT_EQ(model.rowCount(), 2'000'005);
    EXPECT_FALSE(model.canFetchMore({}));
    EXPECT_EQ(model.messageAt(2'000'004), 2'000'014U);
    EXPECT_EQ(model.indexOf(2'000'014).row(), 2'000'004);
    EXPECT_FALSE(model.indexOf(9).isValid());
}

}  // namespace
}  // namespace ems::test
