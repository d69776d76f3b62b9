// Right-to-left, Indic and CJK text, and input methods.
#include "core/base/alphabet/gsm7.h"
#include "core/media/render/text_format.h"
#include "tests/app/composer/composer_fixture.h"
#include "tests/support/content.h"

#include <QGlyphRun>
#include <QInputMethodEvent>
#include <QPainter>
#include <QTextBlock>

#include <ranges>
#include <set>

namespace ems::ui {
namespace {

using test::text;

class Scripts : public Composer {
protected:
    void compose(const QString& preedit, const QString& commit = {}, int replaced = 0) {
        QInputMethodEvent event(preedit, {});
        event.setCommitString(commit, -replaced, replaced);
        QApplication::sendEvent(&editor(), &event);
    }

    std::vector<QRectF> onScreen(ContentRange range) {
        return messageDocument().upToDateSnapshot()->screen.boxesOf(range, {0, 0, 1000, 1000});
    }

    /// Where each stretch of the marks over the text begins and ends along the first line.
    std::vector<int> edgesOfMarks() {
        shownMessage();
        QImage image(editor().viewport()->width(), 40, QImage::Format_ARGB32);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        editor().marks().paintOverText(painter, image.rect());
        std::vector<int> edges;
        for (int x = 0; x < image.width(); ++x) {
            const bool inked = std::ranges::any_of(std::views::iota(0, image.height()),
                                                   [&](int y) { return qAlpha(image.pixel(x, y)) > 0; });
            if (inked != (edges.size() % 2 == 1))
                edges.push_back(x);
        }
        return edges;
    }
};

bool hasEveryGlyph(const QString& words) {
    QTextLayout layout(words, screenFont());
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    return std::ranges::none_of(layout.glyphRuns(),
                                [](const QGlyphRun& run) { return run.glyphIndexes().contains(0); });
}

TEST_F(Scripts, HaveFontsForEveryNationalTableAndForCjk) {
    for (const char* words : {"مرحبا", "שלום", "你好这", "こんにちはカナ漢字", "안녕"})
        EXPECT_TRUE(hasEveryGlyph(QString::fromUtf8(words))) << words;
    for (std::uint8_t language = 1; language <= 13; ++language) {
        const Gsm7Alphabet alphabet({.locking = hasLockingTable(language) ? language : octet(0)});
        for (const int septet : {0x15, 0x2F, 0x44})
            EXPECT_TRUE(hasEveryGlyph(QChar(alphabet.decode(octet(septet))))) << int{language};
    }
    EXPECT_FALSE(hasEveryGlyph(QChar(0x0378))) << "an unassigned character";
}

TEST_F(Scripts, WhatIsBeingComposedIsNotSentUntilItIsCommitted) {
    load({.content = {text(u"a", test::kBold), Object{PredefinedSound{1}}}});
    const Content before = editor().content();
    compose("にほ");
    compose("にほん");
    EXPECT_EQ(shownMessage().message.content, before);
    EXPECT_FALSE(window.isWindowModified());
    compose({}, "日本");
    EXPECT_EQ(shownMessage().message.content, (Content{before[0], before[1], text(u"日本", test::kBold)}));
    EXPECT_TRUE(window.isWindowModified());
    editor().undo();
    EXPECT_EQ(shownMessage().message.content, before);
}

TEST_F(Scripts, AnInputMethodCanReplaceWhatItHasCommitted) {
    compose({}, "क");
    compose({}, "कि", 1);
    EXPECT_EQ(copiedPdus(), QStringList{"00010000810008040915093F"});
}

TEST_F(Scripts, MarksMoveAlongWithTheTextBehindWhatIsBeingComposed) {
    load({.content = {text(u"aにほ b€ 字")}});
    const int end = edgesOfMarks().back();
    load({.content = {text(u"a b€ 字")}});
    editor().select({1, 1});
    compose("にほ");
    const std::vector<int> edges = edgesOfMarks();
    ASSERT_EQ(edges.size(), 2U);
    EXPECT_NEAR(edges.back(), end, 1);
}

TEST_F(Scripts, AWordHasOneBoxWhateverItsSyllables) {
    for (const char16_t* word : {u"नमस्ते", u"வணக்கம்", u"مرحبا", u"שָׁלוֹם"}) {
        load({.content = {text(word)}});
        EXPECT_EQ(edgesOfMarks().size(), 2U) << toUtf8(word);
    }
}

TEST_F(Scripts, ASelectionAcrossAChangeOfDirectionLightsOnlyItsOwnLetters) {
    // From the right: three Hebrew letters, a space, then "abc" from the left.
    load({.content = {text(u"אבג abc")}});
    const QRectF a = onScreen({4, 5}).at(0);
    const QRectF gimel = onScreen({2, 3}).at(0);
    EXPECT_NEAR(onScreen({0, 1}).at(0).right(), 156, 0.5);
    const std::vector<QRectF> boxes = onScreen({2, 5});
    ASSERT_EQ(boxes.size(), 2U);
    EXPECT_EQ(boxes[0], a);
    EXPECT_EQ(boxes[1].right(), gimel.right());
    EXPECT_NEAR(boxes[1].left(), onScreen({6, 7}).at(0).right(), 0.1);
    EXPECT_FALSE(editor().marks().toolTipAt(0).isRightToLeft());
}

TEST_F(Scripts, AnUrduWordIsSetInOneFontSoThatItsLettersJoin) {
    const Content urdu{text(u"یہ")};
    load({.content = urdu});
    const QList<QGlyphRun> runs = editor().document()->firstBlock().layout()->glyphRuns(0, 2);
    ASSERT_EQ(runs.size(), 1);
    EXPECT_FALSE(runs[0].glyphIndexes().contains(0));
    EXPECT_EQ(editor().content(), urdu);
    EXPECT_FALSE(editor().document()->isModified());
}

/// Of the first line.
std::multiset<quint32> glyphsOf(const QTextLayout& layout) {
    std::multiset<quint32> glyphs;
    for (const QGlyphRun& run : layout.lineAt(0).glyphRuns())
        for (const quint32 glyph : run.glyphIndexes())
            glyphs.insert(glyph);
    return glyphs;
}

TEST_F(Scripts, WordsThatNeedShapingAreShapedAmongPlainOnes) {
    for (const char* word :
         {"مرحبا", "שָׁלוֹם", "e\u0301", "👍🏽", "👩‍💻", "1\uFE0F\u20E3", "🇩🇪", "नमस्ते"}) {
        load({});
        for (const QString& piece : {QString("one "), QString::fromUtf8(word), QString(" two")})
            editor().insertPlainText(piece);
        QFont font = editor().document()->defaultFont();
        font.setStyleStrategy(QFont::PreferDefault);
        QTextLayout shaped(editor().toPlainText(), font);
        shaped.beginLayout();
        shaped.createLine();
        shaped.endLayout();
        EXPECT_EQ(glyphsOf(*editor().document()->firstBlock().layout()), glyphsOf(shaped)) << word;
    }
}

TEST_F(Scripts, AreShapedOnTheHandsetToo) {
    load({.content = {text(u"a لا e\u0301")}});
    const auto widthOf = [&](ContentRange range) { return onScreen(range).at(0).width(); };
    const QFontMetricsF metrics(screenFont());
    EXPECT_NEAR(widthOf({2, 4}), metrics.horizontalAdvance(QStringLiteral("لا")), 0.1);
    EXPECT_NEAR(widthOf({5, 7}), metrics.horizontalAdvance(u'e'), 0.1);
}

TEST_F(Scripts, PlainLettersFormNoLigatureThatACutWouldFallWithin) {
    load({.content = {text(u"fi")}});
    EXPECT_EQ(glyphsOf(*editor().document()->firstBlock().layout()).size(), 2U);
}

TEST_F(Scripts, WhatIsBeingComposedKeepsItsUnderlineBesideShapedWords) {
    load({.content = {text(u"مرحبا a مرحبا")}});
    editor().select({7, 7});
    QTextCharFormat underlined;
    underlined.setFontUnderline(true);
    QInputMethodEvent event("にほ", {{QInputMethodEvent::TextFormat, 0, 2, underlined}});
    QApplication::sendEvent(&editor(), &event);
    std::vector<std::tuple<int, int, bool>> ranges;
    for (const QTextLayout::FormatRange& range : editor().document()->firstBlock().layout()->formats())
        ranges.emplace_back(range.start, range.length, range.format.fontUnderline());
    EXPECT_EQ(ranges, (decltype(ranges){{0, 5, false}, {9, 6, false}, {7, 2, true}}));
}

}  // namespace
}  // namespace ems::ui
