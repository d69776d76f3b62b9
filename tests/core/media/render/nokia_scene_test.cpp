#include "core/media/render/message_image.h"
#include "core/sms/reassembly/read_back.h"

#include <gtest/gtest.h>

namespace ems {
namespace {

std::shared_ptr<const DecodedMessage> arrivedAs(const NokiaMessageInfo& nokia, Content content = {}) {
    const Plan plan = planMessage({{.nokia = nokia}, {findProfile("nokia")}, std::move(content)});
    EXPECT_FALSE(plan.segments.empty());
    return std::make_shared<const DecodedMessage>(readBack(plan));
}

/// White but for its first pixel.
Bitmap dotted(int width, int height) {
    Bitmap bitmap(width, height, Depth::Mono);
    bitmap.set(0, 0, 1);
    return bitmap;
}

TEST(NokiaScene, ALogoOrIconStandsPixelForPixelOnTheGlass) {
    std::vector<QImage> images;
    for (const NokiaMessageInfo& nokia :
         {NokiaMessageInfo{.kind = NokiaKind::OperatorLogo, .mcc = "244", .mnc = "05"},
          NokiaMessageInfo{.kind = NokiaKind::CliIcon}}) {
        const auto received = arrivedAs(nokia, {Object{Picture{dotted(72, 14)}}});
        const ScreenLayout screen(received);
        const QRect box = screen.boxAt(0).toRect();
        EXPECT_EQ(box, QRect(44, box.top(), 72, 14));
        EXPECT_EQ(screen.positionAt(box.center()), 0U);
        const QImage& image = images.emplace_back(renderImage(received, 0).value());
        const QPoint corner = box.topLeft() * 2;
        EXPECT_EQ(image.pixel(corner + QPoint(1, 1)), 0xFF000000);
        EXPECT_EQ(image.pixel(corner + QPoint(2, 1)), image.pixel(corner - QPoint(0, 3)));
        EXPECT_NE(image.pixel(corner + QPoint(2, 1)), 0xFFFFFFFF);
        EXPECT_EQ(ScreenLayout(received, 84).height(), 48);
        EXPECT_EQ(ScreenLayout(received, 84).boxAt(0).width(), 72);
    }
    EXPECT_NE(images[0], images[1]);
}

TEST(NokiaScene, APictureMessageHasItsTextBelowWhicheverCameFirst) {
    const ContentItem picture = Object{Picture{dotted(72, 28)}};
    const ContentItem words = TextRun{u"Hi", {}};
    const ScreenLayout textLast(arrivedAs({}, {picture, words}));
    const ScreenLayout textFirst(arrivedAs({}, {words, picture}));
    EXPECT_GE(textLast.boxAt(1).top(), textLast.boxAt(0).bottom());
    EXPECT_EQ(textFirst.boxAt(2), textLast.boxAt(0));
    EXPECT_EQ(textFirst.boxAt(0), textLast.boxAt(1));
    const QRectF letter = textLast.boxesOf({2, 3}, {0, 0, 160, 160}).at(0);
    EXPECT_EQ(textLast.positionAt(letter.center()), 2U);
}

TEST(NokiaScene, AnAnimatedLogoMoves) {
    const Animation blinking{.frames = {dotted(72, 14), Bitmap(72, 14, Depth::Mono)}};
    const auto received = arrivedAs({.kind = NokiaKind::CliIcon}, {Object{blinking}});
    const qint64 next = ScreenLayout(received).nextChange({0, 0, 160, 160}, 0).value();
    EXPECT_NE(renderImage(received, 0).value(), renderImage(received, next).value());
}

TEST(NokiaScene, OnlyANokiaToneHasAPlayButton) {
    const ContentItem tone = Object{Melody{"MELODY:c2d2"}};
    EXPECT_TRUE(ScreenLayout(arrivedAs({.kind = NokiaKind::Ringtone}, {tone})).playButton());
    EXPECT_TRUE(ScreenLayout(arrivedAs({.kind = NokiaKind::Profile}, {tone})).playButton());
    EXPECT_FALSE(ScreenLayout(arrivedAs({.kind = NokiaKind::Profile, .name = "Quiet"})).playButton());
}

TEST(NokiaScene, SettingsShowTheirValuesButNotTheirPasswords) {
    const auto imageOf = [](const char* user, const char* password) {
        return renderImage(arrivedAs({.kind = NokiaKind::InternetSettings,
                                      .fields = {{"Iname", "Home"}, {"Iuid", user}, {"Ipwd", password}}}),
                           0)
            .value();
    };
    EXPECT_EQ(imageOf("a", "short"), imageOf("a", "a much longer one"));
    EXPECT_NE(imageOf("a", "short"), imageOf("b", "short"));
}

}  // namespace
}  // namespace ems
