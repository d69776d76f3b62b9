#include "core/media/vector/svg/fit.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/svg/overlap.h"

#include <QPainter>

#include <set>

namespace ems::svg {
namespace {

using namespace test;

QImage paintedLogo(int width) {
    QImage image(width, width * 2 / 3, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(width / 300.0, width / 300.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x10, 0x40, 0xA0));
    painter.drawEllipse(QPoint(80, 100), 60, 60);
    painter.drawRect(170, 60, 100, 80);
    painter.setBrush(Qt::white);
    painter.drawPolygon(QPolygon({{60, 65}, {120, 100}, {60, 135}}));
    return image;
}

TEST(Tracing, ATwoColourLogoIsCleanInOneSegmentAtAnySize) {
    for (const int width : {96, 600, 2400}) {
        const FittedDrawing fitted =
            fitToOctets(traceSource(imaging::sourceFrom(paintedLogo(width)), {}).value(), 120).value();
        std::set<wvg::Color> colors{fitted.drawing.background};
        for (const wvg::WvgElement& element : fitted.drawing.pages[0].elements)
            colors.insert(std::get<wvg::Shape>(element.content).style.fill);
        EXPECT_EQ(colors.size(), 2U) << width;
        EXPECT_GT(measureOverlap(drawing::render(fitted.drawing, 300).image, paintedLogo(300)).agreement,
                  0.94)
            << width;
    }
}

TEST(Tracing, TakesOnlyTheCrop) {
    const SvgArtwork artwork =
        traceSource(imaging::sourceFrom(paintedLogo(300)), {.crop = QRect(150, 30, 140, 140)}).value();
    const FittedDrawing fitted = fitAtDetail(artwork).value();
    ASSERT_EQ(fitted.drawing.pages[0].elements.size(), 1U);
    const auto& bar =
        std::get<wvg::Rectangle>(std::get<wvg::Shape>(fitted.drawing.pages[0].elements[0].content).geometry);
    EXPECT_NEAR(bar.width / bar.height, 1.25, 0.03);
    EXPECT_FALSE(traceSource(imaging::sourceFrom(paintedLogo(300)), {.crop = QRect(250, 0, 99, 99)}));
}

}  // namespace
}  // namespace ems::svg
