#include "core/media/imaging/export.h"

#include "core/media/imaging/dither.h"
#include "core/media/imaging/gif_writer.h"
#include "core/media/imaging/image.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QImageWriter>

namespace ems::imaging {

namespace {

constexpr ProblemKind kNotAPicture{"not-a-picture", Severity::Error, "",
                                   say("Imaging", "This object (%1) has no pixels to write as an image.")};
constexpr ProblemKind kImageNotWritten{"cannot-write", Severity::Error, "",
                                       say("Imaging", "The %1 image could not be made: %2.")};
constexpr ProblemKind kFramesLost{
    "frames-lost", Severity::Warning, "",
    say("Imaging", "%1 holds one frame, so only the first of %2 was written. GIF holds them all.")};
constexpr ProblemKind kColorsLost{
    "colours-lost", Severity::Warning, "",
    say("Imaging", "%1 holds only black and white, so the other colours were dithered.")};

Result<Bytes> exportGif(const Media& media) {
    const auto* animation = std::get_if<Animation>(&media);
    const int delayMs = animation ? animation->delayMs.value_or(Animation::kDefaultDelayMs) : 0;
    std::vector<GifFrame> frames;
    for (const Bitmap& bitmap : framesOf(media))
        frames.push_back({toImage(bitmap), delayMs});
    return writeGif(frames, animation ? animation->repeat : 1);
}

QImage oneBitImage(const Bitmap& mono) {
    QImage image(mono.width(), mono.height(), QImage::Format_Mono);
    image.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    // QImage::fill() skips the padding of each row, which a BMP would then take from whatever was in memory.
    std::fill_n(image.bits(), image.sizeInBytes(), 0);
    for (int y = 0; y < mono.height(); ++y)
        for (int x = 0; x < mono.width(); ++x)
            image.setPixel(x, y, mono.at(x, y));
    return image;
}

/// Qt leaves ones in the unused bits that end each row of a WBMP; other writers leave zeros.
void clearRowPadding(Bytes& wbmp, QSize size) {
    const qsizetype rowOctets = (size.width() + 7) / 8;
    const int unused = -size.width() & 7;
    for (int row = 0; row < size.height(); ++row) {
        std::uint8_t& last = wbmp[wbmp.size() - 1 - row * rowOctets];
        last = octet(last >> unused << unused);
    }
}

Result<Bytes> exportStill(const Bitmap& bitmap, const QByteArray& format, Problems& notes) {
    const std::string name = format.toUpper().toStdString();
    QImage image = toImage(bitmap);
    if (bitmap.depth() == Depth::Mono || format == "wbmp" || format == "xbm") {
        const Bitmap mono = quantize(image, Depth::Mono, Dither::Diffusion, kNeutralThreshold);
        if (toImage(mono) != image)
            notes.push_back(kColorsLost(name));
        image = oneBitImage(mono);
    }

    auto file = encodeImage(image, format);
    // Qt names the C identifiers after the file, and here there is none.
    if (file && format == "xbm")
        return toBytes(asBytes(toByteArray(*file).replace(" _", " picture_")));
    if (file && format == "wbmp")
        clearRowPadding(*file, image.size());
    return file;
}

}  // namespace

Result<Bytes> encodeImage(const QImage& image, const QByteArray& format) {
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    if (!writer.write(image))
        return fail(kImageNotWritten(format.toUpper().toStdString(), writer.errorString().toStdString()));
    return toBytes(asBytes(buffer.data()));
}

Result<Bytes> exportPicture(const Media& media, const QString& suffix, Problems& notes) {
    const auto frames = framesOf(media);
    if (frames.empty() || frames.front().pixels().empty())
        return fail(kNotAPicture(kindOf(media)));
    const QString format = suffix.toLower();
    if (format == u"gif")
        return exportGif(media);
    if (frames.size() > 1)
        notes.push_back(kFramesLost(format.toUpper().toStdString(), frames.size()));
    return exportStill(frames.front(), format.toLatin1(), notes);
}

}  // namespace ems::imaging
