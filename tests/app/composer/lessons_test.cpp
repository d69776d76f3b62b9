#include "core/analysis/journey/journey.h"
#include "core/platform/translation/language.h"
#include "tests/app/composer/learning_fixture.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QRegularExpression>

#include <algorithm>

namespace ems::ui {
namespace {

/// Measures the message in the window. Figures are compared as text, since some are hex or binary.
struct Live {
    SnapshotPtr shown;
    MessageSelection lit;
    SnapshotPtr before;  ///< Of the step before.

    const DecodedPdu& pdu(std::size_t part = 0) const { return shown->pdu(part); }
    std::size_t segments() const { return shown->decoded->totalParts; }
    std::size_t characters() const { return plainText(shown->decoded->message.content).size(); }
    std::size_t octets(std::size_t part = 0) const { return pdu(part).layout.all.bits / 8; }
    std::size_t units(std::size_t part = 0) const { return pdu(part).pdu->userData.body.size(); }
    std::size_t firstOctet() const { return pdu().octets.at(pdu().layout.all.firstOctet()); }
    std::size_t room() const { return pdu().layout.room; }
    std::size_t left() const { return shown->plan->charactersLeft; }
    std::size_t headerBits() const { return pdu().layout.body.bit - pdu().layout.all.bit; }
    std::size_t litBits() const { return lit.focus->bits.bits; }
    std::size_t litOctets() const { return litBits() % 8 == 0 ? litBits() / 8 : 0; }
    std::size_t litOctet(std::size_t index = 0) const {
        return pdu(lit.part).octets.at(lit.focus->bits.firstOctet() + index);
    }
    Live earlier() const { return {before, {}, {}}; }

