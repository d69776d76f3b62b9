#include "core/io/testset/test_set.h"
#include "tests/support/content.h"

#include <map>
#include <set>

namespace ems::test {
namespace {

using testset::TestEntry;

const std::vector<TestEntry>& testEntries() {
    static const std::vector<TestEntry> entries = testset::buildTestSet(parseAddress("+15555550111")).value();
    return entries;
}

const TestEntry& entryNamed(std::string_view name) {
    return testEntries().at(std::ranges::find(testEntries(), name, &TestEntry::name) - testEntries().begin());
}

TEST(TestSet, ValidCasesPassTheCheckAndShareNoNameOrReference) {
    std::set<std::string> names;
    std::set<int> references;
    for (const TestEntry& entry : testEntries()) {
        EXPECT_TRUE(names.insert(entry.name).second) << entry.name;
        if (entry.message) {
            EXPECT_EQ(problemTextOf(entry.findings), "") << entry.name;
        }
        if (const Concatenation* concatenation = entry.arrived->parts.front().concatenation()) {
            EXPECT_TRUE(references.insert(concatenation->reference).second) << entry.name;
        }
    }
}

TEST(TestSet, HasEveryElementAndEveryFormatOfExtendedObject) {
    std::set<int> identifiers;
    std::set<int> formats;
    for (const TestEntry& entry : testEntries()) {
        for (const DecodedPdu& part : entry.message ? entry.arrived->parts : std::vector<DecodedPdu>()) {
            for (const Element& element : part.pdu->userData.header) {
                identifiers.insert(std::to_underlying(ieiOf(element)));
                if (const auto* object = std::get_if<Fragment>(&element);
                    object && object->iei == Iei::ExtendedObject && part.sequence() == 1)
                    formats.insert(object->data.at(4));
            }
        }
    }
    // 9.2.3.24: all up to 26 but the reserved ones.
    for (int identifier = 0; identifier <= 0x26; ++identifier)
        EXPECT_EQ(identifiers.contains(identifier),
                  identifier != 2 && identifier != 3 && (identifier < 0x1B || identifier > 0x1F))
            << identifier;
    EXPECT_TRUE(identifiers.contains(0x70));
    EXPECT_THAT(formats, testing::ElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
}

TEST(TestSet, TextsLieAtTheLimitsThatTheyName) {
    const auto unitsOf = [](std::string_view name) {
        std::vector<std::size_t> units;
        for (const DecodedPdu& part : entryNamed(name).arrived->parts)
            units.push_back(part.pdu->userData.body.size());
        return units;
    };
    using testing::ElementsAre;
    EXPECT_THAT(unitsOf("text-gsm7-160"), ElementsAre(160));
    EXPECT_THAT(unitsOf("text-gsm7-161"), ElementsAre(153, 8));
    EXPECT_THAT(unitsOf("text-gsm7-307"), ElementsAre(153, 153, 1));
    EXPECT_THAT(unitsOf("text-ucs2-70"), ElementsAre(140));
    EXPECT_THAT(unitsOf("text-ucs2-71"), ElementsAre(134, 8));
    EXPECT_THAT(unitsOf("text-8bit-141"), ElementsAre(134, 7));
    EXPECT_THAT(unitsOf("text-escape-fits"), ElementsAre(160));
    EXPECT_THAT(unitsOf("text-escape-at-cut"), ElementsAre(152, 22));
    EXPECT_THAT(unitsOf("text-emoji-fits"), ElementsAre(140));
    EXPECT_THAT(unitsOf("text-emoji-at-cut"), ElementsAre(132, 44));
    EXPECT_THAT(unitsOf("text-16-bit-reference"), ElementsAre(152, 152));
    EXPECT_EQ(unitsOf("text-255-segments"), std::vector<std::size_t>(255, 153));
    for (std::size_t fillBits = 0; fillBits < 7; ++fillBits)
        EXPECT_EQ(
            entryNamed("text-fill-bits-" + std::to_string(fillBits)).arrived->parts.front().layout.body.bit %
                8,
            fillBits);
}

TEST(TestSet, EachFaultyCaseHasTheFaultThatItNames) {
    const std::map<std::string, std::string> faults{{"part-missing", "part-missing"},
                                                    {"part-twice", "duplicate-parts"},
                                                    {"part-zero", "part-number"},
                                                    {"part-past-total", "part-number"},
                                                    {"references-differ", "likely-references-differ"},
                                                    {"split-escape", "split-character"},
                                                    {"split-emoji", "split-character"},
                                                    {"split-ucs2", "split-character"},
                                                    {"length-too-high", "user-data-cut-short"},
                                                    {"length-too-low", "trailing-octets"},
                                                    {"user-data-too-long", "user-data-too-long"},
                                                    {"header-too-long", "header-too-long"},
                                                    {"element-too-long", "element-too-long"},
                                                    {"reserved-coding", "reserved-coding"},
                                                    {"reserved-element", "reserved-element"},
                                                    {"style-past-text", "past-the-text"},
                                                    {"picture-size", "picture-size"},
                                                    {"object-cut-short", "stream-short"},
                                                    {"reuse-without-object", "no-such-object"},
                                                    {"udhi-clear", "likely-udhi-clear"},
                                                    {"no-fill-bit", "likely-fill-bits"},
                                                    {"not-packed", "likely-not-packed"},
                                                    {"packed-twice", "likely-packed-twice"},
                                                    {"byte-order", "likely-byte-order"}};
    EXPECT_EQ(std::ranges::count_if(testEntries(), [](const TestEntry& each) { return !each.message; }),
              std::ssize(faults));
    for (const auto& [name, id] : faults)
        EXPECT_THAT(idsOf(entryNamed("faulty-" + name).findings), testing::Contains(id)) << name;
}

}  // namespace
}  // namespace ems::test
