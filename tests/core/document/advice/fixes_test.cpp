#include "core/document/advice/fixes.h"
#include "core/media/adapt/adapt.h"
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

TEST(Fixes, AdaptWhatTheTargetCannotTakeAndLeaveTheContent) {
    for (Message message : {under("basic", {Object{Animation{.frames = {9, noise(20, 20, Depth::Color)}}}}),
                            under("basic", {Object{Picture{noise(100, 200, Depth::Mono)}}}),
                            under("t20", {Object{Picture{noise(64, 64, Depth::Mono)}}}),
                            under("nokia", {Object{Picture{noise(8, 8, Depth::Color)}}}),
                            under("plain", {TextRun{u"Hi", {.bold = true}}, Object{PredefinedSound{}}})}) {
        const Content before = message.content;
        const Problems problems = planMessage(message).problems;
        const Fix fix =
            fixesFor(*std::ranges::find(problems, Severity::Error, &Problem::severity), message).at(0);
        ASSERT_TRUE(fix.apply(message));
        EXPECT_EQ(toEnglish(fix.label()), "Adapt to the target");
        EXPECT_TRUE(message.options.adapt && message.content == before);
        EXPECT_FALSE(planMessage(adaptMessage(message).message).segments.empty());
    }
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
