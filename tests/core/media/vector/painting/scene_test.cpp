#include "core/media/vector/painting/scene.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"

namespace ems::drawing {
namespace {

using namespace test;
using namespace wvg;

TEST(DrawingScene, AMemberIsPlacedByItsGroupAndItsAnimation) {
    const WvgElement member =
        animated(filled(Rectangle{{10, 0}, 20, 4}), SimpleAnimation{{.end = {{20, 0}}}});
    const WvgDrawing drawing = makeDrawing({{Group{{member}, {{50, 10}, 90}}}});
    const WvgElement& inside = std::get<Group>(drawing.pages[0].elements[0].content).elements[0];
    const DrawingScene scene(drawing, {DrawingTime(500)});
    EXPECT_EQ(scene.outlineOf(inside).boundingRect(), QRectF(48, 20, 4, 20));
    EXPECT_EQ(scene.outlineOf(drawing.pages[0].elements[0]).boundingRect(), QRectF(48, 20, 4, 20));
}

TEST(DrawingScene, TheTopmostElementUnderAPointIsFound) {
    const WvgDrawing drawing = makeDrawing({filled(square(50, 50, 40), kRed, 1),
                                            stroked(Ellipse{{50, 50}, 20, 20}),
                                            stroked(Path{{{{10, 10}}}}),
                                            {Reuse{1, {{0, 45}}}}});
    const auto indexAt = [&](QPointF point) {
        const WvgElement* found = DrawingScene(drawing).elementAt(point, 1);
        return found ? found - drawing.pages[0].elements.data() : -1;
    };
    EXPECT_EQ(indexAt({50, 50}), 0);
    EXPECT_EQ(indexAt({62, 50}), 1);
    EXPECT_EQ(indexAt({11, 11}), 2);
    EXPECT_EQ(indexAt({50, 90}), 3);
    EXPECT_EQ(indexAt({90, 10}), -1);
}

}  // namespace
}  // namespace ems::drawing
