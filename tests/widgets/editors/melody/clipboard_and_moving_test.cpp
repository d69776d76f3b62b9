#include "tests/widgets/editors/melody/editor_fixture.h"

#include <QClipboard>
#include <QSpinBox>

namespace ems::ui {
namespace {

class MelodyArranging : public MelodyEditorTest {
protected:
    static void control(Qt::Key key) { press(key, Qt::ControlModifier); }

    static void paste(const char* copied) {
        QGuiApplication::clipboard()->setText(QLatin1String(copied));
        control(Qt::Key_V);
    }

    QPoint middleOf(std::size_t item) const { return roll().rollGeometry().rectOf(item).center(); }
    QSpinBox& beats() const { return named<QSpinBox>("Beats in a bar"); }
    bool hasNotice() const { return named<QLabel>("About the paste").isVisible(); }
};

TEST_F(MelodyArranging, CutsCopiesAndPastesByKeyboard) {
    open("MELODY:*5c2*4d2V+e2");
    press(Qt::Key_Right);
    press(Qt::Key_Right, Qt::ShiftModifier);
    control(Qt::Key_X);
    EXPECT_EQ(notes(), "V+e2");
    press(Qt::Key_End);
    control(Qt::Key_V);
    control(Qt::Key_V);
    EXPECT_EQ(notes(), "V+e2*5c2*4d2*5c2*4d2");
    EXPECT_FALSE(hasNotice());
    press(Qt::Key_Left);
    control(Qt::Key_C);
    press(Qt::Key_Left);
    control(Qt::Key_V);
    EXPECT_EQ(notes(), "V+e2*5c2*4d2d2d2");
    for (int step = 0; step < 4; ++step)
        control(Qt::Key_Z);
    EXPECT_EQ(result(), "MELODY:*5c2*4d2V+e2");
}

TEST_F(MelodyArranging, RtttlFillsAnEmptyMelodyWithItsHeaderAndBars) {
    open({});
    paste("Waltz:d=4,o=5,b=90:2c,e,2g.");
    EXPECT_EQ(result(), "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nNAME:Waltz\r\nBEAT:90\r\n"
                        "MELODY:c1e2g1.\r\nEND:IMELODY\r\n");
    EXPECT_EQ(beats().value(), 3);
    control(Qt::Key_Z);
    EXPECT_FALSE(canAccept());
    EXPECT_EQ(beats().value(), 4);
}

TEST_F(MelodyArranging, RtttlAmongOtherNotesKeepsTheTempoAndSaysSo) {
    open("MELODY:c2d2");
    press(Qt::Key_End);
    text().setFocus();
    paste("Other:d=8,o=5,b=200:a,b");
    EXPECT_EQ(notes(), "c2d2a3b3");
    EXPECT_THAT(label("About the paste"),
                testing::AllOf(testing::HasSubstr("200"), testing::HasSubstr("120")));
    paste("e2");
    EXPECT_EQ(notes(), "c2d2a3b3e2");
    EXPECT_FALSE(hasNotice());
}

TEST_F(MelodyArranging, OtherTextChangesNothing) {
    open("MELODY:c2d2");
    control(Qt::Key_A);
    paste("Dear Anna");
    EXPECT_TRUE(hasNotice());
    EXPECT_FALSE(editor->history().canUndo());
}

TEST_F(MelodyArranging, MovesByKeyboardAndStopsAtTheEnds) {
    open("MELODY:c2c2d2");
    press(Qt::Key_Right);
    control(Qt::Key_Left);
    for (int step = 0; step < 3; ++step)
        control(Qt::Key_Right);
    EXPECT_EQ(notes(), "c2d2c2");
    EXPECT_EQ(editor->history().count(), 1);
}

TEST_F(MelodyArranging, ASidewaysDragIsOneStepAndKeepsThePitch) {
    open("MELODY:c2(d2e2@2)f2r2g2");
    drag(middleOf(0), {middleOf(3).x(), middleOf(0).y() - 20});
    EXPECT_EQ(notes(), "(d2e2@2)f2c2r2g2");
    EXPECT_EQ(editor->history().count(), 1);
    drag(middleOf(4), {middleOf(0).x(), middleOf(4).y()});
    EXPECT_EQ(notes(), "r2(d2e2@2)f2c2g2");
    control(Qt::Key_Z);
    EXPECT_EQ(notes(), "(d2e2@2)f2c2r2g2");
}

TEST_F(MelodyArranging, BarsCanBeUndoneAndAreNotSent) {
    open("MELODY:c2d2e2f2");
    const QImage inFours = roll().viewport()->grab().toImage();
    beats().setValue(3);
    EXPECT_NE(roll().viewport()->grab().toImage(), inFours);
    EXPECT_EQ(result(), "MELODY:c2d2e2f2");
    press(Qt::Key_End);
    type("g");
    EXPECT_TRUE(text().text().contains(u"c2d2e2\n f2g2"));
    control(Qt::Key_Z);
    control(Qt::Key_Z);
    EXPECT_EQ(beats().value(), 4);
}

}  // namespace
}  // namespace ems::ui
