#include "widgets/editors/kit/canvas_zoom.h"

#include <QTest>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

TEST(CanvasZoom, ZoomsAboutThePointerScrollsAndFitsAgain) {
    for (const auto scales : {CanvasZoom::Scales::Whole, CanvasZoom::Scales::Any}) {
        QWidget view;
        view.resize(420, 420);
        CanvasZoom zoom(view, [] { return QSizeF(100, 100); }, scales, 10);
        EXPECT_EQ(zoom.scale(), 4);
        EXPECT_EQ(zoom.origin(), QPoint(10, 10));

        QWheelEvent wheel({110, 210}, {}, {}, {0, 240}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&view, &wheel);
        EXPECT_NEAR(zoom.scale(), 8, 1e-9);
        EXPECT_EQ(zoom.origin(), QPoint(110 - 25 * 8, 210 - 50 * 8));

        QTest::mousePress(&view, Qt::MiddleButton, {}, {50, 50});
        QTest::mouseMove(&view, {60, 20});
        QTest::mouseRelease(&view, Qt::MiddleButton, {}, {60, 20});
        EXPECT_EQ(zoom.origin(), QPoint(-80, -220));

        zoom.zoomBy(99, {});
        EXPECT_EQ(zoom.scale(), 64);
        zoom.zoomBy(-99, {});
        EXPECT_EQ(zoom.scale(), 1);
        EXPECT_EQ(zoom.origin(), QPoint(160, 160));
        zoom.fit();
        view.resize(220, 420);
        EXPECT_EQ(zoom.origin(), QPoint(10, 110));
    }
}

}  // namespace
}  // namespace ems::ui
