#include "core/media/render/snapshot.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/gif_writer.h"
#include "core/media/render/display.h"
#include "core/media/render/object_painter.h"

#include <QPainter>

#include <numeric>

namespace ems {

namespace {

constexpr int kSnapshotZoom = 2;
constexpr int kLeastSnapshotHeight = 40;
/// QPainter cannot reach rows past 32767, so a picture is painted in bands.
constexpr int kBandRows = 8192;
constexpr std::size_t kMostGifFrames = 1000;
constexpr qint64 kLongestCommonCycleMs = 60'000;

constexpr ProblemKind kSnapshotTooLarge{
    "snapshot-too-large", Severity::Error, "",
    say("Problem", "The message makes a picture of %1×%2 pixels; the limit is 64 megapixels.")};
constexpr ProblemKind kGifShortened{
    "gif-shortened", Severity::Warning, "",
    sayN("Problem", "The GIF holds only the first %n frame(s) of the movement.")};

Result<QImage> paintWhole(const ScreenLayout& layout, qint64 timeMs, int leastHeight = kLeastSnapshotHeight) {
    const QSize size = QSize(layout.width(), std::max(layout.height(), leastHeight)) * kSnapshotZoom;
    if (static_cast<std::size_t>(size.width()) * size.height() > limits::kImportedPixels)
        return fail(kSnapshotTooLarge(size.width(), size.height()));
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    for (int top = 0; top < size.height(); top += kBandRows) {
        QImage band(image.scanLine(top), size.width(), std::min(kBandRows, size.height() - top),
                    image.format());
        QPainter painter(&band);
        painter.translate(0, -top);
        painter.scale(kSnapshotZoom, kSnapshotZoom);
        layout.paint(painter, painter.transform().inverted().mapRect(QRectF(band.rect())), timeMs);
    }
    return image;
}

ScreenLayout wideLayout(std::shared_ptr<const Received> received) {
    const int width = ScreenLayout::widthFor(received->message.content);
    return {std::move(received), width};
}

struct Loop {
    qint64 lengthMs = 1;
    bool endless = false;
};

Loop loopOf(const Content& content) {
    qint64 common = 1;
    Loop loop;
    for (const PlacedObject& placed : objectsOf(content)) {
        const Timing timing = timingOf(placed.object->media);
        if (timing.frames == 1)
            continue;
        loop.lengthMs = std::max(loop.lengthMs, qint64{timing.cycleMs()} * std::max(timing.repeat, 1));
        loop.endless = loop.endless || timing.repeat == 0;
        if (timing.repeat == 0 && std::lcm(common, timing.cycleMs()) <= kLongestCommonCycleMs)
            common = std::lcm(common, timing.cycleMs());
    }
    loop.lengthMs = (loop.lengthMs + common - 1) / common * common;
    return loop;
}

}  // namespace

Result<QImage> renderImage(std::shared_ptr<const Received> received, qint64 timeMs) {
    return paintWhole(wideLayout(std::move(received)), timeMs);
}

Result<QImage> renderImage(std::shared_ptr<const Received> received, qint64 timeMs, const Handset& handset) {
    auto image =
        paintWhole({std::move(received), handset.screen.value.width}, timeMs, handset.screen.value.height);
    if (image)
        reduceTo(handset.display.value, *image);
    return image;
}

Result<Bytes> renderGif(std::shared_ptr<const Received> received, Problems& notes) {
    const Loop loop = loopOf(received->message.content);
    const ScreenLayout layout = wideLayout(std::move(received));
    const QRectF all(0, 0, layout.width(), layout.height());
    std::vector<imaging::GifFrame> frames;
    std::size_t pixels = 0;
    for (qint64 time = 0; time < loop.lengthMs; time += frames.back().delayMs) {
        if (frames.size() == kMostGifFrames || pixels > 2 * limits::kImportedPixels) {
            notes.push_back(kGifShortened(frames.size()));
            break;
        }
        auto image = paintWhole(layout, time);
        if (!image)
            return fail(image.error());
        pixels += static_cast<std::size_t>(image->width()) * image->height();
        const qint64 next = std::min(layout.nextChange(all, time).value_or(loop.lengthMs), loop.lengthMs);
        frames.push_back({std::move(*image), static_cast<int>(next - time)});
    }
    return imaging::writeGif(frames, loop.endless ? 0 : 1);
}

}  // namespace ems
