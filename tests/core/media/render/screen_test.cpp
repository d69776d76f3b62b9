#include "core/media/imaging/source.h"
#include "core/media/render/message_image.h"
#include "core/media/render/object_painter.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"

#include <gtest/gtest.h>

namespace ems {
namespace {

const QRectF kEverywhere(0, 0, 1000, 100000);

std::shared_ptr<const DecodedMessage> arrived(Content content) {
    return std::make_shared<const DecodedMessage>(readBack(planMessage({.content = std::move(content)})));
}

Bitmap filled(int width, int height, Pixel pixel) {
    Bitmap bitmap(width, height, Depth::Color);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            bitmap.set(x, y, pixel);
    return bitmap;
}

QRectF boxOfText(const TextStyle& style, const std::u16string& text = u"abc") {
    return ScreenLayout(arrived({TextRun{text, style}})).boxesOf({0, text.size()}, kEverywhere).at(0);
}

TEST(Screen, ShowsEachPixelOfAPictureTwiceAsLarge) {
    Bitmap bitmap(255, 3, Depth::Color);
    for (int x = 0; x < bitmap.width(); ++x)
        bitmap.set(x, x % 3, octet(x % 64));
    const auto received = arrived({TextRun{u"Look: ", {}}, Object{Picture{bitmap}}});
    const QPoint corner = ScreenLayout(received, ScreenLayout::widthFor(received->message.content))
                              .boxAt(6)
                              .topLeft()
                              .toPoint() *
                          2;
    const QImage image = renderImage(received, 0).value();
    for (int y = 0; y < 6; ++y)
        for (int x = 0; x < 510; ++x)
            ASSERT_EQ(image.pixel(corner + QPoint(x, y)) & RGB_MASK,
                      rgbOf(bitmap.at(x / 2, y / 2), Depth::Color))
                << x << ' ' << y;
}

TEST(Screen, AlignsAndSizesText) {
    EXPECT_NEAR(boxOfText({}).left(), 4, 0.5);
    EXPECT_NEAR(boxOfText({.align = TextAlignment::Center}).center().x(), 80, 0.5);
    EXPECT_NEAR(boxOfText({.align = TextAlignment::Right}).right(), 156, 0.5);
    EXPECT_NEAR(boxOfText({}, u"שלום").right(), 156, 0.5);
    EXPECT_GT(boxOfText({.size = FontSize::Large}).width(), boxOfText({}).width());
    EXPECT_LT(boxOfText({.size = FontSize::Small}).width(), boxOfText({}).width());
}

TEST(Screen, BreaksOnceForACarriageReturnWithALineFeed) {
    const auto heightOf = [](const std::u16string& text) {
        return ScreenLayout(arrived({TextRun{text, {}}})).height();
    };
    EXPECT_GT(heightOf(u"a\nb"), heightOf(u"ab"));
    EXPECT_EQ(heightOf(u"a\r\nb"), heightOf(u"a\nb"));
}

TEST(Screen, FindsEveryCharacterAndObjectWhereItIsDrawnAroundAGap) {
    const Plan plan = planMessage({.content = {TextRun{std::u16string(320, u'm'), {}},
                                               Object{PredefinedSound{}}, TextRun{u"end", {}}}});
    const auto received = std::make_shared<const DecodedMessage>(
        assemble({readPdu(plan.segments[0].pdu), readPdu(plan.segments[2].pdu)}));
    const ScreenLayout screen(received);
    for (std::size_t position = 0; position < lengthOf(received->message.content); ++position)
        ASSERT_EQ(screen.positionAt(screen.boxesOf({position, position + 1}, kEverywhere).at(0).center()),
                  position);
    EXPECT_GT(screen.boxAt(153).top(), screen.boxAt(152).bottom() + 10);
}

TEST(AnimationTiming, RestsOnTheLastFrameAfterItsRepeats) {
    const AnimationTiming timing{3, 200, 2};
    EXPECT_EQ(timing.frameAt(199), 0);
    EXPECT_EQ(timing.frameAt(800), 1);
    EXPECT_EQ(timing.frameAt(5000), 2);
    EXPECT_EQ(timing.nextChange(810), 1000);
    EXPECT_EQ(timing.nextChange(1000), std::nullopt);
}

TEST(Screen, AGifRunsUntilAllAnimationsAreBackAtTheirStart) {
    const std::vector frames{filled(4, 4, 0b110000), filled(4, 4, 0b000011)};
    const auto received = arrived({Object{Animation{frames, 200}}, Object{Animation{frames, 300}}});
    Problems notes;
    const imaging::SourceImage gif =
        imaging::readSource(toByteArray(renderGif(received, notes).value()), "a.gif").value();
    std::vector<int> delays;
    delays.reserve(gif.frames.size());
    for (const imaging::SourceFrame& frame : gif.frames)
        delays.push_back(frame.delayMs.value_or(0));
    EXPECT_EQ(delays, (std::vector{200, 100, 100, 200, 200, 100, 100, 200}));
    const QPoint inFirst = ScreenLayout(received).boxAt(0).center().toPoint() * 2;
    EXPECT_EQ(gif.frames[0].image.pixel(inFirst), qRgb(255, 0, 0));
    EXPECT_EQ(gif.frames[1].image.pixel(inFirst), qRgb(0, 0, 255));
}

}  // namespace
}  // namespace ems
