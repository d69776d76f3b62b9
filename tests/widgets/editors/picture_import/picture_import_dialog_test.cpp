#include "tests/core/media/imaging/samples.h"
#include "widgets/editors/picture_import/crop_view.h"
#include "widgets/editors/picture_import/import_result_view.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QSemaphore>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTest>
#include <QThread>

namespace ems::ui {
namespace {

using namespace imaging::samples;
using imaging::ImageSettings;
using imaging::sourceFrom;
using imaging::SourceImage;

constexpr ProblemKind kTooCostly{"too-costly", Severity::Error, "", say("Test", "Too costly.")};

Result<ObjectCost> plainCost(const Media& media) {
    const auto frames = framesOf(media);
    const auto octets = static_cast<int>(frames.size() * packPixels(frames[0]).size());
    if (octets > 255 * 128)
        return fail(kTooCostly());
    return ObjectCost{octets, (octets + 127) / 128, {}};
}

class PictureImport : public testing::Test {
protected:
    void open(const SourceImage& source, const ImageSettings& initial = {},
              const CostFunction& cost = plainCost) {
        dialog = std::make_unique<PictureImportDialog>(source, initial, cost);
        QSignalSpy converted(dialog.get(), &PictureImportDialog::converted);
        dialog->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(dialog.get()));
        ASSERT_TRUE(!converted.empty() || converted.wait());
    }

    void settle() const { ASSERT_TRUE(QSignalSpy(dialog.get(), &PictureImportDialog::converted).wait()); }

    template <typename Widget = QWidget>
    Widget* control(const char* name) const {
        for (Widget* widget : dialog->findChildren<Widget*>())
            if (widget->accessibleName() == name)
                return widget;
        throw std::out_of_range(name);
    }

    void type(const char* name, const char* text) const {
        control<QSpinBox>(name)->selectAll();
        QTest::keyClicks(control(name), text);
    }

    CropView* cropView() const { return dialog->findChild<CropView*>(); }

    /// Between the middles of two pixels of the source, or with `corner`, their top left corners.
    void drag(QPoint from, QPoint to, bool corner = false) const {
        const auto shown = [&](QPoint pixel) {
            const QRectF box = cropView()->toView({pixel, pixel});
            return (corner ? box.topLeft() : box.center()).toPoint();
        };
        QTest::mousePress(cropView(), Qt::LeftButton, {}, shown(from));
        QTest::mouseMove(cropView(), shown(to));
        QTest::mouseRelease(cropView(), Qt::LeftButton, {}, shown(to));
    }

    Media enter() const {
        QTest::keyClick(dialog.get(), Qt::Key_Return);
        EXPECT_TRUE(QTest::qWaitFor([&] { return dialog->result() == QDialog::Accepted; }));
        return dialog->media();
    }

    static QSize sizeOf(const Media& media) {
        return {framesOf(media)[0].width(), framesOf(media)[0].height()};
    }

    Bitmap randomBitmap(int width, int height) { return noise(width, height, Depth::Color, random); }

