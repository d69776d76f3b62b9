#include "core/platform/translation/language.h"
#include "tests/app/composer/learning_fixture.h"
#include "widgets/learn/lessons/lesson_messages.h"
#include "widgets/learn/packing/packing_chart.h"
#include "widgets/learn/packing/packing_view.h"
#include "widgets/learn/slides/slide_image.h"
#include "widgets/panes/segments/segments_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFileInfo>
#include <QTreeView>

#include <gmock/gmock.h>

#include <random>

namespace ems::ui {
namespace {

DecodedPdu pduToPack(const char* hex) {
    return readPdu(toBytes(asBytes(QByteArray::fromHex(hex))), {.smsc = true, .type = PduType::Submit});
}

/// Each piece as its sign, its bits and its value.
std::vector<std::string> piecesIn(const char* hex) {
    std::vector<std::string> told;
    for (const PackedUnit& piece : packedUnitsOf(pduToPack(hex)))
        told.push_back(QStringLiteral("%1:%2:%3")
                           .arg(QString::fromStdU16String(displayTextOf(piece)),
                                QString::number(piece.bits.bits), QString::fromStdString(toHex(piece.value)))
                           .toStdString());
    return told;
}

TEST(PackedPieces, AreThoseWorkedOutFromTheStandard) {
    using testing::ElementsAre;
    EXPECT_THAT(piecesIn("0001000081000002C834"), ElementsAre("H:7:48", "i:7:69", ":2:00"));
    EXPECT_THAT(piecesIn("00010000810000029B32"), ElementsAre("€:7:1B", "€:7:65", ":2:00"));
    EXPECT_THAT(piecesIn("0041000081000008050003070301C2"), ElementsAre(":48:01", ":1:00", "a:7:61"));
    EXPECT_THAT(piecesIn("00010000810008060416D83DDE00"),
                ElementsAre("Ж:8:04", "Ж:8:16", "😀:8:D8", "😀:8:3D", "😀:8:DE", "😀:8:00"));
    EXPECT_THAT(piecesIn("000100008100040200FF"), ElementsAre(":8:00", ":8:FF"));
    EXPECT_THAT(piecesIn("0001000081000803041600"), ElementsAre("Ж:8:04", "Ж:8:16", ":8:00"));
    EXPECT_THAT(piecesIn("0001000081000000"), ElementsAre());
}

TEST(PackedPieces, IncludeThePaddingOfPagesAndUssdStrings) {
    const auto string = packedUnitsOf(readPdu(fromHex("31D98C56B3DD1A").value(), {.type = PduType::Ussd}));
    ASSERT_EQ(string.size(), 8U);
    EXPECT_EQ(string.back().value, 0x0D);
    const auto page =
        packedUnitsOf(readPdu(fromHex("412300321011F575230C").value(), {.type = PduType::Broadcast}));
    ASSERT_EQ(page.size(), 5U);
    EXPECT_EQ(page.front().character, u"u");
    EXPECT_EQ(page[3].character, u"a");
}

TEST(PackedPieces, FollowEachOtherWithinAnyDamagedPdu) {
    const Bytes whole = pduToPack("004100008100000F050003070301C2E231B96C3EA301").octets;
    std::mt19937 random(7);
    int withPieces = 0;
    for (int round = 0; round < 3000; ++round) {
        Bytes octets = whole;
        octets[random() % octets.size()] = octet(random() % 32);
        octets.resize(octets.size() - random() % 12);
        const DecodedPdu pdu = readPdu(octets);
        std::size_t next = pdu.layout.all.bit;
        for (const PackedUnit& piece : packedUnitsOf(pdu)) {
            ASSERT_EQ(std::exchange(next, piece.bits.end()), piece.bits.bit) << toHex(octets);
            ASSERT_LE(piece.bits.endOctet(), octets.size()) << toHex(octets);
            ASSERT_FALSE(explanationOf(piece).empty());
        }
        withPieces += next > pdu.layout.all.bit ? 1 : 0;
    }
    EXPECT_GT(withPieces, 500);
}

class Teaching : public Learning {
protected:
    std::string explanation() { return window.findChild<QLabel*>("explanation")->text().toStdString(); }

