// The figures that our lessons quote, against the messages of their steps.
#include "core/analysis/journey/journey.h"
#include "core/document/lessons/exercise.h"
#include "core/document/lessons/lesson_check.h"
#include "core/document/lessons/lesson_file.h"
#include "core/io/json/document.h"
#include "core/platform/translation/language.h"
#include "tests/support/files.h"

#include <QDir>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

/// A step of one of our lessons; both count from 1.
class OurStep {
public:
    OurStep(std::size_t lesson, std::size_t step)
        : m_step(builtInLessons().at(lesson - 1).steps.at(step - 1)), m_shown(m_step.shown.snapshot()),
          m_selection(resolveSelection(*m_shown, m_step.selection).value()) {}

    const MessageSnapshot& shown() const { return *m_shown; }
    std::int64_t count(LessonQuantity what) const {
        return measureQuantity(what, *m_shown, m_selection).value();
    }
    std::int64_t segments() const { return count(LessonQuantity::Segments); }
    std::int64_t characters() const { return count(LessonQuantity::Characters); }
    std::int64_t bits() const { return count(LessonQuantity::SelectedBits); }
    std::int64_t octets() const { return count(LessonQuantity::SelectedOctets); }
    std::size_t left() const { return m_shown->plan.value().charactersLeft; }
    const Field& field(const char* path, std::size_t pdu = 0, std::size_t occurrence = 0) const {
        return *findField(*m_shown, {pdu, path, occurrence}).value().field;
    }
    std::int64_t value(const char* path, std::size_t pdu = 0, std::size_t occurrence = 0) const {
        return std::get<std::int64_t>(field(path, pdu, occurrence).value);
    }
    std::size_t octetsOf(const char* path, std::size_t pdu = 0) const {
        return octetsFor(field(path, pdu).range.bits);
    }
    std::string hex() const {
        const PartBits& place = m_selection.focus.value();
        return toHex(
            ByteSpan(m_shown->pdu(place.part).octets).subspan(place.bits.firstOctet(), place.bits.bits / 8));
    }

    /// Whether the text has `wording`, with these figures in place of its %1, %2 and so on.
    testing::AssertionResult says(const char* wording, const auto&... figures) const {
        QString text = QString::fromUtf8(wording);
        ((text = text.arg(figures)), ...);
        return testing::AssertionResult(QString(m_step.text).remove(u'*').contains(text))
               << text.toStdString();
    }

private:
    LessonStep m_step;
    SnapshotPtr m_shown;
    MessageSelection m_selection;
};

TEST(OurLessons, AllWork) {
    const QFileInfoList files = QDir(":/lessons").entryInfoList(QDir::Files);
    ASSERT_EQ(files.size(), 13);
    for (const QFileInfo& file : files) {
        ParsedLesson parsed = openLesson(file.filePath());
        append(parsed.problems, checkLesson(parsed.lesson));
        for (const Problem& problem : parsed.problems)
            ADD_FAILURE() << file.fileName().toStdString() << ": " << toEnglish(describe(problem));
    }
}

TEST(OurLessons, AreTranslated) {
    const std::vector<Lesson> english = builtInLessons();
    installLanguage(QLocale(QLocale::German));
    const std::vector<Lesson> german = builtInLessons();
    installLanguage(QLocale::c());
    for (std::size_t lesson = 0; lesson < english.size(); ++lesson) {
        for (std::size_t index = 0; index < english[lesson].steps.size(); ++index) {
            const LessonStep& step = english[lesson].steps[index];
            const LessonStep& other = german[lesson].steps[index];
            EXPECT_NE(step.text, other.text);
            EXPECT_TRUE(!step.exercise || step.exercise->question != other.exercise.value().question);
        }
    }
}

TEST(OurLessons, QuoteTheFiguresOfTheirTexts) {
    const OurStep hello(1, 1);
    EXPECT_TRUE(hello.says("has %1 octets, and only the last %2", hello.shown().pdu(0).octets.size(),
                           hello.octets()));
    EXPECT_EQ(OurStep(1, 3).hex(), "0B915155550501F0");
    EXPECT_EQ(toHex(OurStep(2, 2).shown().pdu(0).octets.at(14)), "C8");
    const OurStep eight(2, 4);
    EXPECT_TRUE(
        eight.says("says %1, although only %2 octets", eight.value("TP-UDL"), eight.octetsOf("TP-UD")));
    const OurStep euro(2, 5);
    EXPECT_TRUE(euro.says("%1 characters therefore take %2", euro.characters(), euro.value("TP-UDL")));
    const OurStep full(3, 1);
    EXPECT_TRUE(
        full.says("%1 octets. That is %2 bits, or %3", full.octets(), full.bits(), full.characters()));
    const OurStep header(3, 3);
    EXPECT_TRUE(header.says("takes %1 of the 140", header.octets()));
    EXPECT_TRUE(OurStep(3, 2).says("second segment has %1", header.value("TP-UDL", 1) - 7));
    EXPECT_TRUE(OurStep(3, 4).says("So %1 fill bit", OurStep(3, 4).bits()));
    EXPECT_TRUE(
        OurStep(3, 5).says("%1 segments hold %2", header.segments(), header.characters() + header.left()));
    const OurStep news(4, 1);
    const OurStep emoji(4, 4);
    EXPECT_TRUE(news.says("%1 characters take %2 octets", news.characters(), news.octetsOf("TP-UD")));
    EXPECT_TRUE(emoji.says("takes %1 octets", emoji.octets()));
    EXPECT_TRUE(emoji.says("to %1.", emoji.octetsOf("text") + emoji.octetsOf("text", 1)));
    EXPECT_TRUE(OurStep(4, 5).says("back to %1 segment", OurStep(4, 5).segments()));
}

