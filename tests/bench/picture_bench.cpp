// Importing a 12-megapixel photo.
#include "core/media/imaging/image.h"
#include "widgets/editors/picture_import/crop_view.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"

#include <QApplication>
#include <QBuffer>
#include <QMouseEvent>
#include <QSlider>

#include <benchmark/benchmark.h>

#include <cmath>
#include <random>

namespace ems::ui {
namespace {

/// With grain, because a smooth picture decodes faster than a camera's.
const QByteArray& photoFile() {
    static const QByteArray file = [] {
        QImage image(4000, 3000, QImage::Format_RGB32);
        std::minstd_rand random(1);
        for (int y = 0; y < image.height(); ++y) {
            const auto row = imaging::writableRowOf(image, y);
            for (int x = 0; x < image.width(); ++x) {
                const int grain = static_cast<int>(random() % 24);
                row[x] =
                    qRgb(x / 18 + grain, qRound(110 + 100 * std::sin(x * y / 4e5)) + grain, y / 14 + grain);
            }
        }
        QByteArray contents;
        QBuffer buffer(&contents);
        image.save(&buffer, "jpeg", 90);
        return contents;
    }();
    return file;
}

imaging::SourceImage photoSource() {
    return imaging::readSource(photoFile(), QStringLiteral("photo.jpg")).value();
}

Result<ObjectCost> plannedCost(const Media& media) {
    return costOf({media}, {});
}

void awaitPaintedResult(PictureImportDialog& dialog) {
    QEventLoop loop;
    QObject::connect(&dialog, &PictureImportDialog::converted, &loop, &QEventLoop::quit);
    loop.exec();
    dialog.repaint();
}

void pictureFileToFirstResult(benchmark::State& state) {
    state.counters["file_MB"] = static_cast<double>(photoFile().size()) / 1e6;
    for ([[maybe_unused]] const auto iteration : state) {
        PictureImportDialog dialog(photoSource(), {}, plannedCost);
        dialog.show();
        awaitPaintedResult(dialog);
    }
}

void pictureThresholdStep(benchmark::State& state) {
    PictureImportDialog dialog(photoSource(), {.width = 255}, plannedCost);
    dialog.show();
    awaitPaintedResult(dialog);
    auto* slider = dialog.findChild<QSlider*>();
    for ([[maybe_unused]] const auto iteration : state) {
        slider->setValue(slider->value() ^ 1);
        awaitPaintedResult(dialog);
    }
}

/// The argument is the width of the crop. The smaller one is scaled from the photo itself, not its reduced
/// copy.
void pictureCropStep(benchmark::State& state) {
    const auto width = static_cast<int>(state.range(0));
    const QRect crop(100, 100, width, width * 3 / 4);
    PictureImportDialog dialog(photoSource(), {.crop = crop, .width = 255}, plannedCost);
    dialog.show();
    awaitPaintedResult(dialog);
    auto* view = dialog.findChild<CropView*>();
    const auto send = [view, from = view->toView(crop).center()](QEvent::Type type, int across) {
        const QPointF to = from + QPointF(across, 0);
        QMouseEvent event(type, to, view->mapToGlobal(to), Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(view, &event);
    };
    send(QEvent::MouseButtonPress, 0);
    int step = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        send(QEvent::MouseMove, 1 + step++ % 2);
        awaitPaintedResult(dialog);
    }
}

BENCHMARK(pictureFileToFirstResult)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(pictureThresholdStep)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(pictureCropStep)->Arg(3600)->Arg(1900)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace ems::ui
