#include "core/media/render/icons.h"
#include "tests/core/media/render/pixels.h"

#include <QDir>
#include <QGuiApplication>
#include <QPainter>
#include <QPalette>
#include <QScopeGuard>

#include <gtest/gtest.h>

#include <future>

namespace ems::test {
namespace {

QStringList lineIconNames() {
    QStringList names;
    for (const QFileInfo& file : QDir(":/icons").entryInfoList())
        names.append(file.baseName());
    names.removeOne("ems-composer");
    return names;
}

QImage paintedIcon(const QString& name, int side, const QColor& color) {
    QImage image = clearImage({side, side});
    QPainter painter(&image);
    paintIcon(painter, name, image.rect(), color);
    painter.end();
    return image;
}

QSet<QRgb> opaqueColors(const QImage& image) {
    QSet<QRgb> colors;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qAlpha(image.pixel(x, y)) == 255)
                colors.insert(image.pixel(x, y));
        }
    }
    return colors;
}

TEST(Icons, EachIsDrawnWholeInTheColourAsked) {
    ASSERT_GE(lineIconNames().size(), 70);
    for (const QString& name : lineIconNames()) {
        const QImage image = paintedIcon(name, 48, QColor(200, 30, 90));
        EXPECT_GT(countPaintedPixels(image), 80) << qPrintable(name);
        EXPECT_FALSE(touchesEdge(image)) << qPrintable(name);
        EXPECT_EQ(opaqueColors(image), QSet{qRgb(200, 30, 90)}) << qPrintable(name);
    }
}

TEST(Icons, NoTwoAreAlike) {
    QMap<QString, QImage> seen;
    for (const QString& name : lineIconNames()) {
        const QImage image = paintedIcon(name, 20, Qt::black);
        for (const auto& [other, otherImage] : seen.asKeyValueRange())
            EXPECT_GE(countDifferentPixels(image, otherImage), 6) << qPrintable(name + " and " + other);
        seen.insert(name, image);
    }
}

TEST(Icons, FollowThePaletteAndTheMode) {
    const auto restore =
        qScopeGuard([old = QGuiApplication::palette()] { QGuiApplication::setPalette(old); });
    const QIcon add = icon("add");
    for (const QRgb text : {qRgb(10, 20, 30), qRgb(240, 230, 220)}) {
        QPalette palette;
        palette.setColor(QPalette::WindowText, text);
        palette.setColor(QPalette::HighlightedText, Qt::green);
        QGuiApplication::setPalette(palette);
        EXPECT_EQ(opaqueColors(add.pixmap(48).toImage()), QSet{text});
        EXPECT_EQ(opaqueColors(add.pixmap(48, QIcon::Selected).toImage()), QSet{qRgb(0, 255, 0)});
        // The two strokes cross here.
        EXPECT_NEAR(add.pixmap(48, QIcon::Disabled).toImage().pixelColor(24, 24).alpha(), 97, 1);
    }
}

TEST(Icons, UseEveryDevicePixel) {
    const QImage expected = paintedIcon("save", 40, QGuiApplication::palette().color(QPalette::WindowText));
    const QPixmap pixmap = icon("save").pixmap(QSize(20, 20), 2.0);
    ASSERT_EQ(pixmap.size(), QSize(40, 40));
    EXPECT_EQ(pixmap.devicePixelRatio(), 2.0);
    EXPECT_EQ(countDifferentPixels(pixmap.toImage(), expected), 0);

    QImage dense = clearImage({40, 40});
    dense.setDevicePixelRatio(2);
    QPainter painter(&dense);
    icon("save").paint(&painter, QRect(0, 0, 20, 20));
    painter.end();
    EXPECT_EQ(countDifferentPixels(dense, expected), 0);
}

TEST(Icons, StaySquareAndSharpInAnyArea) {
    QImage wide = clearImage({60, 20});
    QPainter painter(&wide);
    paintIcon(painter, "grid", QRectF(0.3, 0.2, 60, 20), Qt::black);
    painter.end();
    EXPECT_EQ(wide.copy(20, 0, 20, 20), paintedIcon("grid", 20, Qt::black));
}

TEST(Icons, PaintInAnotherThread) {
    auto result = std::async(std::launch::async, [] { return paintedIcon("melody", 31, Qt::blue); });
    EXPECT_EQ(opaqueColors(result.get()), QSet{qRgb(0, 0, 255)});
}

TEST(Icons, UnknownNameDrawsNothing) {
    EXPECT_TRUE(icon("no-such-icon").isNull());
    EXPECT_EQ(countPaintedPixels(paintedIcon("no-such-icon", 24, Qt::black)), 0);
}

TEST(Icons, ApplicationIconIsInFullColour) {
    for (const int side : {16, 48, 256}) {
        const QImage image = applicationIcon().pixmap(side).toImage();
        ASSERT_EQ(image.size(), QSize(side, side));
        EXPECT_GT(opaqueColors(image).size(), 16);
    }
}

}  // namespace
}  // namespace ems::test
