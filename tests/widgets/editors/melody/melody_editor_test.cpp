#include "tests/support/files.h"
#include "tests/widgets/editors/melody/editor_fixture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QScrollBar>
#include <QSpinBox>
#include <QTimer>
#include <QToolButton>

namespace ems::ui {
namespace {

using testing::HasSubstr;
using State = audio::AudioPlayer::State;

TEST_F(MelodyEditorTest, TypesANewTuneInTheRoll) {
    open({});
    EXPECT_FALSE(canAccept());
    EXPECT_THAT(label("Size check"), HasSubstr("empty"));
    type("a3.b;cr5:d");
    press(Qt::Key_Up);
    type("l+");
    press(Qt::Key_V, Qt::ShiftModifier);
    EXPECT_EQ(notes(), "a2b3.*5c3;r3;*5#d5:ledonV+vibeoff");
    press(Qt::Key_Return);
    EXPECT_EQ(editor->result(), QDialog::Accepted);
    EXPECT_EQ(result(), "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n"
                        "MELODY:a2b3.*5c3;r3;*5#d5:ledonvibeoffV8\r\nEND:IMELODY\r\n");
    EXPECT_EQ(player.state(), State::Stopped);
}

TEST_F(MelodyEditorTest, SelectsChangesAndDeletesByKeyboard) {
    open("MELODY:c2d2e2f2");
    press(Qt::Key_Right);
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_EQ(text().textCursor().selectedText(), u"c2d2");
    type("4");
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(notes(), "c4d4c4d4e2f2");
    press(Qt::Key_Delete);
    press(Qt::Key_Delete);
    press(Qt::Key_Backspace);
    press(Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(notes(), "*5c4*5f2");
}

TEST_F(MelodyEditorTest, SaysWhyItCannotTranspose) {
    open("MELODY:*8b2");
    press(Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(result(), "MELODY:*8b2");
    EXPECT_THAT(label("Selection"), HasSubstr("nothing was moved"));
}

TEST_F(MelodyEditorTest, DrawsAndDragsNotesWithTheMouse) {
    open({});
    const RollGeometry& places = roll().rollGeometry();
    click({300, places.yOf(melody::keyOf(4, 9)) + 5});
    EXPECT_EQ(player.state(), State::Playing);
    click({300, places.rests().center().y()});
    click({10, places.yOf(melody::keyOf(4, 2)) + 5});
    EXPECT_EQ(notes(), "a2r2d2");

    const QPoint first = places.rectOf(0).center();
    drag(first, first + QPoint(0, 4 * RollGeometry::kRowHeight));
    const QRect note = places.rectOf(0);
    drag({note.right(), note.center().y()}, {note.right() + 2 * note.width(), note.center().y()});
    EXPECT_EQ(notes(), "f1.r2d2");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(notes(), "f2r2d2");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(notes(), "a2r2d2");

    drag({places.xOf(1), 5}, {places.xOf(3), 5});
    EXPECT_EQ(text().textCursor().selectedText(), u"r2d2");
}

TEST_F(MelodyEditorTest, TheRollFollowsTheText) {
    open("NAME:Größe 𝄞\nMELODY:c2");
    text().setFocus();
    press(Qt::Key_End, Qt::ControlModifier);
    type("#f3");
    EXPECT_EQ(player.state(), State::Playing);
    EXPECT_EQ(roll().rollGeometry().rectOf(1).top(), roll().rollGeometry().yOf(melody::keyOf(4, 6)));
    press(Qt::Key_Left, Qt::ShiftModifier);
    EXPECT_EQ(label("Selection"), "F♯4, 1/8");
    click(roll().rollGeometry().rectOf(0).center());
    EXPECT_EQ(text().textCursor().selectedText(), u"c2");
}

TEST_F(MelodyEditorTest, AnInvalidMelodyOpensAtItsErrorAndStaysAsItCame) {
    const std::string given = "NAME:F\xFCr\r\nMELODY:c2x2\r\n";
    open(given);
    EXPECT_EQ(label("Problems of the text"),
              "Line 2, column 10: Expected a note, a rest, a volume or a switch, but found “x”");
    ASSERT_EQ(text().extraSelections().size(), 1);
    EXPECT_EQ(text().extraSelections()[0].cursor.selectedText(), u"x");
    EXPECT_THAT(label("Size check"), HasSubstr("error"));
    editor->accept();
    EXPECT_TRUE(editor->isVisible());
    EXPECT_EQ(result(), given);

    QTest::keyClicks(&roll(), QStringLiteral("cr"));
    EXPECT_EQ(result(), given);
    text().setFocus();
    press(Qt::Key_Delete);
    type("d");
    EXPECT_TRUE(canAccept());
    EXPECT_THAT(result(), HasSubstr("NAME:Für\r\nMELODY:c2d2\r\n"));
}

TEST_F(MelodyEditorTest, OneHistoryCoversRollTextAndControls) {
    const std::string given = "melody: c2 d2";
    open(given);
    type("e");
    named<QLineEdit>("Name").setFocus();
    type("Two words");
    named<QSpinBox>("Tempo").setFocus();
    press(Qt::Key_Up);
    press(Qt::Key_Up);
    named<QComboBox>("Style").setFocus();
    press(Qt::Key_End);
    named<QSpinBox>("Volume").setFocus();
    press(Qt::Key_Down);
    text().setFocus();
    type("r1");
    const std::string edited = result();
    EXPECT_THAT(edited, HasSubstr("NAME:Two words\r\nBEAT:122\r\nSTYLE:S2\r\nMELODY:V6e2r1c2d2\r\n"));

    const std::array<QWidget*, 6> fields{&text(), &named<QLineEdit>("Name"),     &named<QSpinBox>("Tempo"),
                                         &roll(), &named<QLineEdit>("Composer"), &text()};
    for (QWidget* field : fields) {
        EXPECT_NE(result(), given);
        field->setFocus();
        press(Qt::Key_Z, Qt::ControlModifier);
    }
    EXPECT_EQ(result(), given);
    EXPECT_EQ(named<QSpinBox>("Tempo").value(), 120);
    for (std::size_t step = 0; step < fields.size(); ++step)
        press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(result(), edited);
}

TEST_F(MelodyEditorTest, MakesChangesAndEndsARepeat) {
    open("MELODY:c2d2e2");
    press(Qt::Key_Right, Qt::ShiftModifier);
    press(Qt::Key_Right, Qt::ShiftModifier);
    press(Qt::Key_R, Qt::ControlModifier);
    pressIn(named<QSpinBox>("Passes"), Qt::Key_Up);
    pressIn(named<QComboBox>("Volume after each pass"), Qt::Key_Down);
    EXPECT_EQ(notes(), "(c2d2@3V+)e2");
    pressIn(named<QCheckBox>("Endless"), Qt::Key_Space);
    EXPECT_EQ(notes(), "(c2d2@0V+)e2");
    EXPECT_EQ(label("Time"), "Endless");
    QTest::mouseClick(&named<QToolButton>("Repeat"), Qt::LeftButton);
    EXPECT_EQ(notes(), "c2d2e2");
}

TEST_F(MelodyEditorTest, OffersTheOctaveReadingWhereItMatters) {
    open("MELODY:*5c2d2");
    auto& reading = named<QComboBox>("Octave reading");
    EXPECT_TRUE(reading.isVisible());
    EXPECT_EQ(reading.currentText(), u"For one note (guessed)");
    pressIn(reading, Qt::Key_Up);
    EXPECT_THAT(result(), HasSubstr("MELODY:*5c2*5d2\r\n"));
    pressIn(reading, Qt::Key_Down);
    EXPECT_EQ(result(), "MELODY:*5c2d2");
    pressIn(roll(), Qt::Key_R);
    EXPECT_EQ(notes(), "r2*5c2*4d2");
    EXPECT_FALSE(reading.isVisible());
}

TEST_F(MelodyEditorTest, ShowsTheCostAndTheLimitOfBasicEms) {
    open({});
    type("cdcdcdcdcdcdcdcdcdcdcdcdcdcdc.d");  // 67 octets of header and footer, and 61 of notes.
    EXPECT_EQ(label("Size check"), "Fits basic EMS: the text takes 128 of 128 octets.");
    // Four more for the header's length and the element's own three, and one of fill bits to a septet.
    EXPECT_TRUE(QTest::qWaitFor([this] { return label("Cost") == "133 octets · 1 segment"; }))
        << label("Cost");
    press(Qt::Key_Up);
    EXPECT_THAT(label("Size check"), HasSubstr("129 octets, 1 more than 128"));
}

TEST_F(MelodyEditorTest, PlaysPausesAndStopsWithACursorThatTheRollFollows) {
    open("BEAT:900\nMELODY:c0d0e0f0g0a0(b0@0)");
    press(Qt::Key_Space);
    ASSERT_TRUE(QTest::qWaitFor([this] { return roll().horizontalScrollBar()->value() > 0; }, 20'000));
    press(Qt::Key_Space);
    EXPECT_EQ(player.state(), State::Paused);
    const int x = roll().rollGeometry().xOfTick(roll().playCursor().value());
    EXPECT_TRUE(roll().rollGeometry().grid().contains(x, 100));
    press(Qt::Key_F5);
    EXPECT_EQ(player.state(), State::Playing);
    press(Qt::Key_F6);
    EXPECT_EQ(player.state(), State::Stopped);
    EXPECT_FALSE(roll().playCursor());

    press(Qt::Key_End);
    press(Qt::Key_Left);
    press(Qt::Key_Space, Qt::ShiftModifier);
    EXPECT_EQ(roll().playCursor(), 24 * melody::kTicksPerBeat);
    editor->reject();
    EXPECT_EQ(player.state(), State::Stopped);
}

TEST_F(MelodyEditorTest, TellsEachProblemOfThePlayerOnce) {
    open("MELODY:c5");
    player.setSoundFont(QStringLiteral("missing.sf2"));
    const auto playToTheEnd = [this] {
        press(Qt::Key_F5);
        ASSERT_TRUE(QTest::qWaitFor([this] { return player.state() == State::Stopped; }, 20'000));
    };
    const auto& notice = named<QLabel>("Problem with the sound");
    playToTheEnd();
    EXPECT_TRUE(notice.isVisible());
    EXPECT_THAT(notice.text().toStdString(), HasSubstr("missing.sf2"));
    QTest::mouseClick(&named<QToolButton>("Dismiss"), Qt::LeftButton);
    playToTheEnd();
    EXPECT_FALSE(notice.isVisible());
}

TEST_F(MelodyEditorTest, AsksBeforeEditsAreLost) {
    open("MELODY:c2");
    type("d");
    for (const auto answer : {QMessageBox::RejectRole, QMessageBox::DestructiveRole}) {
        EXPECT_TRUE(editor->isVisible());
        QTimer::singleShot(0, editor.get(), [answer] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            ASSERT_TRUE(box);
            for (QAbstractButton* button : box->buttons())
                if (box->buttonRole(button) == answer)
                    button->click();
        });
        editor->close();
    }
    EXPECT_FALSE(editor->isVisible());
    EXPECT_EQ(editor->result(), QDialog::Rejected);
}

TEST_F(MelodyEditorTest, FitsASmallScreenAndNamesItsControls) {
    open("MELODY:*5c2d2");
    EXPECT_LE(editor->minimumSizeHint().width(), 1100);
    EXPECT_LE(editor->minimumSizeHint().height(), 660);
    for (const QToolButton* button : editor->findChildren<QToolButton*>())
        EXPECT_FALSE(button->accessibleName().isEmpty()) << button->text().toStdString();
}

TEST_F(MelodyEditorTest, TheCorpusComesBackAsItWasAndKeepsItsNotesThroughAnEdit) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : test::filesIn(test::sharedPath("corpus/files/imelody"))) {
        const std::string given = test::contentsOf(file);
        open(given);
        press(Qt::Key_End);
        EXPECT_EQ(result(), given) << file;
        type("r");
        melody::Tune expected = melody::readIMelody(given).value();
        expected.add({melody::Rest{}});
        EXPECT_EQ(result(), melody::writeIMelody(expected)) << file;
    }
}

}  // namespace
}  // namespace ems::ui
