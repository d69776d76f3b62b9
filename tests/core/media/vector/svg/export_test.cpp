#include "core/media/vector/svg/export.h"
#include "core/platform/files/files.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/svg/overlap.h"
#include "tests/support/content.h"

#include <QBuffer>
#include <QImageReader>

namespace ems::svg {
namespace {

using namespace test;
using namespace std::chrono_literals;
using testing::HasSubstr;

wvg::WvgDrawing sliding(wvg::AnimationEndMode ending) {
    const wvg::ColorChange colors{wvg::kBlack, kRed, wvg::kBlack, kBlue};
    return makeDrawing({animated(filled(square(10, 10)),
                                 wvg::StandardAnimation{{.end = {{80, 0}}}, colors, 250ms, 750ms, ending})});
}

std::string svgTextOf(const wvg::WvgDrawing& drawing) {
    Problems notes;
    return std::string(asText(exportSvg(drawing, notes).value()));
}

TEST(SvgExport, RsvgDrawsEachVectorAsTheRendererDoes) {
    SKIP_WITHOUT_CORPUS();
    SKIP_WITHOUT_RSVG();
    for (const auto& file : filesIn(sharedPath("corpus/wvg"), ".wvg")) {
        const wvg::WvgDrawing drawing = corpusDrawing(file.stem());
        const ImageOverlap likeness = measureOverlap(drawing, QByteArray::fromStdString(svgTextOf(drawing)));
        EXPECT_GE(likeness.overlap, 0.95) << file;
        EXPECT_GE(likeness.agreement, 0.99) << file;
    }
}

TEST(SvgExport, AnimationsBecomeSmil) {
    EXPECT_THAT(
        svgTextOf(sliding(wvg::AnimationEndMode::Bounce)),
        HasSubstr(
            R"(type="translate" begin="0.25s" values="0 0;80 0;0 0" dur="1.5s" repeatCount="indefinite")"));
    EXPECT_THAT(
        svgTextOf(sliding(wvg::AnimationEndMode::Stay)),
        HasSubstr(
            R"("fill" begin="0s" values="#ff0000;#ff0000;#0000ff" keyTimes="0;0.25;1" dur="1s" fill="freeze")"));
    EXPECT_THAT(
        svgTextOf(makeDrawing({animated(filled(square(9, 9)), wvg::SimpleAnimation{.visibility = 0x5F})})),
        HasSubstr(R"(calcMode="discrete" values="0;1;0;1" dur="1s")"));
}

TEST(SvgExport, TextStaysTextAndAGlyphHasNoColourOfItsOwn) {
    EXPECT_THAT(svgTextOf(makeDrawing({stroked(wvg::TextShape{{0, 0}, 10, 0, u"<b>&\x01"})})),
                HasSubstr(">&lt;b&gt;&amp;<"));
    wvg::WvgDrawing glyph = makeDrawing({stroked(wvg::Path{{{{50, 50}}}})});
    glyph.size = wvg::DrawingSize::Character;
    EXPECT_THAT(svgTextOf(glyph), HasSubstr(R"(d="M50 50Z" fill="none" stroke="currentColor")"));
    EXPECT_THAT(svgTextOf(glyph), testing::Not(HasSubstr("<rect")));
}

TEST(SvgExport, APngShowsOneMomentAtOneWidth) {
    Problems notes;
    const QImage image = QImage::fromData(
        toByteArray(exportPng(sliding(wvg::AnimationEndMode::Stay), notes, 200, 625ms).value()));
    EXPECT_EQ(paintedBounds(image), QRect(90, 10, 20, 20));
    EXPECT_EQ(image.pixelColor(100, 20), QColor(128, 0, 128));
    EXPECT_THAT(idsOf(notes), testing::ElementsAre("drawing-still"));
    for (const int width : {0, -1, 8001})
        EXPECT_EQ(exportPng(makeDrawing({}), notes, width).error().id, "drawing-width");
}

TEST(SvgExport, AGifPlaysOneCycle) {
    for (const auto ending : {wvg::AnimationEndMode::Stay, wvg::AnimationEndMode::Bounce}) {
        Problems notes;
        QByteArray file = toByteArray(exportGif(sliding(ending), notes, 100).value());
        QBuffer buffer(&file);
        QImageReader reader(&buffer);
        int elapsed = 0;
        for (int frame = 0; frame < reader.imageCount(); ++frame) {
            const QImage expected =
                drawing::render(sliding(ending), 100, {drawing::DrawingTime(elapsed)}).image;
            EXPECT_EQ(paintedBounds(reader.read()), paintedBounds(expected)) << elapsed;
            elapsed += reader.nextImageDelay();
        }
        EXPECT_EQ(elapsed, ending == wvg::AnimationEndMode::Stay ? 1050 : 3000);
        EXPECT_EQ(reader.loopCount(), ending == wvg::AnimationEndMode::Stay ? 0 : -1);
    }
}

}  // namespace
}  // namespace ems::svg
