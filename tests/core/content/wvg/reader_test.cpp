#include "core/base/bytes/limits.h"
#include "tests/core/content/wvg/support.h"

namespace ems::wvg::test {
namespace {

using testing::ElementsAre;

// With a mask of polyline, reuse and group.
constexpr std::string_view kNestingMask = "010001100";
const std::string kDot = "00 00 00 0000001 0000010";
const std::string kGroupStart = "10 0 0 1";
const std::string kGroupEnd = "10 1";

std::string reuseOf(std::size_t index, bool fullArray = false) {
    return "01" + binary(index, 8) + "000" + (fullArray ? "1 1111 0010000 1111 0" : "0") + "0";
}

std::size_t elementsIn(const WvgDrawing& drawing) {
    std::size_t count = 0;
    forEachElement(drawing, [&](const WvgElement&) { ++count; });
    return count;
}

TEST(WvgReader, ReadsWithinAReaderThatHasOtherFields) {
    static constexpr FieldSpec kOther{"other", {}, "", 8};
    // A glyph of one dot, cut short in the first case, between two other octets.
    for (const std::size_t octets : {2, 3}) {
        Bytes element = bits("00000101  0 1 100 0 00 0000001 010 100 111");
        element.resize(1 + octets);
        element.push_back(0x77);
        Problems problems;
        FieldTree tree;
        FieldReader reader(element, problems, &tree);
        reader.read(kOther);
        {
            const FieldReader::Window window(reader, octets);
            EXPECT_EQ(readDrawing(reader)->pages.front().elements.size(), octets - 2);
        }
        EXPECT_EQ(reader.read(kOther), 0x77);
        EXPECT_EQ(problems.size(), 3 - octets);
        EXPECT_TRUE(isCovered(element, tree, problems));
    }
}

TEST(WvgReader, ReadsTheHeaderAlone) {
    const WvgDrawing glyph = readDrawingHeader(bits("0 0 1100 100 0 0000 0000 0000101")).value();
    EXPECT_EQ(glyph.size, DrawingSize::Character);
    EXPECT_DOUBLE_EQ(glyph.width / glyph.height, 64.0 / 27);
    const WvgDrawing film = readDrawingHeader(bits(flatHeader("01000001100100", 300, "1"))).value();
    EXPECT_EQ(film.size, DrawingSize::Standard);
    EXPECT_EQ(film.pages, std::vector<Page>(1));
    EXPECT_FALSE(readDrawingHeader(bits("1")));
}

TEST(WvgReader, AGridWithNoLinesInItsValleysStillHasItsEdges) {
    // Peak 2.0 of width 0.5 in the middle: all other lines lie between a quarter and three quarters.
    const WvgReadResult decoded =
        readDrawing(bits("1 0000 0 00 000 010000000 0000 000 1 00 00 00 10 0110 10 00 00 0 0 0000001"
                         "0 0000 0000 0001 0000 0111 0000 1101 0000 1110 0000 1111"));
    std::vector<double> xs;
    for (const PathNode& node : geometryOf<Path>(decoded.drawing->pages.front().elements.at(0)).nodes)
        xs.push_back(node.at.x);
    EXPECT_THAT(xs, testing::Pointwise(testing::DoubleNear(1e-9), {0, 4, 7, 10, 14}));
    EXPECT_TRUE(survivesWriting(*decoded.drawing));
}

struct Fault {
    const char* what;
    std::string before;  ///< The bits up to the problem's.
    std::string rest;
    std::string_view id;
    std::optional<std::size_t> elements;  ///< That can still be drawn.
};

std::vector<Fault> faults() {
    const auto nesting = [](std::size_t elements) { return flatHeader(kNestingMask, elements); };
    const std::string compact = "1 0000 0 00 000 110000000 0000 000 1 00 00";
    const std::string bezier = flatHeader("000100000", 1) + "00";
    return {
        {"forward reference", nesting(3) + kDot + "01", binary(2, 8) + "00000" + kDot, "wvg-bad-reference",
         2},
        {"reference to itself", nesting(1) + "01", binary(0, 8) + "00000", "wvg-bad-reference", 0},
        {"reference to an open group", nesting(3) + kGroupStart + "01", binary(0, 8) + "00000" + kGroupEnd,
         "wvg-bad-reference", 1},
        {"reference to a group's end", nesting(3) + kGroupStart + kGroupEnd + "01", binary(1, 8) + "00000",
         "wvg-bad-reference", 1},
        {"animation of nothing", flatHeader("000000010", 1, "1"), binary(5, 8) + repeated("0", 30),
         "wvg-bad-reference", 0},
        {"last simple animation", flatHeader("000000010", 1, "0"), "00 1 000 0 000", "wvg-bad-reference", 0},
        {"unused type", nesting(2) + kDot, "11" + kDot, "wvg-reserved", 1},
        {"polygon kind", flatHeader("00000000110000", 1) + "00", "11 00000000", "wvg-reserved", 0},
        {"stray group end", nesting(2) + "10", "1" + kDot, "wvg-bad-nesting", 1},
        {"open group", nesting(2) + kGroupStart, kDot, "wvg-bad-nesting", 2},
        {"stray envelope end", compact + "0000 0000 0 0 0000001 0", "1", "wvg-bad-nesting", 0},
        {"all ones for Y", compact + "0000 0000 0 0 0000001 1 0 0001", "1111 1111", "wvg-bad-coordinate", 1},
        {"peak position 13", compact + "00 01", "1101 00 0000 0 0 0000000", "wvg-bad-grid", {}},
        {"peak too wide", compact + "00 11", "0110 10 0000 0 0 0000000", "wvg-bad-grid", {}},
        {"no width", "1 0000 0 00 000 010000000 0000 000 0", repeated("0", 80), "wvg-no-area", {}},
        {"palette index", "1 0000 0 1100 00000 110000 1",
         "1 00 010000000 0000 000 1 00 00 0000 0000 0 0 0000000", "wvg-bad-colour", 0},
        {"month 13", "1 0000 1 0 0 0",
         "1" + binary(2001, 13) + "1101 00001" + binary(0, 17) +
             "00 000 010000000 0000 000 1 00 00 0000 0000 0 0 0000000",
         "wvg-bad-time", 0},
        {"curve offset -8", flatHeader("001000000", 1) + "00 0 00" + binary(0, 14), "1000" + binary(5, 14),
         "wvg-bad-curve", 1},
        {"three controls", bezier + "11" + binary(0, 14) + repeated("0 0001 0001", 2), "0 0001 0001",
         "wvg-bad-curve", 1},
        {"open end", bezier + "01" + binary(0, 14) + "0 0001", "0001", "wvg-bad-curve", 1},
        {"array height", nesting(2) + kDot + "01" + binary(0, 8) + "000 1 0000 0001", "0 0", "wvg-bad-array",
         2},
        {"huge payload", flatHeader("00000000100001", 1) + repeated("1", 36) + binary(0, 24), "", "cut-short",
         0},
        {"trailing octet", "0 1 100 0 00 0000001 010 100 111", "00000000", "wvg-trailing-data", 1},
    };
}

TEST(WvgReader, ReportsEachFaultAtItsBitAndKeepsWhatCanBeDrawn) {
    for (const Fault& fault : faults()) {
        SCOPED_TRACE(fault.what);
        const Bytes stream = bits(fault.before + fault.rest);
        FieldTree tree;
        const WvgReadResult decoded = readDrawing(stream, &tree);
        EXPECT_TRUE(isCovered(stream, tree, decoded.problems));
        ASSERT_THAT(idsOf(decoded.problems), ElementsAre(fault.id));
        EXPECT_EQ(decoded.problems[0].place.bits->bit,
                  fault.before.size() - std::ranges::count(fault.before, ' '));
        EXPECT_EQ(decoded.drawing.transform(elementsIn), fault.elements);
        EXPECT_TRUE(!decoded.drawing || survivesWriting(*decoded.drawing));
    }
}

TEST(WvgReader, KeepsTheWholePiecesOfAPathThatIsCutShort) {
    const WvgReadResult decoded =
        readDrawing(bits("0 1 100 0 11 0000001  000001 000010  000011 000100  000101 000"));
    EXPECT_THAT(idsOf(decoded.problems), ElementsAre("cut-short"));
    EXPECT_EQ(geometryOf<Path>(decoded.drawing->pages.front().elements.at(0)), (Path{{{{1, 2}}, {{3, 4}}}}));
}

void expectLimit(const std::string& stream, std::size_t elements, const std::string& limit) {
    const WvgReadResult decoded = readDrawing(bits(stream));
    ASSERT_THAT(idsOf(decoded.problems), ElementsAre("wvg-limit"));
    EXPECT_THAT(toEnglish(decoded.problems[0].cause), testing::HasSubstr("limit of " + limit));
    EXPECT_EQ(elementsIn(*decoded.drawing), elements);
}

TEST(WvgBomb, ArraysOfArrays) {
    expectLimit(flatHeader(kNestingMask, 5) + kDot + reuseOf(0, true) + reuseOf(1, true) + reuseOf(2, true) +
                    reuseOf(3, true),
                3, "1000000 elements");
}

TEST(WvgBomb, EmptyGroupsThatDouble) {
    std::string stream = flatHeader(kNestingMask, 2 + 4 * 30) + kGroupStart + kGroupEnd;
    for (std::size_t level = 0; level < 30; ++level)
        stream.append(kGroupStart)
            .append(repeated(reuseOf(level == 0 ? 0 : 4 * level - 2), 2))
            .append(kGroupEnd);
    // The group of level n holds 2^(n+2) - 3 elements: the first reuse in the 17th passes the million.
    expectLimit(stream, 1 + 3 * 16 + 2, "1000000 elements");
}

TEST(WvgBomb, DeepGroupsAndLongChains) {
    expectLimit(flatHeader(kNestingMask, 30'000) + repeated(kGroupStart, 30'000), limits::kNesting,
                "64 levels");
    std::string chain = flatHeader(kNestingMask, 200) + kDot;
    for (std::size_t index = 0; index < 199; ++index)
        chain += reuseOf(index);
    expectLimit(chain, 1 + limits::kNesting, "64 levels");
}

TEST(WvgBomb, PointsOfNoBits) {
    const std::string header =
        "1 0000 0 00 000 010000000 0000 000 0" + binary(9, 16) + "0 0000 0000 1 0000 1111" + binary(0, 16);
    expectLimit(header + "1" + binary(2000, 15) + repeated("00 111111111111111", 2000), 30, "1000000 points");
}

TEST(WvgBomb, AnimationsOfOneElement) {
    expectLimit(flatHeader("000000010", 1000, "0") + repeated("00 1 000 0 000", 1000), 0, "64 animations");
}

TEST(WvgBomb, FaultAfterFault) {
    const WvgReadResult decoded =
        readDrawing(bits(flatHeader(kNestingMask, 30'000) + repeated(kGroupEnd, 30'000)));
    ASSERT_EQ(decoded.problems.size(), 21);
    EXPECT_EQ(decoded.problems.back().id, "wvg-abandoned");
}

}  // namespace
}  // namespace ems::wvg::test