    QImage savedBy(const QString& item) {
        const QString path = answerWithFile(QString(item).remove(u'…') + QStringLiteral(".png"));
        choose(item);
        EXPECT_TRUE(eventually([&] { return QFileInfo::exists(path); }));
        return QImage(path);
    }
};

TEST_F(Teaching, PackingStepsByKeysAndMovesTheSelection) {
    load(lesson_messages::plain(u"Hi"));
    press(Qt::Key_F4);
    press(Qt::Key_Home);
    EXPECT_EQ(explanation(),
              "“H” is the septet 1001000. It takes the low 7 bits of octet 14 and leaves the top bit free.");
    press(Qt::Key_Right);
    EXPECT_EQ(explanation(), "“i” is the septet 1101001. Octet 14 is topped up with 1 bit from its low end. "
                             "Octet 15 starts with the remaining 6 bits.");
    EXPECT_EQ(editor().selectedRange(), (ContentRange{1, 2}));
    press(Qt::Key_End);
    EXPECT_EQ(explanation(), "The text has ended, and octet 15 is left with 2 spare bits.");
}

TEST_F(Teaching, PackingFollowsTheSegmentOfTheSelectionAndTyping) {
    load(lesson_messages::fullSegment(u"!"));
    press(Qt::Key_F4);
    editor().select({153, 154});
    // The header, the fill bit, and then the first character.
    EXPECT_EQ(pane<PackingChart>().current(), 2);
    EXPECT_THAT(explanation(), testing::StartsWith("“S”"));
    editor().select({161, 161});
    QTest::keyClicks(&editor(), "[");
    shownMessage();
    EXPECT_THAT(explanation(), testing::StartsWith("After the escape, the septet 0111100 means “[”."));
}

TEST_F(Teaching, PlayingStartsOverAndStopsAtTheEndOrWhenTheUserTakesOver) {
    load(lesson_messages::plain(u"H"));
    press(Qt::Key_F4);
    press(Qt::Key_Space);
    EXPECT_TRUE(pane<PackingView>().isPlaying());
    ASSERT_TRUE(eventually([this] { return !pane<PackingView>().isPlaying(); }));
    EXPECT_EQ(pane<PackingChart>().current(), 1);
    press(Qt::Key_Space);
    EXPECT_EQ(pane<PackingChart>().current(), 0);
    editor().select({0, 0});
    EXPECT_FALSE(pane<PackingView>().isPlaying());
}

TEST_F(Teaching, PresentationModeEnlargesEveryPaneAndLeavesTheMessageAlone) {
    startLesson(3);
    const Message message = messageDocument().message();
    const auto sizes = [this] {
        QCoreApplication::processEvents();
        return std::vector{editor().cursorRect().height(), pane<SegmentsView>().octetRect(0, 0).width(),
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

TEST_F(Teaching, EveryViewIsSavedAsAPicture) {
    load(lesson_messages::warmCoat({.bold = true}));
    for (const char* item :
         {"Editor…", "Handset…", "Segments…", "Fields…", "Problems…", "Packing…", "Journey Chart…"}) {
        const QImage picture = savedBy(QString::fromUtf8(item));
        ASSERT_GT(picture.width(), 600) << item;
        QImage blank = picture;
        blank.fill(picture.pixel(picture.rect().center()));
        EXPECT_NE(picture, blank) << item;
    }
    EXPECT_EQ(savedBy(QStringLiteral("Whole Window…")).size(), QSize(3840, 2160));
}

TEST_F(Teaching, APictureIsPaintedAnewAndNotEnlarged) {
    load(lesson_messages::plain(u"Sharp"));
    const QImage picture = renderSlideImage(editor());
    int edgesWithinAPixel = 0;
    for (int y = 0; y < 150; ++y)
        for (int x = 30; x < 300; x += kSlideScale)
            edgesWithinAPixel +=
                std::abs(qGray(picture.pixel(x, y)) - qGray(picture.pixel(x + 2, y))) > 230 ? 1 : 0;
    EXPECT_GT(edgesWithinAPixel, 20);
}

TEST_F(Teaching, APictureThatCannotBeMadeOrWrittenSaysWhy) {
    const auto steps =
        journey::simulateJourney(lesson_messages::plain(std::u16string(4000, u'a')), {}).value();
    EXPECT_EQ(renderSlideImage(steps).error().id, "journey-too-long");
    const QString path = folder.filePath("no/such/folder.png");
    EXPECT_TRUE(translated(saveSlideImage(renderSlideImage(editor()), path).error()).contains(path));
}

}  // namespace
}  // namespace ems::ui
