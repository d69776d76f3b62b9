#include "core/sms/planner/plan.h"
#include "tests/support/files.h"
#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"
#include "widgets/editors/glyph/glyph_pad.h"

#include <QPainterPath>

#include <random>

namespace ems::ui::drawing_editor {
namespace {

/// "Happy" in a round hand: each letter is 10 units wide on a line 30 high.
std::vector<QPainterPath> happy() {
    const auto stem = [](double x, double top, double bottom) {
        QPainterPath line({x, top});
        line.quadTo(x + 0.6, (top + bottom) / 2, x, bottom);
        return line;
    };
    std::vector<QPainterPath> letters(5);
    letters[0] = stem(0, 5, 24);
    letters[0].addPath(stem(10, 5, 24));
    letters[0].moveTo(0, 15);
    letters[0].lineTo(10, 14);
    for (const int round : {1, 2, 3}) {
        letters[round].addEllipse(0, 11, 10, 13);
        letters[round].addPath(round == 1 ? stem(10, 11, 24) : stem(0, 11, 29));
    }
    letters[4].moveTo(0, 11);
    letters[4].cubicTo(0, 26, 9, 26, 10, 11);
    letters[4].cubicTo(10, 28, 8, 31, 1, 28);
    return letters;
}

class GlyphWriting : public DrawingDialogTest<GlyphPad> {
protected:
    void SetUp() override {
        open(Drawing{});
        shownCost = &control<QLabel>("Cost");
    }

    /// With a tremor of a pixel or two.
    void writeHappy(double pitch, double top = 0) {
        std::mt19937 random(11);
        std::uniform_real_distribution<double> tremor(-0.01, 0.01);
        for (double left = 0.3; const QPainterPath& letter : happy()) {
            for (const QPolygonF& course : letter.toSubpathPolygons(QTransform::fromScale(10, 10))) {
                QPainterPath line;
                line.addPolygon(course);
                QPolygonF points;
                for (int step = 0; step <= 30; ++step)
                    points << line.pointAtPercent(step / 30.0) / 300 +
                                  QPointF(left + tremor(random), top + tremor(random));
                drag(points);
            }
            left += pitch;
        }
    }

    /// What the planner makes of the glyphs as basic elements.
    ObjectCost planned() const {
        Message message;
        for (const Media& glyph : dialog->glyphs())
            message.content.emplace_back(Object{.media = glyph, .coding = CodingPreference::Basic});
        const Plan plan = planMessage(message);
        ObjectCost sum{0, static_cast<int>(plan.segments.size())};
        for (const Segment& segment : plan.segments)
            sum.octets += static_cast<int>(segment.octets);
        return sum;
    }

    /// The pad allows each segment an octet of fill bits.
    void expectCostOf(int glyphs, int segments) const {
        EXPECT_EQ(planned().segments, segments);
        const QStringList words = shownCost->text().split(u' ');
        ASSERT_EQ(words.size(), 10) << cost();
        EXPECT_EQ(words[0].toInt(), glyphs);
        EXPECT_GE(words[5].toInt(), planned().octets);
        EXPECT_LE(words[5].toInt(), planned().octets + segments);
        EXPECT_EQ(words[8].toInt(), segments);
    }

    std::string cost() const { return shownCost->text().toStdString(); }

    QLabel* shownCost = nullptr;
};

TEST_F(GlyphWriting, AWordOfFiveLettersIsOneGlyphInOneSegment) {
    writeHappy(0.48);
    const wvg::WvgDrawing word = decoded(accepted());
    EXPECT_EQ(dialog->glyphs(), std::vector{dialog->media()});
    EXPECT_EQ(word.size, wvg::DrawingSize::Character);
    EXPECT_NEAR(word.width / word.height, 64.0 / 27, 1e-6);
    EXPECT_EQ(word.pages[0].elements.size(), 10U);
    EXPECT_EQ(planned().segments, 1);
    EXPECT_EQ(cost(), std::to_string(planned().octets) + " octets · 1 segment");
}

TEST_F(GlyphWriting, FiveLettersAreFiveGlyphsInOneSegment) {
    push("A glyph for each letter");
    writeHappy(1);
    EXPECT_EQ(decoded(accepted()).pages[0].elements.size(), 10U);
    std::vector<std::size_t> strokes;
    for (const Media& glyph : dialog->glyphs())
        strokes.push_back(decoded(glyph).pages[0].elements.size());
    EXPECT_THAT(strokes, testing::ElementsAre(3, 2, 2, 2, 1));
    expectCostOf(5, 1);
}

TEST_F(GlyphWriting, TwoLinesCostWhatThePlannerSays) {
    push("A glyph for each letter");
    writeHappy(1);
    writeHappy(1, kLineDistance);
    accepted();
    expectCostOf(10, 2);
}

TEST_F(GlyphWriting, WritesErasesClearsAndUndoesByKeyboard) {
    EXPECT_FALSE(control<QAbstractButton>("OK").isEnabled());
    type("( Up*9 ) Right*5 ( Down*9 ) E Space E Delete");
    EXPECT_FALSE(control<QAbstractButton>("OK").isEnabled());
    type("Ctrl+Z");
    const wvg::WvgDrawing glyph = decoded(accepted());
    ASSERT_EQ(glyph.pages[0].elements.size(), 1U);
    EXPECT_THAT(geometryIf<wvg::Path>(glyph.pages[0].elements[0])->nodes,
                testing::ElementsAre(wvg::PathNode{{15, 24}}, wvg::PathNode{{15, 6}}));
}

TEST_F(GlyphWriting, EditsAGlyphAndLeavesItsLinesAlone) {
    SKIP_WITHOUT_CORPUS();
    const Drawing given{toBytes(asBytes(test::contentsOf(test::sharedPath("corpus/wvg/char-standard.wvg"))))};
    open(given);
    click({0.5, 0.5});
    type("Ctrl+Z");
    EXPECT_EQ(accepted(), Media(given));

    open(given);
    click({0.5, 0.5});
    wvg::WvgDrawing edited = decoded(accepted());
    edited.pages[0].elements.pop_back();
    EXPECT_EQ(pixelDifference(edited, decoded(given)), 0);

    open(given);
    drag({2.5, 0.2}, {3, 0.8});
    edited = decoded(accepted());
    EXPECT_NEAR(edited.width / edited.height, 256.0 / 81, 1e-6);
}

}  // namespace
}  // namespace ems::ui::drawing_editor