    std::mt19937 random{7};
    std::unique_ptr<PictureImportDialog> dialog;
};

TEST_F(PictureImport, EnterAtOnceGivesWhatFitsAsItIs) {
    const Media media = Animation{{randomBitmap(61, 50), randomBitmap(61, 50)}, 400, 2};
    dialog = std::make_unique<PictureImportDialog>(sourceFrom(media), ImageSettings(), plainCost);
    dialog->show();
    EXPECT_EQ(enter(), media);
}

TEST_F(PictureImport, WhatCannotBeSentStartsModest) {
    for (const QSize size : {QSize(800, 600), QSize(255, 255)}) {
        open(sourceFrom(photo(size)));
        EXPECT_THAT(plainCost(enter()).value().segments, testing::AllOf(testing::Ge(8), testing::Le(10)));
    }
}

TEST_F(PictureImport, KeepsInitialSettingsAndSurvivesWrongOnes) {
    open(sourceFrom(photo({400, 200})), {.width = 200});
    EXPECT_EQ(sizeOf(enter()), QSize(200, 100));
    open(sourceFrom(photo({40, 20})), {.width = 999});
    EXPECT_TRUE(control<QListWidget>("Notes")->item(0)->text().contains("999"));
    EXPECT_EQ(sizeOf(enter()), QSize(40, 20));
}

TEST_F(PictureImport, CannotAcceptNothing) {
    PictureImportDialog empty({}, {}, plainCost);
    empty.accept();
    ASSERT_TRUE(QTest::qWaitFor([&] { return empty.findChild<QListWidget*>()->count() == 1; }));
    empty.accept();
    EXPECT_EQ(empty.result(), QDialog::Rejected);
}

TEST_F(PictureImport, SizeKeepsProportionsUntilUnlocked) {
    open(sourceFrom(photo({400, 200})));
    type("Height", "200");
    EXPECT_EQ(control<QSpinBox>("Width")->value(), 255);
    type("Width", "120");
    EXPECT_EQ(control<QSpinBox>("Height")->value(), 60);
    QTest::keyClick(control("Keep proportions"), Qt::Key_Space);
    type("Height", "33");
    EXPECT_EQ(sizeOf(enter()), QSize(120, 33));
}

TEST_F(PictureImport, MouseDrawsMovesAndResizesTheCrop) {
    const Bitmap bitmap = randomBitmap(40, 30);
    open(sourceFrom(Picture{bitmap}));
    drag({20, 15}, {5, 6});
    EXPECT_EQ(cropView()->crop(), QRect(5, 6, 16, 10));
    drag({12, 10}, {39, 12});
    EXPECT_EQ(cropView()->crop(), QRect(24, 8, 16, 10));
    drag({24, 8}, {21, 4}, true);
    EXPECT_EQ(enter(), Media(Picture{bitmap.cropped(21, 4, 19, 14)}));
}

TEST_F(PictureImport, KeysMoveAndResizeTheCrop) {
    open(sourceFrom(Picture{randomBitmap(40, 30)}));
    ASSERT_TRUE(cropView()->hasFocus());
    QTest::keyClick(cropView(), Qt::Key_Left, Qt::ShiftModifier | Qt::ControlModifier);
    QTest::keyClick(cropView(), Qt::Key_Right);
    QTest::keyClick(cropView(), Qt::Key_Right);
    EXPECT_EQ(cropView()->crop(), QRect(1, 0, 39, 30));
    QTest::keyClick(cropView(), Qt::Key_Home);
    EXPECT_EQ(sizeOf(enter()), QSize(40, 30));
}

TEST_F(PictureImport, APresetGivesABasicAnimation) {
    open(sourceFrom(Animation{std::vector(6, randomBitmap(40, 30)), 200, 0}));
    auto* presets = control<QComboBox>("Size");
    Q_EMIT presets->activated(presets->findText("Large animation, 16×16"));
    EXPECT_EQ(presets->currentText(), "Large animation, 16×16");
    EXPECT_EQ(cropView()->crop(), QRect(5, 0, 30, 30));
    const Media media = enter();
    EXPECT_EQ(sizeOf(media), QSize(16, 16));
    EXPECT_EQ(plainCost(media)->octets, 128);
}

TEST_F(PictureImport, ToneControlsReachTheResult) {
    const SourceImage source = sourceFrom(photo({50, 40}));
    open(source);
    QTest::keyClick(control("Depth"), Qt::Key_Up);
    QTest::keyClick(control("Dithering"), Qt::Key_Up);
    QTest::keyClick(control("Threshold"), Qt::Key_PageUp);
    EXPECT_EQ(
        enter(),
        converted(source, {.depth = Depth::Gray, .dither = imaging::Dither::Ordered, .threshold = 138}));
}

TEST_F(PictureImport, FitsAndUndoes) {
    open(sourceFrom(photo({400, 300})), {.width = 200});
    type("Segments to fit to", "3");
    QTest::mouseClick(control("Fit to segments"), Qt::LeftButton);
    settle();
    EXPECT_TRUE(QTest::qWaitFor([&] { return control<QLabel>("Cost")->text().endsWith(" 3 segments"); }));
    const int fitted = control<QSpinBox>("Width")->value();
    QTest::keySequence(cropView(), QKeySequence::Undo);
    EXPECT_EQ(control<QSpinBox>("Width")->value(), 200);
    QTest::keySequence(cropView(), QKeySequence::Redo);
    EXPECT_EQ(sizeOf(enter()).width(), fitted);
}

TEST_F(PictureImport, EnterInTheBudgetFitsAndEnterAgainAccepts) {
    open(sourceFrom(photo({400, 300})), {.width = 200});
    control("Segments to fit to")->setFocus();
    type("Segments to fit to", "2");
    QTest::keyClick(control("Segments to fit to"), Qt::Key_Return);
    EXPECT_EQ(plainCost(enter()).value().segments, 2);
}

TEST_F(PictureImport, AnEditOvertakesASlowFit) {
    const auto gate = std::make_shared<QSemaphore>();
    open(sourceFrom(photo({400, 300})), {.width = 200}, [gate](const Media& media) {
        EXPECT_NE(QThread::currentThread(), QApplication::instance()->thread());
        gate->acquire();
        return plainCost(media);
    });
    QTest::mouseClick(control("Fit to segments"), Qt::LeftButton);
    type("Width", "80");
    dialog->accept();
    EXPECT_TRUE(dialog->isVisible());
    gate->release(1000);
    ASSERT_TRUE(QTest::qWaitFor([&] { return dialog->result() == QDialog::Accepted; }));
    EXPECT_EQ(sizeOf(dialog->media()), QSize(80, 60));
}

TEST_F(PictureImport, AFitThatThrowsLeavesNothingToAcceptUntilTheNextEdit) {
    const auto failing = std::make_shared<std::atomic_bool>();
    open(sourceFrom(photo({400, 300})), {.width = 200},
         [failing](const Media& media) { return *failing ? throw std::bad_alloc() : plainCost(media); });
    *failing = true;
    QTest::mouseClick(control("Fit to segments"), Qt::LeftButton);
    dialog->accept();
    const QPushButton* ok = dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !ok->isEnabled(); }));
    EXPECT_EQ(control<QLabel>("Cost")->text(), "");

    *failing = false;
    type("Width", "80");
    ASSERT_TRUE(QTest::qWaitFor([&] { return ok->isEnabled(); }));
    EXPECT_TRUE(dialog->isVisible());
    EXPECT_EQ(sizeOf(enter()), QSize(80, 60));
}

TEST_F(PictureImport, TheResultPlays) {
    Bitmap black(1, 1, Depth::Mono);
    black.set(0, 0, 1);
    open(sourceFrom(Animation{{black, Bitmap(1, 1, Depth::Mono)}, 100, 0}));
    auto* view = dialog->findChild<ImportResultView*>();
    for (const QRgb color : {0xFF000000, 0xFFFFFFFF, 0xFF000000})
        EXPECT_TRUE(
            QTest::qWaitFor([&] { return view->grab().toImage().pixel(view->rect().center()) == color; }));
}

}  // namespace
}  // namespace ems::ui