    const Field& field(std::string_view path, std::size_t part = 0) const {
        return *fieldAt(pdu(part).fields, bitsOf({.part = part, .path = path}, *shown).value().bits);
    }
    std::size_t value(std::string_view path, std::size_t part = 0) const {
        return std::get<std::int64_t>(field(path, part).value);
    }
    std::size_t octetsOf(std::string_view path, std::size_t part = 0) const {
        return field(path, part).range.bits / 8;
    }
    const Bitmap& bitmap() const {
        return framesOf(objectsOf(shown->decoded->message.content).at(0).object->media).front();
    }
    /// What the extended object has in all parts that arrived.
    std::size_t objectOctets() const {
        std::size_t sum = 0;
        for (const std::size_t part : shown->arrivalOrder)
            sum += value("extended-object/IEDL", part);
        return sum;
    }
};

QString figureOf(const QString& text) {
    return text;
}

QString figureOf(std::size_t number) {
    return QString::number(number);
}

QString inHex(std::size_t value) {
    return QString::number(value, 16).toUpper();
}

QString inBinary(std::size_t value, int bits) {
    return QString::number(value, 2).rightJustified(bits, u'0');
}

template <typename... Figures>
QString figures(const Figures&... each) {
    return QStringList{figureOf(each)...}.join(u' ');
}

QString figuresQuotedIn(const QString& text) {
    static const QRegularExpression figure(QStringLiteral(R"((?<![\w@-])(\d[\dA-F]*|[A-F]\d)\b)"));
    QStringList found;
    for (const QRegularExpressionMatch& match : figure.globalMatch(text))
        found << match.captured();
    return found.join(u' ');
}

constexpr std::size_t kOctetBits = 8;
constexpr std::size_t kSeptetBits = 7;

/// Every figure of a step's text, in its order.
using Measure = QString (*)(const Live&);

std::vector<std::vector<Measure>> measuresOfText() {
    using L = const Live&;
    return {
        {[](L l) { return figures(kOctetBits, l.litBits(), inBinary(l.litOctet(), 7)); },
         [](L l) {
             return figures(l.lit.focus->bits.end() % 8, inHex(l.earlier().firstOctet()),
                            inHex(l.firstOctet()));
         },
         [](L l) { return figures(l.characters(), l.octets()); },
         [](L l) { return figures(l.litOctet(), l.octets()); },
         [](L l) { return figures(l.characters(), l.units()); }},
        {[](L l) { return figures(l.room(), l.litBits(), l.characters(), kSeptetBits); },
         [](L l) { return figures(l.segments(), l.units(1)); },
         [](L l) { return figures(l.litOctets(), l.room()); },
         [](L l) {
             return figures(l.octetsOf("UDH") * 8, kSeptetBits, l.litBits(), l.headerBits(),
                            l.headerBits() / 7, l.value("TP-UDL"), l.headerBits() / 7, l.units());
         },
         [](L l) { return figures(l.segments(), l.characters() + l.left(), 2 * l.value("TP-UDL")); }},
        {[](L l) { return figures(l.characters(), l.octets()); }, [](L l) { return figures(l.segments()); },
         [](L l) { return figures(l.litBits(), l.units() / 2); },
         [](L l) {
             return figures(l.litOctets(), octetsFor((l.characters() - 2) * 7), l.units() + l.units(1));
         },
         [](L l) { return figures(l.litOctets(), l.segments()); }},
        {[](L l) { return figures(l.litOctets(), l.value("UDH/start"), l.value("text-formatting/length")); },
         [](L l) { return figures(l.octetsOf("text-formatting")); },
         [](L l) {
             return figures(l.characters() - l.value("UDH/start"), l.value("text-formatting/length"));
         },
         [](L l) { return figures(l.value("text-formatting/length", 1), l.value("UDH/start", 1)); }}};
}

std::vector<std::vector<Measure>> measuresOfObjects() {
    using L = const Live&;
    return {{[](L l) { return figures(l.bitmap().width(), l.bitmap().height(), l.litBits(), l.litOctets()); },
             [](L l) {
                 return figures(l.litOctets(), inHex(l.litOctet()), inHex(l.litOctet(1)),
                                inBinary(l.litOctet(), 8));
             },
             [](L l) { return figures(l.litOctet()); },
             [](L l) {
                 return figures(l.bitmap().width(), l.bitmap().height(), l.litOctets(),
                                l.characters() + l.left());
             }},
            {[](L l) { return figures(l.litOctets()); }, [](L l) { return figures(l.litOctets()); },
             [](L l) { return figures(l.litOctets(), l.octetsOf("imelody") - l.litOctets()); },
             // The most is that of 9.2.3.24.10.1.3.
             [](L l) { return figures(l.octetsOf("imelody") - l.earlier().octetsOf("imelody"), 128); }},
            {[](L l) {
                 // The head of the object and two octets for the picture's size come before the pixels.
                 return figures(bitsPerPixel(l.bitmap().depth()), l.objectOctets() - 7 - 2, l.segments());
             },
             [](L l) { return figures(l.litOctets()); }, [](L l) { return figures(l.litOctets()); },
             [](L l) { return figures(l.segments(), l.earlier().segments()); },
             [](L l) {
                 return figures(l.litOctets(), l.litOctet() >> 1, (l.litOctet() & 1) << 8 | l.litOctet(1));
             }},
            {[](L l) { return figures(l.litOctets()); }, [](L l) { return figures(l.litBits()); },
             [](L l) { return figures(l.litBits()); },
             [](L l) { return figures(l.litBits(), l.octetsOf("standard-wvg")); }},
            {[](L l) { return figures(l.segments()); },
             [](L l) { return figures(l.pdu(l.shown->arrivalOrder.front()).sequence()); },
             [](L l) {
                 return figures(l.shown->decoded->missing().at(0), l.earlier().characters() - l.characters(),
                                l.litOctet());
             },
             [](L l) {
                 const std::size_t announced = l.litOctet() << 8 | l.litOctet(1);
                 return figures(announced, announced + 7 - l.objectOctets());
             }},
            {[](L l) { return figures(l.litOctet()); }, [](L l) { return figures(l.litOctets()); },
             [](L) { return QString(); }, [](L l) { return figures(l.litOctets()); },
             [](L l) { return figures(l.litOctet()); }}};
}

using Lessons = Learning;

TEST_F(Lessons, EveryStepLightsItsBitsAndQuotesTheFiguresOfTheLiveMessage) {
    std::vector<std::vector<Measure>> measures = measuresOfText();
    std::ranges::copy(measuresOfObjects(), std::back_inserter(measures));
    ASSERT_EQ(measures.size(), 10);
    ASSERT_EQ(lessons().size(), 10);
    startLesson(0);
    SnapshotPtr before;
    for (std::size_t lesson = 0; lesson < lessons().size(); ++lesson) {
        ASSERT_EQ(measures[lesson].size(), lessons()[lesson].steps.size());
        for (std::size_t index = 0; index < measures[lesson].size(); ++index, nextStep()) {
            SCOPED_TRACE(testing::Message() << "lesson " << lesson + 1 << ", step " << index + 1);
            ASSERT_EQ(panel().position(), (LessonPosition{lesson, index}));
            const LessonStep& step = *LessonPosition{lesson, index};
            const SnapshotPtr now = messageDocument().upToDateSnapshot();
            const Live live{now, selection(), std::exchange(before, now)};
            EXPECT_TRUE(live.lit.focus && live.litBits() > 0);
            if (!live.lit.focus)
                continue;
            if (step.highlight.path.empty()) {
                EXPECT_EQ(live.lit.content, step.highlight.content);
            } else {
                EXPECT_EQ(live.lit.focus, bitsOf(step.highlight, *now));
            }
            EXPECT_EQ(figuresQuotedIn(translated(step.text)).toStdString(),
                      measures[lesson][index](live).toStdString());
            EXPECT_TRUE(now->problems.empty() || !step.arrivalOrder.empty())
                << toEnglish(now->problems.front().cause);
            EXPECT_FALSE(window.isWindowModified());
            EXPECT_EQ(window.size(), QSize(1280, 720));
        }
    }
    EXPECT_EQ(panel().position(), std::nullopt);
}

TEST_F(Lessons, TheMelodyLessonLightsTheNotesThatItQuotes) {
    startLesson(5);
    nextStep();
    for (const char* notes : {"c3e3g3e3a2g2", "(c3e3g3e3@3)"}) {
        nextStep();
        const BitRange bits = selection().focus.value().bits;
        EXPECT_EQ(toHex(ByteSpan(shownMessage().parts[0].octets).subspan(bits.firstOctet(), bits.bits / 8)),
                  toHex(asBytes(std::string_view(notes))));
        EXPECT_TRUE(window.findChild<QLabel*>("lessonText")->text().contains(notes));
    }
}

TEST_F(Lessons, ThePictureLessonMarksARowButNeverHidesTheWholeHeart) {
    startLesson(4);
    EXPECT_TRUE(selection().pixels.empty());
    nextStep();
    EXPECT_EQ(selection().pixels.size(), 16);
}

TEST_F(Lessons, TheJourneyLessonShowsThePdusOfTheSimulation) {
    startLesson(9);
    const auto steps = journey::simulateJourney(messageDocument().message(), {}).value();
    for (const std::size_t leg : {0, 1, 2, 2, 4}) {
        EXPECT_EQ(toHex(shownMessage().parts.at(0).octets), toHex(steps.at(leg).pdu));
        nextStep();
    }
}

TEST_F(Lessons, ThePanelIsMadeOnFirstUse) {
    EXPECT_EQ(window.findChild<LessonPanel*>(), nullptr);
    press(Qt::Key_F1);
    EXPECT_TRUE(panel().isVisible());
    press(Qt::Key_F1);
    EXPECT_FALSE(panel().isVisible());
    EXPECT_TRUE(editor().hasFocus());
}

TEST_F(Lessons, UnsavedWorkIsAskedAboutAndCanBeKept) {
    QTest::keyClicks(&editor(), "mine");
    answer("Cancel");
    startLesson(0);
    EXPECT_EQ(typed(), u"mine");
    EXPECT_EQ(panel().position(), std::nullopt);
    answer("Discard");
    startLesson(0);
    EXPECT_EQ(typed(), u"H");
}

TEST_F(Lessons, StartingTheSameLessonAgainAsksToo) {
    startLesson(0);
    QTest::keyClicks(&editor(), "mine");
    answer("Cancel");
    startLesson(0);
    EXPECT_EQ(typed(), u"mine");
}

TEST_F(Lessons, WhatTheLearnerTypedComesBackWithUndo) {
    startLesson(0);
    press(Qt::Key_End);
    QTest::keyClicks(window.focusWidget(), "ello");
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
    startLesson(0);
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
