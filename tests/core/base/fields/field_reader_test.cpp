#include "core/base/bytes/bit_stream.h"
#include "core/base/fields/field_reader.h"
#include "tests/support/files.h"

namespace ems {
namespace {

using test::hex;

constexpr FieldSpec kOuter{.name = "outer", .clause = "1.2", .role = FieldRole::Header};
constexpr FieldSpec kThree{.name = "three", .title = say("Test", "Three"), .width = 3};
constexpr FieldSpec kThirteen{
    .name = "thirteen", .title = say("Test", "Thirteen"), .clause = "3.4", .width = 13};

TEST(FieldReader, RecordsWhatItReadsWithinGroups) {
    const Bytes bytes = hex("A1 02");
    Problems problems;
    FieldTree tree;
    FieldReader in(bytes, problems, &tree);
    {
        const FieldReader::Group group(in, kOuter);
        EXPECT_EQ(in.read(kThree), 5U);
        EXPECT_EQ(in.read(kThirteen), 0x102U);
    }
    ASSERT_EQ(tree.size(), 1U);
    EXPECT_EQ(tree[0].range, (BitRange{0, 16}));
    EXPECT_EQ(tree[0].children[0].clause, "1.2");
    EXPECT_EQ(tree[0].children[1].clause, "3.4");
    EXPECT_EQ(tree[0].children[1].role, FieldRole::Header);
    EXPECT_EQ(fieldAt(tree, {7, 1})->spec, &kThirteen);
    EXPECT_EQ(fieldAt(tree, {0, 8})->spec, &kOuter);
}

TEST(FieldReader, ReportsTheEndOnceAtItsBit) {
    const Bytes bytes = hex("FF");
    Problems problems;
    FieldReader in(bytes, problems);
    in.read(kThree);
    EXPECT_EQ(in.read(kThirteen), 0U);
    EXPECT_EQ(in.read(kThree), 0U);
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_EQ(toEnglish(describe(problems[0])),
              "octet 0 (bit 3): error: The data ends too soon: “Thirteen” needs 13 "
              "bits, and what is left has 5. [TS 23.040 3.4]");
}

TEST(FieldReader, GoesOnBehindAWindowThatFailed) {
    const Bytes bytes = hex("00 E0");
    Problems problems;
    FieldTree tree;
    FieldReader in(bytes, problems, &tree);
    {
        const FieldReader::Window window(in, 1);
        in.read(kThirteen);
        EXPECT_FALSE(in.ok());
    }
    EXPECT_EQ(in.read(kThree), 7U);
    EXPECT_EQ(tree[0].role, FieldRole::Unread);
}

TEST(BitRange, MasksFollowTheOrder) {
    const BitRange secondSeptet{7, 7, BitOrder::LowFirst};
    EXPECT_EQ(secondSeptet.maskIn(0), 0x80);
    EXPECT_EQ(secondSeptet.maskIn(1), 0x3F);
    EXPECT_EQ(secondSeptet.maskIn(2), 0x00);
    EXPECT_EQ((BitRange{7, 7}).maskIn(1), 0xFC);
    EXPECT_TRUE(secondSeptet.overlaps({0, 1}));
    EXPECT_FALSE(secondSeptet.overlaps({1, 9}));
}

TEST(BitWriter, WritesHighBitFirst) {
    BitWriter out;
    out.write(5, 3);
    out.write(0x1FF, 9);
    EXPECT_EQ(out.bytes(), hex("BF F0"));
}

}  // namespace
}  // namespace ems
