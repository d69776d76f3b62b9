#include "core/media/render/message_image.h"
#include "core/media/render/object_painter.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace ems {
namespace {

Object vectorNamed(const std::string& name) {
    return {Drawing{toBytes(asBytes(test::contentsOf(test::sharedPath("corpus/wvg/" + name + ".wvg"))))}};
}

std::shared_ptr<const DecodedMessage> shownContent(Content content) {
    return std::make_shared<const DecodedMessage>(readBack(planMessage({.content = std::move(content)})));
}

TEST(DrawingsOnScreen, AGlyphTakesTheSizeAndColourOfTheTextBeforeIt) {
    SKIP_WITHOUT_CORPUS();
    const Object glyph = vectorNamed("char-compact");
    const auto plain = shownContent({TextRun{u" ", {}}, glyph});
    const auto styled =
        shownContent({TextRun{u" ", {.size = FontSize::Large, .color = TextColor::BrightRed}}, glyph});
    EXPECT_NEAR(ScreenLayout(plain).boxAt(1).height(), 11, 1);
    EXPECT_NEAR(ScreenLayout(styled).boxAt(1).height(), 15, 1);

    const QImage image = renderImage(styled, 0).value();
    int red = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            ASSERT_EQ(qRed(image.pixel(x, y)), 255);
            red += qGreen(image.pixel(x, y)) < 64 ? 1 : 0;
        }
    }
    EXPECT_GT(red, 20);
}

TEST(DrawingsOnScreen, OnlyOneThatMovesAsksForAnotherFrame) {
    SKIP_WITHOUT_CORPUS();
    const QRectF all(0, 0, 1000, 1000);
    EXPECT_EQ(ScreenLayout(shownContent({vectorNamed("flat-lines-reuse")})).nextChange(all, 0), std::nullopt);
    const auto moving = shownContent({vectorNamed("simple-animation-frames")});
    EXPECT_EQ(ScreenLayout(moving).nextChange(all, 0), 40);
    EXPECT_NE(renderImage(moving, 0).value(), renderImage(moving, 400).value());
}

TEST(LinksOnScreen, ALongTitleOrUrlStaysWithinTheScreen) {
    const QSize oneLine = naturalSize(Link{u"Shop", u"https://example.org"});
    for (const Link& link : {Link{u"A title of more words than one line of the screen has room for", u"x"},
                             Link{{}, u"https://example.org/" + std::u16string(60, u'a')}}) {
        EXPECT_LE(naturalSize(link).width(), 150);
        EXPECT_GT(naturalSize(link).height(), 1.8 * oneLine.height());
    }
}

}  // namespace
}  // namespace ems