TEST(OurLessons, QuoteTheFiguresOfTheirStyles) {
    const OurStep coat(5, 1);
    EXPECT_TRUE(coat.says("%1 octets say: skip %2 characters, then make %3", coat.octets(),
                          coat.value("start"), coat.value("UDH/length")));
    const OurStep across(5, 3);
    EXPECT_TRUE(across.says("the %1 characters before", across.value("UDH/length")));
    EXPECT_TRUE(OurStep(5, 4).says("other %1, and counts from %2", across.value("UDH/length", 1),
                                   across.value("start", 1)));
    const OurStep standing(5, 5);
    EXPECT_TRUE(standing.says("the length %1", standing.value("UDH/length")));
    EXPECT_TRUE(standing.says("all %1 segments", standing.segments()));
    EXPECT_FALSE(findField(standing.shown(), {1, "text-formatting"}));
}

TEST(OurLessons, QuoteTheFiguresOfTheirPictures) {
    EXPECT_TRUE(OurStep(6, 1).says("%1 bits, or %2 octets", OurStep(6, 1).bits(), OurStep(6, 1).octets()));
    EXPECT_EQ(OurStep(6, 2).hex(), "3C");
    EXPECT_EQ(OurStep(6, 3).hex(), "0000");
    EXPECT_TRUE(OurStep(6, 4).says("after %1 characters", OurStep(6, 4).value("position")));
    EXPECT_TRUE(OurStep(6, 5).says("only %1 characters", OurStep(6, 5).characters() + OurStep(6, 5).left()));
    const OurStep sunset(8, 2);
    const std::int64_t length = sunset.count(LessonQuantity::SelectedValue);
    EXPECT_TRUE(sunset.says("%1 octets of pixels\n- %2 with width and height\n- %3 with", length - 2, length,
                            length + sunset.octetsOf("object-header")));
    EXPECT_TRUE(OurStep(8, 3).says("only %1 octets", OurStep(8, 3).octets()));
    const OurStep packed(8, 4);
    EXPECT_TRUE(packed.says("%1 after it. They fit into %2 segments instead of %3",
                            packed.value("compression-control/length"), packed.segments(),
                            sunset.segments()));
    EXPECT_TRUE(OurStep(8, 5).says("offset %1 and the length %2", packed.value("slice/offset", 0, 4),
                                   packed.value("slice/length", 0, 4)));
    EXPECT_TRUE(OurStep(9, 1).says("just %1 octets", OurStep(9, 1).octets()));
    EXPECT_TRUE(OurStep(9, 2).says("first %1 bits", OurStep(9, 2).bits()));
    EXPECT_TRUE(OurStep(9, 3).says("is %1 bits", OurStep(9, 3).bits()));
    EXPECT_TRUE(OurStep(9, 4).says("takes %1 octets", OurStep(9, 4).octetsOf("standard-wvg")));
}

TEST(OurLessons, QuoteTheFiguresOfTheirSounds) {
    const std::int64_t tune = OurStep(7, 2).octets();
    EXPECT_TRUE(OurStep(7, 1).says("of %1 octets", OurStep(7, 1).octets()));
    EXPECT_TRUE(OurStep(7, 2).says("takes %1 octets", tune));
    EXPECT_EQ(OurStep(7, 3).hex(), "6333");
    EXPECT_TRUE(OurStep(7, 3).says("other %1 octets", tune - 12));
    EXPECT_TRUE(OurStep(7, 4).says("just %1 more", OurStep(7, 4).octetsOf("imelody") - tune));
    EXPECT_TRUE(OurStep(10, 1).says("take %1 octets", OurStep(10, 1).octets()));
    EXPECT_EQ(OurStep(10, 2).hex(), "F00B7F7F0B01000101020205F7");
    EXPECT_EQ(OurStep(10, 3).hex(), "000101020205");
}

TEST(OurLessons, LoseTheSegmentsThatTheyName) {
    const OurStep lost(11, 3);
    EXPECT_EQ(OurStep(11, 2).value("sequence"), 3);
    EXPECT_TRUE(lost.says("segment %1 is lost, and %2 characters", lost.shown().decoded->missing().at(0),
                          OurStep(11, 1).characters() - lost.characters()));
    EXPECT_TRUE(OurStep(11, 4).says("%1 never came", OurStep(8, 1).value("extended-object/IEDL", 1)));
}

TEST(OurLessons, TheJourneyShowsThePdusOfTheSimulation) {
    const auto legs = journey::simulateJourney(*OurStep(12, 1).shown().sourceMessage, {}).value();
    for (std::size_t leg = 0; leg < 5; ++leg) {
        const OurStep step(12, leg + 1);
        EXPECT_EQ(step.shown().pdu(0).type, legs.at(leg).decodeOptions.type);
        EXPECT_THAT(toHex(legs.at(leg).pdu), testing::EndsWith(toHex(step.shown().pdu(0).octets)));
        EXPECT_TRUE(step.shown().problems.empty());
    }
}

TEST(OurExamples, TheLongStoryHasAStyleAcrossEachCut) {
    const std::string file = test::contentsOf(test::sourcePath("examples/story.ems.json"));
    const SnapshotPtr story = makeSnapshot(readDocument(file, {}).message);
    const Content& content = story->decoded->message.content;
    ASSERT_EQ(story->decoded->partStarts.size(), 3);
    for (const std::size_t cut : std::span(story->decoded->partStarts).subspan(1))
        for (const std::size_t position : {cut - 1, cut})
            EXPECT_TRUE(std::get<TextRun>(content[itemAt(content, position).value()]).style.italic)
                << position;
}

}  // namespace
}  // namespace ems::ui
