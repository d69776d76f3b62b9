#include "core/media/adapt/original.h"
#include "tests/core/media/adapt/adapt_helpers.h"

namespace ems::test {
namespace {

TEST(MasterData, ALargeOriginalIsScaledDownWithItsCrop) {
    const auto original =
        std::get<OriginalImage>(originalFrom(imaging::sourceFrom(photoOf(1920)),
                                             {.crop = QRect(200, 100, 1536, 768), .contrast = 20}, Picture{})
                                    .value());
    EXPECT_EQ(readOriginal(original).value().size(), QSize(960, 960));
    EXPECT_EQ(original.settings.crop, QRect(100, 50, 768, 384));
    EXPECT_EQ(original.settings.contrast, 20);
    EXPECT_LT(original.frames.at(0).file.size(), 300'000U);
}

TEST(MasterData, APictureThatLostNothingNeedsNoOriginal) {
    const Picture picture{bitmapOf(2, Depth::Mono, {1, 0})};
    EXPECT_FALSE(originalFrom(imaging::sourceFrom(picture), {}, picture));
}

TEST(MasterData, IsSavedButNeverSent) {
    Message message = targeted(greetingCard(), "extended", 6);
    const std::vector<Segment> bare = planMessage(message).segments;
    auto& cake = std::get<Object>(message.content[6]);
    setOriginal(cake,
                originalFrom(imaging::sourceFrom(photoOf(40)),
                             {.crop = QRect(1, 2, 30, 20), .depth = Depth::Gray, .loss = 7}, cake.media));
    setVariant(cake, {findProfile("t68i"), AdaptMethod::Dithered});
    setVariant(cake, {findProfile("t20"), AdaptMethod::Text, Content{text(u"[cake]")}, digestOf(cake.media)});
    setOriginal(std::get<Object>(message.content.back()), originalFromSvg("<svg/>"));
    message.options.adapt = true;

    const ParsedDocument reopened = readDocument(writeDocument(message), std::nullopt);
    EXPECT_EQ(problemTextOf(reopened.problems), "");
    EXPECT_EQ(reopened.message, message);
    EXPECT_NE(reopened.message.content, withoutMasterData(message.content));
    EXPECT_TRUE(std::ranges::equal(planMessage(message).segments, bare, {}, &Segment::pdu, &Segment::pdu));
}

TEST(MasterData, AnEditedObjectIsAdaptedFromItsPixels) {
    const Bitmap square = generateBitmap(16, 16, Depth::Gray, [](int, int) { return Pixel{0}; });
    Object edited{Picture{Bitmap(16, 16, Depth::Gray)}};
    setOriginal(edited, originalFrom(imaging::sourceFrom(photoOf(64)), {}, edited.media));
    edited.media = Picture{square};
    EXPECT_EQ(currentOriginalOf(edited), nullptr);
    EXPECT_EQ(std::ranges::count(pictureOf(adapted({edited}, "t68i").objects.at(0)).pixels(), 1), 256);
}

TEST(MasterData, ADigestIsTheFnvHashOfTheData) {
    EXPECT_EQ(digestOf(Midi{toBytes(asBytes("a"))}), "AF63DC4C8601EC8C");
}

}  // namespace
}  // namespace ems::test
