#include "core/content/wvg/scope.h"
#include "tests/core/content/wvg/support.h"
#include "tests/support/files.h"

#include <set>

namespace ems::wvg::test {
namespace {

Precision randomPrecision(std::mt19937& random) {
    constexpr std::array kFinenesses{4, 14, 25, 30, 62, 100, 126, 500, 4096};
    return {kFinenesses[random() % kFinenesses.size()], static_cast<ColorDepth>(random() % 6)};
}

/// Streams of our own, and those of the corpus if it is there.
std::vector<Bytes> sampleStreams(int count) {
    std::mt19937 random(5);
    std::vector<Bytes> streams;
    while (std::ssize(streams) < count)
        if (Bytes stream = encode(randomDrawing(random), randomPrecision(random))->stream; stream.size() < 90)
            streams.push_back(std::move(stream));
    if (const auto folder = ems::test::sharedPath("corpus/wvg"); std::filesystem::exists(folder))
        for (const auto& file : ems::test::filesIn(folder, ".wvg"))
            streams.push_back(toBytes(asBytes(ems::test::contentsOf(file))));
    return streams;
}

TEST(WvgProperty, RandomDrawingsReadBackAsTheyWereRounded) {
    std::mt19937 random(1);
    std::set<std::string_view> met;
    for (int round = 0; round < 250; ++round) {
        SCOPED_TRACE(round);
        const WvgDrawing drawing = randomDrawing(random);
        const Precision precision = randomPrecision(random);
        const Result<EncodedDrawing> encoded = encode(drawing, precision);
        ASSERT_TRUE(encoded) << toEnglish(encoded.error().cause);
        FieldTree tree;
        const WvgReadResult back = readDrawing(encoded->stream, &tree);
        ASSERT_THAT(idsOf(withoutUnpaintedShapes(back.problems)), testing::IsEmpty());
        ASSERT_TRUE(isCovered(encoded->stream, tree, {}));
        ASSERT_TRUE(lookAlike(encoded->rounded.drawing, *back.drawing));
        ASSERT_LE(writeDrawing(*back.drawing).value().size(), encoded->stream.size());
        if (drawing.size == DrawingSize::Standard) {
            ASSERT_LE(encoded->rounded.largestShift,
                      std::max(drawing.width, drawing.height) / precision.gridSteps * 0.500001);
        }
        for (const Field& field : tree)
            met.insert(field.spec->name);
    }
    EXPECT_THAT(met, testing::IsSupersetOf({"polyline", "circular-polyline", "bezier-polyline",
                                            "simple-shape", "reuse", "group", "animation", "polygon",
                                            "special-shape", "frame", "text", "extended"}));
}

TEST(WvgProperty, AnyCompactGridHoldsWhatIsRoundedOntoIt) {
    std::mt19937 random(2);
    for (int round = 0; round < 200; ++round) {
        SCOPED_TRACE(round);
        const WvgDrawing drawing = randomDrawing(random);
        const auto axes = axesFor(drawing.size);
        const CompactGrid grid{axes[random() % axes.size()], axes[random() % axes.size()]};
        const RoundedDrawing rounded = roundToGrid(drawing, grid);
        ASSERT_TRUE(survivesWriting(rounded.drawing));
        ASSERT_LT(roundToGrid(rounded.drawing, grid).largestShift, 1e-9);
    }
}

TEST(WvgProperty, EachLineOfEachAxisIsFoundAgain) {
    for (const Axis& axis : axesFor(DrawingSize::Standard)) {
        const GridLines ruler(axis, 37);
        ASSERT_NEAR(ruler.position(axis.steps()), 37, 1e-9);
        for (int line = -1; line <= axis.steps() + 1; ++line)
            ASSERT_TRUE(ruler.lineAt(ruler.position(line)) == line &&
                        ruler.position(line - 1) < ruler.position(line));
    }
}

/// Whatever the reader returns can be written, and so keeps the limits and finds its targets.
void expectSoundReading(const Bytes& stream) {
    SCOPED_TRACE(toHex(stream));
    FieldTree tree;
    const WvgReadResult decoded = readDrawing(stream, &tree);
    ASSERT_TRUE(isCovered(stream, tree, decoded.problems));
    ASSERT_EQ(readDrawing(stream).drawing, decoded.drawing);
    ASSERT_TRUE(decoded.drawing ? survivesWriting(*decoded.drawing)
                                : testing::AssertionResult(hasError(decoded.problems)));
    if (decoded.problems.empty()) {
        ASSERT_LE(writeDrawing(*decoded.drawing)->size(), stream.size());
    }
}

TEST(WvgProperty, AStreamCutAtAnyBitGivesOneProblemThere) {
    for (const Bytes& whole : sampleStreams(6)) {
        FieldTree full;
        readDrawing(whole, &full);
        const std::size_t used =
            full.back().spec->name == "padding" ? full.back().range.bit : whole.size() * 8;
        std::string digits;
        for (const std::uint8_t each : whole)
            digits += binary(each, 8);
        for (std::size_t cut = 0; cut < used; ++cut) {
            // The stream starts within an octet, so that it ends exactly at the cut.
            const auto lead = static_cast<unsigned>((8 - cut % 8) % 8);
            const Bytes stream = bits(binary(0, lead) + digits.substr(0, cut));
            Problems problems;
            FieldReader reader(stream, problems);
            reader.read({}, lead);
            const std::optional<WvgDrawing> drawing = readDrawing(reader);
            ASSERT_THAT(idsOf(withoutUnpaintedShapes(problems)), testing::ElementsAre("cut-short"))
                << toHex(whole) << " at " << cut;
            ASSERT_EQ(problems.back().place.bits->end(), lead + cut);
            ASSERT_EQ(drawing.has_value(), cut >= full.front().range.end());
        }
        for (std::size_t octets = 0; octets < whole.size(); octets += 3)
            expectSoundReading(toBytes(std::span(whole).first(octets)));
    }
}

TEST(WvgProperty, MutatedStreamsAreReadSoundly) {
    std::mt19937 random(3);
    for (const Bytes& whole : sampleStreams(20)) {
        for (int round = 0; round < 40 && !HasFailure(); ++round) {
            Bytes stream = whole;
            for (auto flips = 1 + random() % 3; flips > 0; --flips)
                stream[random() % stream.size()] ^= octet(1 << random() % 8);
            expectSoundReading(stream);
        }
    }
}

TEST(WvgWriter, SetsTheDirectionBitFromTheAngles) {
    for (const double angle : {-90.0, 90.0}) {
        WvgDrawing drawing = drawingOf(10, 10, {lineThrough({{0, 0}, {5, 5}}, {}, 1)});
        drawing.pages[0].elements[0].animations = {
            SimpleAnimation{.motion = {.end = {.angle = angle}, .clockwise = angle < 0}}};
        const Bytes stream = writeDrawing(drawing).value();
        FieldTree tree;
        readDrawing(stream, &tree);
        std::vector<bool> directions;
        forEachLeaf(tree, [&](const Field& leaf) {
            if (leaf.spec->name == "rotation-direction")
                directions.push_back(bitsAt(stream, leaf.range.bit, 1) != 0);
        });
        EXPECT_THAT(directions, testing::ElementsAre(angle > 0));
    }
}

}  // namespace
}  // namespace ems::wvg::test
