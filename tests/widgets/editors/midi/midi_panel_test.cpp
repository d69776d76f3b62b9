#include "core/content/midi/smf.h"
#include "tests/support/files.h"
#include "widgets/editors/midi/channel_list.h"
#include "widgets/editors/midi/midi_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QTest>
#include <QThread>
#include <QTimer>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// Sixteen seconds of a flute on channel 1, chords of four on a piano on 2 and drums on 10, with a bend and a
/// name.
Midi band() {
    using enum midi::ChannelMessage::Kind;
    midi::Song song{96,
                    {{0, midi::MetaEvent{3, {'x'}}},
                     {0, midi::ChannelMessage{Program, 0, 73}},
                     {0, midi::ChannelMessage{PitchBend, 1, 0, 70}}}};
    for (; song.end < midi::Tick{32} * 96; song.end += 96)
        for (const int velocity : {90, 0})
            for (const auto& [channel, key] : {std::pair{0, 81}, {1, 48}, {1, 52}, {1, 55}, {1, 60}, {9, 36}})
                song.events.push_back({song.end + (velocity > 0 ? 0 : 96),
                                       midi::ChannelMessage{NoteOn, channel, key, velocity}});
    return {midi::writeSmf(song)};
}

Result<ObjectCost> costByHundreds(const Media& media) {
    EXPECT_NE(QThread::currentThread(), qApp->thread());
    const auto* sound = std::get_if<Midi>(&media);
    const auto octets = static_cast<int>(sound ? sound->file.size() : std::get<Melody>(media).imelody.size());
    return ObjectCost{octets, (octets + 99) / 100, {}};
}

class MidiPanelTest : public testing::Test {
protected:
    void open(const Midi& given = band()) {
        panel = std::make_unique<MidiPanel>(given, costByHundreds, player);
        arranged = std::make_unique<QSignalSpy>(panel.get(), &MidiPanel::draftChanged);
        list = panel->findChild<ChannelList*>();
        panel->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(panel.get()));
        settle();
    }

    void settle() const {
        ASSERT_TRUE(!arranged->empty() || arranged->wait());
        arranged->clear();
    }

    template <typename Widget = QWidget>
    Widget* control(const char* name) const {
        for (Widget* widget : panel->findChildren<Widget*>())
            if (widget->accessibleName() == name)
                return widget;
        throw std::out_of_range(name);
    }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    void enter(const char* name, const char* text) const {
        control(name)->setFocus();
        control<QAbstractSpinBox>(name)->selectAll();
        QTest::keyClicks(control(name), text);
        press(Qt::Key_Return);
        settle();
    }

    void drag(std::initializer_list<QPoint> path) const {
        QTest::mousePress(list->viewport(), Qt::LeftButton, {}, *path.begin());
        for (const QPoint point : path)
            QTest::mouseMove(list->viewport(), point);
        QTest::mouseRelease(list->viewport(), Qt::LeftButton, {}, *std::rbegin(path));
        settle();
    }

    QPoint middleOf(int row) const {
        return list->visualRect(list->model()->index(row, ChannelList::Instrument)).center();
    }

    std::string column(ChannelList::Column which) const {
        QStringList cells;
        for (int row = 0; row < list->topLevelItemCount(); ++row)
            cells << list->topLevelItem(row)->text(which);
        return cells.join(u',').toStdString();
    }

    std::string firstProblem() const {
        return control<QListWidget>("Problems")->item(0)->text().toStdString();
    }
    midi::Song song() const { return midi::readSong(std::get<Midi>(panel->media()).file).value(); }

    audio::AudioPlayer player;
    std::unique_ptr<MidiPanel> panel;
    std::unique_ptr<QSignalSpy> arranged;
    ChannelList* list = nullptr;
};

TEST_F(MidiPanelTest, ShowsTheChannelsAndLeavesTheFileAlone) {
    open();
    EXPECT_EQ(column(ChannelList::Instrument), "Flute,Acoustic Grand Piano,Drums");
    EXPECT_EQ(column(ChannelList::Peak), "1,4,1");
    EXPECT_THAT(firstProblem(), HasSubstr("pitch bend (1 message) [TS 23.040 H.4]"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return control<QLabel>("Cost")->text().contains(u"13 segments"); }));
    EXPECT_LE(panel->minimumSizeHint().width(), 1100);
    press(Qt::Key_Return);
    EXPECT_EQ(panel->result(), QDialog::Accepted);
    EXPECT_EQ(panel->media(), Media(band()));
}

TEST_F(MidiPanelTest, KeysOrderAndDropChannelsAndUndoGivesTheFileBack) {
    open();
    press(Qt::Key_End);
    press(Qt::Key_Up, Qt::ControlModifier);
    settle();
    EXPECT_EQ(midi::mipOf(song()), (midi::Mip{{0, 1}, {9, 2}, {1, 6}}));
    EXPECT_EQ(column(ChannelList::MipValue), "1,2,6");
    press(Qt::Key_Space);
    settle();
    EXPECT_EQ(midi::mipOf(song()), (midi::Mip{{0, 1}, {1, 5}}));
    EXPECT_EQ(column(ChannelList::Status), "Yes,Dropped,Yes");
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(panel->media(), Media(band()));
}

