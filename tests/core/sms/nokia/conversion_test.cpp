#include "core/content/bitmap/transform.h"
#include "core/sms/nokia/conversion.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"

namespace ems::test {
namespace {

TEST(ToMonochrome, GreysKeepTheirTone) {
    for (const auto& [gray, dark] : {std::pair{0, 16}, {1, 11}, {2, 5}, {3, 0}}) {
        const Bitmap flat = raster::scaled(bitmapOf(1, Depth::Gray, {octet(gray)}), 4, 4);
        EXPECT_EQ(std::ranges::count(nokia::toMonochrome(flat, {72, 28}).pixels(), 1), dark);
    }
}

TEST(ToEms, KeepsThePartsAndWritesTheRestAsText) {
    const ContentItem picture = object(Picture{Bitmap(8, 8, Depth::Mono)});
    EXPECT_EQ(problemTextOf(nokia::toEms({picture}, NokiaMessageInfo{}).changes), "");
    const auto profile =
        nokia::toEms({picture}, NokiaMessageInfo{.kind = NokiaKind::Profile, .name = "Work"});
    EXPECT_EQ(profile.content, (Content{text(u"Work"), picture}));

    const auto settings =
        nokia::toEms({text(u"Hi")}, NokiaMessageInfo{.kind = NokiaKind::InternetSettings,
                                                     .fields = {{"Iname", "Net"}, {"Ipwd", "hush"}}});
    EXPECT_EQ(settings.content, Content{text(u"Hi\nIname: Net")});
    EXPECT_THAT(problemTextOf(settings.changes),
                AllOf(testing::HasSubstr("“Ipwd” is left out"), Not(testing::HasSubstr("hush"))));
}

}  // namespace
}  // namespace ems::test
