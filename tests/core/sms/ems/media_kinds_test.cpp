// Holds the table of traits, the writers and the reader together for every kind of object.
#include "core/sms/ems/extended_object.h"
#include "core/sms/planner/basic_form.h"

#include <gtest/gtest.h>

namespace ems::test {
namespace {

struct KindSample {
    Media media;
    std::string_view name;
};

std::vector<KindSample> oneOfEachKind() {
    const Bitmap frame(8, 8, Depth::Mono);
    return {{Picture{frame}, "picture"},
            {Animation{std::vector(4, frame), 300}, "animation"},
            {PredefinedSound{3}, "sound"},
            {PredefinedAnimation{4}, "animation"},
            {Melody{"MELODY:c2"}, "melody"},
            {Midi{{'M', 'T', 'h', 'd'}}, "MIDI tune"},
            {VCard{"BEGIN:VCARD"}, "contact card"},
            {VCalendar{"BEGIN:VCALENDAR"}, "calendar entry"},
            {OpaqueObject{0x40, {1, 2}}, "object"},
            {BinaryData{{1, 2}}, "data"},
            {Drawing{{0x80, 0}}, "drawing"},
            {Link{u"Title", u"url"}, "link"},
            {SegmentCut{}, "cut"}};
}

TEST(MediaKinds, EachHasItsOwnRowOfTraits) {
    const std::vector<KindSample> samples = oneOfEachKind();
    ASSERT_EQ(samples.size(), std::variant_size_v<Media>);
    for (std::size_t index = 0; const auto& [media, name] : samples) {
        EXPECT_EQ(media.index(), index++);
        EXPECT_EQ(kindOf(media).source, name);
        // Drawings have a basic element, but came with extended objects.
        EXPECT_EQ(traitsOf(media).basicFeature || name == "drawing", basicFormOf({media}, 139).has_value())
            << name;
    }
}

TEST(MediaKinds, EachExtendedFormReadsBackAsItself) {
    for (const auto& [media, name] : oneOfEachKind()) {
        EXPECT_EQ(hasExtendedForm(media), name != "data" && name != "link" && name != "cut");
        if (!hasExtendedForm(media))
            continue;
        const ExtendedObjectData data = extendedDataOf(media);
        EXPECT_EQ(extendedSizeOf(media), data.octets.size()) << name;
        Problems problems;
        FieldReader in(data.octets, problems);
        EXPECT_TRUE(readExtendedData(in, data.format, RowFields::No) == media) << name;
    }
}

}  // namespace
}  // namespace ems::test
