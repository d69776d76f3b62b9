#include "tests/app/composer/learning_fixture.h"
#include "tests/support/content.h"
#include "widgets/learn/steps/step_chart.h"
#include "widgets/learn/steps/steps_view.h"
#include "widgets/panes/segments/segments_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QTreeView>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

Message addressedText(const std::u16string& text) {
    Message message{.content = {test::text(text)}};
    message.envelope.head.address = parseAddress("+15555550100");
    return message;
}

class Teaching : public Learning {
protected:
    std::string explanation() { return window.findChild<QLabel*>("explanation")->text().toStdString(); }
};

TEST_F(Teaching, PackingStepsByKeysAndMovesTheSelection) {
    load(addressedText(u"Hi"));
    press(Qt::Key_F4);
    press(Qt::Key_Home);
    EXPECT_EQ(explanation(),
              "“H” is the septet 1001000. It takes the low 7 bits of octet 14 and leaves the top bit free.");
    press(Qt::Key_Right);
    EXPECT_EQ(explanation(), "“i” is the septet 1101001. Its low end, 1 bit, fills the free top of octet 14. "
                             "Its high end, 6 bits, goes to the bottom of octet 15.");
    EXPECT_EQ(editor().selectedRange(), (ContentRange{1, 2}));
    press(Qt::Key_End);
    EXPECT_EQ(explanation(), "The text has ended, and octet 15 is left with 2 spare bits.");
}

TEST_F(Teaching, PackingFollowsTheSegmentOfTheSelectionAndTyping) {
    load(addressedText(std::u16string(153, u'a') + u"See you!"));
    press(Qt::Key_F4);
    editor().select({153, 154});
    // The header, the fill bit, and then the first character.
    EXPECT_EQ(pane<StepsView>().chart().current(), 2);
    EXPECT_THAT(explanation(), testing::StartsWith("“S”"));
    editor().select({161, 161});
    QTest::keyClicks(&editor(), "[");
    shownMessage();
    EXPECT_THAT(explanation(), testing::StartsWith("After the escape, the septet 0111100 means “[”."));
}

TEST_F(Teaching, PlayingStartsOverAndStopsAtTheEndOrWhenTheUserTakesOver) {
    load(addressedText(u"H"));
    press(Qt::Key_F4);
    press(Qt::Key_Space);
    EXPECT_TRUE(pane<StepsView>().isPlaying());
    ASSERT_TRUE(eventually([this] { return !pane<StepsView>().isPlaying(); }));
    EXPECT_EQ(pane<StepsView>().chart().current(), 1);
    press(Qt::Key_Space);
    EXPECT_EQ(pane<StepsView>().chart().current(), 0);
    editor().select({0, 0});
    EXPECT_FALSE(pane<StepsView>().isPlaying());
}

TEST_F(Teaching, PresentationModeEnlargesEveryPaneAndLeavesTheMessageAlone) {
    startLesson(0);
    const Message message = messageDocument().message();
    const auto sizes = [this] {
        QCoreApplication::processEvents();
        return std::vector{editor().cursorRect().height(), pane<SegmentsView>().octetRect(0, 0).height(),
                           window.workspace().findChild<QTreeView*>()->fontMetrics().height(),
                           panel().fontMetrics().height()};
    };
    const std::vector<int> usual = sizes();
    press(Qt::Key_F11, Qt::ShiftModifier);
    const std::vector<int> large = sizes();
    EXPECT_EQ(window.size(), QSize(1280, 720));
    press(Qt::Key_F11, Qt::ShiftModifier);
    for (std::size_t index = 0; index < usual.size(); ++index)
        EXPECT_GT(large[index], usual[index] * 1.25) << index;
    EXPECT_TRUE(eventually([&] { return sizes() == usual; }));
    EXPECT_EQ(messageDocument().message(), message);
    EXPECT_FALSE(editor().document()->isUndoAvailable());
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Teaching, ADialogThatWouldOutgrowTheScreenKeepsTheUsualType) {
    const auto typeInDialogOfWidth = [this](int width) {
        QDialog dialog(&window);
        auto* label = new QLabel(QStringLiteral("Text"));
        label->setMinimumWidth(width);
        (new QVBoxLayout(&dialog))->addWidget(label);
        dialog.ensurePolished();
        return label->fontMetrics().height();
    };
    const int usual = typeInDialogOfWidth(100);
    press(Qt::Key_F11, Qt::ShiftModifier);
    EXPECT_GT(typeInDialogOfWidth(100), usual);
    EXPECT_EQ(typeInDialogOfWidth(9000), usual);
    press(Qt::Key_F11, Qt::ShiftModifier);
}

}  // namespace
}  // namespace ems::ui
