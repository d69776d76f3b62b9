#include "core/media/adapt/candidates/line_art.h"
#include "tests/core/media/adapt/adapt_helpers.h"

#include <QPainter>

namespace ems::test {
namespace {

using testing::ElementsAre;

QImage painted(QSize size, std::initializer_list<std::pair<QRect, QColor>> areas) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    for (const auto& [area, color] : areas)
        painter.fillRect(area, color);
    return image;
}

TEST(LineArt, ALightShapeKeepsItsOutline) {
    EXPECT_THAT(rowsOf(imaging::toLineArt(painted({6, 5}, {{{1, 1, 4, 3}, Qt::yellow}}))),
                ElementsAre("......", ".####.", ".#..#.", ".####.", "......"));
}

TEST(LineArt, TwoDarkShapesStayApart) {
    EXPECT_THAT(
        rowsOf(imaging::toLineArt(painted({8, 5}, {{{1, 1, 3, 3}, Qt::red}, {{4, 1, 3, 3}, Qt::blue}}))),
        ElementsAre("........", ".######.", ".##.###.", ".######.", "........"));
}

TEST(LineArt, AThinLineIsOnePixelWideWhereverItFalls) {
    for (int left = 6; left < 18; ++left) {
        const Bitmap art = imaging::toLineArt(
            imaging::shrinkWithoutBlending(painted({30, 24}, {{{left, 0, 2, 24}, Qt::black}})));
        EXPECT_EQ(std::ranges::count(art.pixels(), 1), 4) << left;
    }
}

}  // namespace
}  // namespace ems::test
