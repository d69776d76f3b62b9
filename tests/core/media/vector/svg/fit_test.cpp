#include "core/content/wvg/rounding.h"
#include "core/media/vector/painting/freehand.h"
#include "core/media/vector/svg/fit.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/painting/handwriting.h"
#include "tests/core/media/vector/svg/overlap.h"
#include "tests/support/content.h"

namespace ems::svg {
namespace {

using namespace test;

/// 140, less the header's length, the element's identifier and length, and its position.
constexpr std::size_t kOneSegment = 136;

const SvgArtwork& leaves() {
    static const SvgArtwork artwork =
        readSvg(R"svg(<svg viewBox="0 0 97 97"><path fill="#2a7b31" fill-rule="evenodd"
        d="M9 88C2 40 35 6 91 8 84 31 93 83 24 81zM30 70C33 45 50 27 75 21 66 40 68 68 30 70z"/>
        <path d="M5 6C31-4 34 23 9 29 16 19 2 17 5 6z" fill="#c81"/><circle cx="85" cy="85" r="5"/></svg>)svg")
            .value();
    return artwork;
}

QImage lookOf(ByteSpan stream, drawing::PlaybackPosition moment = {}) {
    return drawing::render(wvg::readDrawing(stream).drawing.value(), kOverlapWidth, moment).image;
}

wvg::WvgDrawing helloAt(wvg::DrawingSize size, wvg::Path path) {
    return {
        .size = size, .width = 480, .height = 480 * 27 / 64.0, .pages = {{{{wvg::Shape{std::move(path)}}}}}};
}

TEST(SvgFit, MoreDetailIsLongerAndCloser) {
    const FittedDrawing exact = fitAtDetail(leaves(), kMaxDetail).value();
    const wvg::WvgDrawing existing = wvg::readDrawing(exact.stream).drawing.value();
    for (const bool anew : {true, false}) {
        std::size_t octets = 0;
        double overlap = 0.7;
        for (const int detail : {0, 35, 70, 100}) {
            const Bytes stream =
                (anew ? fitAtDetail(leaves(), detail) : fitAtDetail(existing, detail)).value().stream;
            const double now = measureOverlap(lookOf(stream), lookOf(exact.stream)).overlap;
            EXPECT_GT(stream.size(), std::exchange(octets, stream.size())) << detail << ' ' << anew;
            EXPECT_GT(now, std::exchange(overlap, now)) << detail << ' ' << anew;
        }
    }
}

TEST(SvgFit, ABudgetIsKeptAndUsed) {
    for (const std::size_t budget : {60, 90}) {
        const FittedDrawing fitted = fitToOctets(leaves(), budget).value();
        EXPECT_LE(fitted.stream.size(), budget);
        EXPECT_GE(fitted.stream.size(), budget * 85 / 100);
    }
    EXPECT_EQ(fitToOctets(leaves(), 5000).value().detail, kMaxDetail);
}

TEST(SvgFit, TheSmallestShapesGoLast) {
    const FittedDrawing fitted =
        fitToOctets(leaves(), fitAtDetail(leaves(), 0).value().stream.size() - 3).value();
    EXPECT_THAT(idsOf(fitted.notes), testing::Contains("drawing-shapes-left-out"));
    EXPECT_EQ(colorsAt(lookOf(fitted.stream), {{224, 224}, {60, 140}}), "w.");
    EXPECT_EQ(fitToOctets(leaves(), 5).error().id, "drawing-cannot-fit");
}

TEST(SvgFit, ADrawingKeepsItsLookAndItsMotion) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : filesIn(sharedPath("corpus/wvg"), ".wvg")) {
        const Bytes stream = toBytes(asBytes(contentsOf(file)));
        const wvg::WvgDrawing original = wvg::readDrawing(stream).drawing.value();
        for (const int detail : {0, kDefaultDetail}) {
            const FittedDrawing fitted = fitAtDetail(original, detail).value();
            EXPECT_LE(fitted.stream.size(), stream.size()) << file;
            EXPECT_EQ(drawing::cycleOf(fitted.drawing), drawing::cycleOf(original)) << file;
            const drawing::PlaybackPosition later{drawing::DrawingTime(700)};
            if (detail == kDefaultDetail) {
                EXPECT_GE(measureOverlap(lookOf(fitted.stream, later), lookOf(stream, later)).agreement, 0.7)
                    << file;
            }
        }
    }
}

TEST(SvgFit, ATurningLoopKeepsItsCentre) {
    const wvg::Path hand{{{{50, 50}}, {{50, 30}}, {{50, 10.3}}, {{60, 10.3}}, {{60, 50}}}, true};
    const wvg::WvgDrawing clock =
        makeDrawing({animated(filled(hand), wvg::SimpleAnimation{{.fullTurn = true}})});
    const drawing::PlaybackPosition later{drawing::DrawingTime(400)};
    const QImage fitted = lookOf(fitAtDetail(clock, kDefaultDetail).value().stream, later);
    EXPECT_GE(measureOverlap(fitted, drawing::render(clock, kOverlapWidth, later).image).overlap, 0.85);
}

TEST(SvgFit, AHandwrittenWordFitsOneSegment) {
    wvg::Path raw;
    for (const QPointF point : handwrittenHello())
        raw.nodes.push_back({drawing::toWvg(point)});
    for (const auto size : {wvg::DrawingSize::Standard, wvg::DrawingSize::Character}) {
        const wvg::WvgDrawing penned = helloAt(size, drawing::fitStroke(handwrittenHello(), 2.5));
        EXPECT_LE(wvg::encode(penned).value().stream.size(), kOneSegment);
        const FittedDrawing fitted = fitToOctets(helloAt(size, raw), kOneSegment).value();
        EXPECT_GE(fitted.detail, 40);
        EXPECT_EQ(wvg::readDrawingHeader(fitted.stream).value().size, size);
    }
}

}  // namespace
}  // namespace ems::svg
