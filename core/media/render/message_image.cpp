#include "core/media/render/message_image.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/gif_writer.h"
#include "core/media/render/display.h"
#include "core/media/render/object_painter.h"

#include <QPainter>

#include <numeric>

namespace ems {

namespace {

constexpr int kImageZoom = 2;
constexpr int kMinImageHeight = 40;
/// QPainter cannot reach rows past 32767, so a picture is painted in bands.
constexpr int kBandRows = 8192;
constexpr std::size_t kMaxGifFrames = 1000;
constexpr qint64 kMaxCommonCycleMs = 60'000;

constexpr ProblemKind kMessageImageTooLarge{
    "snapshot-too-large", Severity::Error, "",
    say("Problem", "The message makes a picture of %1×%2 pixels; the limit is 64 megapixels.")};
constexpr ProblemKind kGifShortened{
    "gif-shortened", Severity::Warning, "",
    sayN("Problem", "The GIF holds only the first %n frame(s) of the movement.")};

Result<QImage> renderLayout(const ScreenLayout& layout, qint64 timeMs, int minHeight = kMinImageHeight) {
    const QSize size = QSize(layout.width(), std::max(layout.height(), minHeight)) * kImageZoom;
    if (static_cast<std::size_t>(size.width()) * size.height() > limits::kImportedPixels)
        return fail(kMessageImageTooLarge(size.width(), size.height()));
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    for (int top = 0; top < size.height(); top += kBandRows) {
        QImage band(image.scanLine(top), size.width(), std::min(kBandRows, size.height() - top),
                    image.format());
        QPainter painter(&band);
        painter.translate(0, -top);
        painter.scale(kImageZoom, kImageZoom);
        layout.paint(painter, painter.transform().inverted().mapRect(QRectF(band.rect())), {timeMs});
    }
    return image;
}

ScreenLayout wideLayout(std::shared_ptr<const DecodedMessage> decoded) {
    const int width = ScreenLayout::widthFor(decoded->message.content);
    return {std::move(decoded), width};
}

struct GifLoop {
    qint64 lengthMs = 1;
    bool endless = false;
};

GifLoop loopOf(const Content& content) {
    qint64 common = 1;
    GifLoop loop;
    for (const PlacedObject& placed : objectsOf(content)) {
        const AnimationTiming timing = timingOf(placed.object->media);
        if (timing.frames == 1)
            continue;
        loop.lengthMs = std::max(loop.lengthMs, qint64{timing.cycleMs()} * std::max(timing.repeat, 1));
        loop.endless = loop.endless || timing.repeat == 0;
        if (timing.repeat == 0 && std::lcm(common, timing.cycleMs()) <= kMaxCommonCycleMs)
            common = std::lcm(common, timing.cycleMs());
    }
    loop.lengthMs = (loop.lengthMs + common - 1) / common * common;
    return loop;
}

}  // namespace

Result<QImage> renderImage(std::shared_ptr<const DecodedMessage> decoded, qint64 timeMs) {
    return renderLayout(wideLayout(std::move(decoded)), timeMs);
}

Result<QImage> renderImage(std::shared_ptr<const DecodedMessage> decoded, qint64 timeMs,
                           const Handset& handset) {
    auto image =
        renderLayout({std::move(decoded), handset.screen.value.width}, timeMs, handset.screen.value.height);
    if (image)
        reduceTo(handset.display.value, *image);
    return image;
}

Result<Bytes> renderGif(std::shared_ptr<const DecodedMessage> decoded, Problems& notes) {
    const GifLoop loop = loopOf(decoded->message.content);
    const ScreenLayout layout = wideLayout(std::move(decoded));
    const QRectF all(0, 0, layout.width(), layout.height());
    std::vector<imaging::GifFrame> frames;
    std::size_t pixels = 0;
    for (qint64 time = 0; time < loop.lengthMs; time += frames.back().delayMs) {
        if (frames.size() == kMaxGifFrames || pixels > 2 * limits::kImportedPixels) {
            notes.push_back(kGifShortened(frames.size()));
            break;
        }
        auto image = renderLayout(layout, time);
        if (!image)
            return fail(image.error());
        pixels += static_cast<std::size_t>(image->width()) * image->height();
        const qint64 next = std::min(layout.nextChange(all, time).value_or(loop.lengthMs), loop.lengthMs);
        frames.push_back({std::move(*image), static_cast<int>(next - time)});
    }
    return imaging::writeGif(frames, loop.endless ? 0 : 1);
}

}  // namespace ems