TEST_F(MidiPanelTest, ADragIsOneStep) {
    open();
    drag({middleOf(0), middleOf(1), middleOf(2)});
    EXPECT_EQ(midi::mipOf(song()), (midi::Mip{{1, 4}, {9, 5}, {0, 6}}));
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(column(ChannelList::Number), "1,2,10");
}

TEST_F(MidiPanelTest, AClickOnTheTickDropsAChannel) {
    open();
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {10, middleOf(1).y()});
    settle();
    EXPECT_EQ(midi::formatChannelList(midi::channelsOf(midi::extractNotes(song()))), "1, 10");
}

TEST_F(MidiPanelTest, TrimsByMouseAndByNumber) {
    open();
    const auto at = [&](midi::MidiTime time) {
        return QPoint(qRound(list->timeScale().xOf(time)), middleOf(0).y());
    };
    drag({at(6s), at(4s), at(2s)});
    EXPECT_EQ(song().end, 8 * 96);
    EXPECT_EQ(control<QDoubleSpinBox>("Start")->value(), 2);
    drag({at(6s), at(8s)});
    EXPECT_EQ(song().end, 12 * 96);
    enter("End", "3");
    EXPECT_EQ(song().end, 2 * 96);
    enter("End", "1");
    EXPECT_THAT(firstProblem(), HasSubstr("No note is left"));
    panel->accept();
    EXPECT_TRUE(panel->isVisible());
}

TEST_F(MidiPanelTest, FitsAndAcceptsOnlyTheFittedFile) {
    open();
    control<QSpinBox>("Segments to fit to")->setValue(2);
    QTest::mouseClick(control("Fit to segments"), Qt::LeftButton);
    panel->accept();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !panel->isVisible(); }));
    EXPECT_THAT(std::get<Midi>(panel->media()).file.size(),
                testing::AllOf(testing::Gt(190U), testing::Le(200U)));
    EXPECT_EQ(column(ChannelList::Status), "Yes,Dropped,Dropped");
}

TEST_F(MidiPanelTest, MakesAndFitsAMelody) {
    open();
    press(Qt::Key_End);
    EXPECT_FALSE(control("Make a melody")->isEnabled());
    press(Qt::Key_Up);
    QTest::mouseClick(control("Make a melody"), Qt::LeftButton);
    settle();
    EXPECT_THAT(std::get<Melody>(panel->media()).imelody, HasSubstr("MELODY:*3c2*3c2"));
    EXPECT_EQ(column(ChannelList::Status), "No,Melody,No");
    enter("Segments to fit to", "1");
    EXPECT_EQ(std::get<Melody>(panel->media()).imelody.size(), 67U + 8 * 4);
    QTest::mouseClick(control("Back to MIDI"), Qt::LeftButton);
    settle();
    EXPECT_EQ(song().end, 8 * 96);
}

TEST_F(MidiPanelTest, ListensAsASmallHandsetAndStopsOnClosing) {
    open();
    QTest::mouseClick(control("Compute MIP"), Qt::LeftButton);
    settle();
    const Media before = panel->media();
    QTest::keyClick(control("Listen as"), Qt::Key_End);
    settle();
    EXPECT_EQ(column(ChannelList::Status), "Yes,Masked,Masked");
    EXPECT_EQ(panel->media(), before);
    press(Qt::Key_F5);
    EXPECT_TRUE(QTest::qWaitFor([&] { return list->playCursor() > 100ms; }, 20'000));
    press(Qt::Key_F5);
    EXPECT_EQ(player.state(), audio::AudioPlayer::State::Paused);
    panel->accept();
    EXPECT_EQ(player.state(), audio::AudioPlayer::State::Stopped);
    EXPECT_FALSE(list->playCursor());
}

TEST(MidiArranging, WhatIsHeardLacksTheMaskedChannels) {
    const MidiArrangement four =
        arrangeMidi({std::make_shared<Midi>(band()), {}, {{.priority = midi::ChannelPriority{0, 9, 1}}}, 4});
    const midi::Song heard = midi::readSong(std::get<Midi>(four.playedMedia.value()).file).value();
    EXPECT_EQ(midi::formatChannelList(midi::channelsOf(midi::extractNotes(heard))), "1, 10");
}

TEST_F(MidiPanelTest, AsksBeforeEditsAreLost) {
    open();
    press(Qt::Key_Space);
    for (const auto answer : {QMessageBox::Cancel, QMessageBox::Discard}) {
        EXPECT_TRUE(panel->isVisible());
        QTimer::singleShot(0, [answer] {
            qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(answer)->click();
        });
        QTest::keyClick(list, Qt::Key_Escape);
    }
    EXPECT_FALSE(panel->isVisible());
}

TEST_F(MidiPanelTest, AFileThatCannotBeReadStaysAsItIs) {
    const Midi damaged{test::hex("4D546864 00")};
    open(damaged);
    EXPECT_THAT(firstProblem(), HasSubstr("ends in the middle of the header"));
    EXPECT_FALSE(control("Fit to segments")->isEnabled());
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_F5, Qt::Key_Return})
        press(key);
    EXPECT_EQ(panel->result(), QDialog::Accepted);
    EXPECT_EQ(panel->media(), Media(damaged));
}

}  // namespace
}  // namespace ems::ui
