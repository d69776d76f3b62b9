#include "core/document/advice/fixes.h"
#include "core/sms/planner/plan.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace ems {
namespace {

Bitmap noise(int width, int height, Depth depth) {
    std::mt19937 random(width);
    Bitmap bitmap(width, height, depth);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            bitmap.set(x, y, octet(random() % paletteSize(depth)));
    return bitmap;
}

Message under(std::string_view profile, Content content) {
    return {.options = {.profile = findProfile(profile)}, .content = std::move(content)};
}

/// Takes the first fix of the first error until there is none, and gives their labels.
std::vector<std::string> mend(Message& message) {
    std::vector<std::string> labels;
    for (Plan plan = planMessage(message); plan.segments.empty() && labels.size() < 5;
         plan = planMessage(message)) {
        const Fix fix =
            fixesFor(*std::ranges::find(plan.problems, Severity::Error, &Problem::severity), message).at(0);
        EXPECT_TRUE(fix.apply(message));
        labels.push_back(toEnglish(fix.label()));
    }
    return labels;
}

std::span<const Bitmap> framesAt(const Message& message, std::size_t item) {
    return framesOf(std::get<Object>(message.content[item]).media);
}

TEST(Fixes, BringAColourAnimationDownToBasicEms) {
    Message message = under(
        "basic", {TextRun{u"Hi", {}}, Object{Animation{.frames = {9, noise(20, 20, Depth::Color)}}, true}});
    EXPECT_EQ(mend(message),
              (std::vector<std::string>{"Reduce to black and white", "Resize to 16×16", "Take four frames"}));
    EXPECT_EQ(framesAt(message, 1).size(), 4U);
    EXPECT_TRUE(std::get<Object>(message.content[1]).prompt);
}

TEST(Fixes, ResizeATallPictureInProportion) {
    Message message = under("basic", {Object{Picture{noise(100, 200, Depth::Mono)}}});
    EXPECT_EQ(mend(message), std::vector<std::string>{"Resize to fit"});
    EXPECT_EQ(framesAt(message, 0)[0].width() * 2, framesAt(message, 0)[0].height());
}

TEST(Fixes, ShrinkAPictureThatPassesTheSegmentLimit) {
    Message message =
        under("extended", {Object{PredefinedSound{}}, Object{Picture{noise(255, 255, Depth::Color)}}});
    message.options.compress = false;
    EXPECT_EQ(mend(message), std::vector<std::string>{"Shrink the largest picture"});
}

TEST(Fixes, LeavePlainText) {
    Message message = under("plain", {TextRun{u"Hi", {.bold = true}}, Object{PredefinedSound{}}});
    EXPECT_EQ(mend(message), (std::vector<std::string>{"Remove all styles", "Remove it"}));
    EXPECT_TRUE((message.content == Content{TextRun{u"Hi", {}}}));
}

TEST(Fixes, OfferTheExtendedTargetLast) {
    Message message = under("basic", {Object{Picture{noise(8, 8, Depth::Gray)}}});
    const Content before = message.content;
    ASSERT_TRUE(fixesFor(planMessage(message).problems.at(0), message).back().apply(message));
    EXPECT_EQ(message.options.profile->name, "extended");
    EXPECT_TRUE(message.content == before);
}

}  // namespace
}  // namespace ems
