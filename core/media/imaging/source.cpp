#include "core/media/imaging/source.h"

#include "core/media/imaging/image.h"
#include "core/media/imaging/readers.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QImageReader>
#include <QtEndian>

#include <mutex>

namespace ems::imaging {

namespace {

constexpr int kReducedSide = 1024;
/// Each frame costs memory however few pixels it has.
constexpr std::size_t kMaxSourceFrames = 10'000;

constexpr ProblemKind kImageEmpty{"image-empty", Severity::Error, "", say("Imaging", "The file is empty.")};
constexpr ProblemKind kImageUnknown{"image-unknown", Severity::Error, "",
                                    say("Imaging", "This is not a picture in any format that can be read.")};
constexpr ProblemKind kImageTooLarge{
    "image-too-large", Severity::Error, "",
    say("Imaging", "The image is %1×%2 pixels, which is over the limit of %3 megapixels.")};
constexpr ProblemKind kFramesTooLarge{
    "image-too-large", Severity::Error, "",
    say("Imaging", "The frames, of %1×%2 pixels each, add up to more than the limit of %3 megapixels.")};
constexpr ProblemKind kTooManySourceFrames{"image-too-large", Severity::Error, "",
                                           say("Imaging", "The image has more than the limit of %1 frames.")};
constexpr ProblemKind kFirstImageOnly{
    "first-image-only", Severity::Warning, "",
    say("Imaging", "This %1 file holds several images; only the first was read.")};

SourceFrame frameFrom(QImage image, std::optional<int> delayMs) {
    return {flattened(std::move(image)), delayMs, {}};
}

SourceImage withReducedCopies(SourceImage source) {
    const QSize size = source.size();
    if (longerSideOf(size) > kReducedSide * 3 / 2)
        for (SourceFrame& frame : source.frames)
            frame.reduced = resampled(frame.image, source.rect(), withLongerSide(size, kReducedSide));
    return source;
}

bool bmpIsComplete(const QByteArray& contents, QSize size) {
    const auto field = [&](qsizetype at) -> qint64 {
        return at + 4 <= contents.size() ? qFromLittleEndian<quint32>(contents.constData() + at) : 0;
    };
    const bool coreHeader = field(14) == 12;
    const qint64 bitsEach = field(coreHeader ? 22 : 26) >> 16;
    const bool runLengths = !coreHeader && (field(30) == 1 || field(30) == 2);
    const qint64 data = runLengths ? field(34) : (size.width() * bitsEach + 31) / 32 * 4 * size.height();
    return field(10) + data <= contents.size();
}

/// Detects a truncated JPEG or BMP, whose missing part Qt would silently fill in.
Result<void> checkComplete(const QByteArray& contents, const QByteArray& format, QSize size) {
    if (format == "jpeg")
        return checkJpeg(contents);
    if (format == "bmp" && !bmpIsComplete(contents, size))
        return fail(kImageTruncated("BMP"));
    return {};
}

bool isAnimatedPng(const QByteArray& contents, const QByteArray& format) {
    return format == "png" && QByteArrayView(contents)
                                  .first(std::max<qsizetype>(contents.indexOf("IDAT"), 0))
                                  .contains(QByteArrayView("\0\0\0\10acTL", 8));
}

Result<SourceImage> readWithQt(const QByteArray& contents, const QByteArray& format) {
    // Qt's own limit is below ours, which at 16 bits a channel is eight octets a pixel.
    static std::once_flag once;
    std::call_once(once, [] { QImageReader::setAllocationLimit((limits::kImportedPixels * 8 >> 20) + 1); });

    QBuffer buffer;
    buffer.setData(contents);
    const auto transparent = takeTransparentColor(buffer.buffer(), format);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const std::string name = format.toUpper().toStdString();
    const int images = std::max(reader.imageCount(), 1);
    const int count = reader.supportsAnimation() ? images : 1;
    const QSize size = reader.size().expandedTo({0, 0});
    if (const auto allowed = checkImageLimits(size, count); !allowed)
        return fail(allowed.error());
    if (const auto whole = checkComplete(contents, format, size); !whole)
        return fail(whole.error());

    const bool turnedByQt = reader.transformation() != QImageIOHandler::TransformationNone;
    const QTransform upright = turnedByQt ? QTransform() : exifTransformOf(contents, format);
    SourceImage source;
    for (int index = 0; index < count; ++index) {
        QImage image = reader.read();
        if (transparent)
            clearColor(image, *transparent);
        if (!upright.isIdentity())
            image = image.transformed(upright);
        if (image.isNull() || (index > 0 && image.size() != source.size()))
            return fail(kImageDamaged(name, kUndecodable));
        if (const auto allowed = checkImageLimits(image.size(), count); !allowed)
            return fail(allowed.error());
        const int delay = reader.nextImageDelay() > 0 ? reader.nextImageDelay() : kViewerDelayMs;
        source.frames.push_back(frameFrom(std::move(image), count > 1 ? std::optional(delay) : std::nullopt));
    }
    if (count > 1)
        source.repeat = std::max(reader.loopCount() + 1, 0);
    if (images > count || isAnimatedPng(contents, format))
        source.notes.push_back(kFirstImageOnly(name));
    return source;
}

Result<SourceImage> readAnyFormat(const QByteArray& contents, const QString& fileName) {
    if (contents.isEmpty())
        return fail(kImageEmpty());
    if (contents.startsWith("GIF8"))
        return readGif(contents);

    QByteArray format = detectImageFormat(contents);
    if (format.isEmpty() && looksLikeXbm(contents))
        format = "xbm";
    // These have no signature to know them by, and a TGA starts like an icon or a cursor.
    const QByteArray suffix = suffixOf(fileName).toLatin1();
    const bool unsure = format.isEmpty() || format == "ico" || format == "cur";
    if (unsure && (suffix == "wbmp" || suffix == "tga" || suffix == "xbm"))
        format = suffix;
    // Qt's plugin for SVG would read other files.
    if (format.isEmpty() || format.startsWith("svg"))
        return fail(kImageUnknown());
    return format == "xbm" ? readXbm(contents) : readWithQt(contents, format);
}

}  // namespace

Result<void> checkImageLimits(QSize size, std::size_t frames) {
    constexpr std::size_t kMegapixels = limits::kImportedPixels / 1'000'000;
    const std::size_t pixels = static_cast<std::size_t>(size.width()) * size.height();
    if (pixels > limits::kImportedPixels)
        return fail(kImageTooLarge(size.width(), size.height(), kMegapixels));
    if (frames > kMaxSourceFrames)
        return fail(kTooManySourceFrames(kMaxSourceFrames));
    if (pixels * frames > limits::kImportedPixels)
        return fail(kFramesTooLarge(size.width(), size.height(), kMegapixels));
    return {};
}

QByteArray detectImageFormat(const QByteArray& contents) {
    QBuffer buffer;
    buffer.setData(contents);
    return buffer.open(QIODevice::ReadOnly) ? QImageReader::imageFormat(&buffer) : QByteArray();
}

Result<SourceImage> readSource(const QByteArray& contents, const QString& fileName) {
    Result<SourceImage> source = readAnyFormat(contents, fileName);
    if (!source)
        return fail(inFile(std::move(source.error()), fileName));
    for (Problem& note : source->notes)
        note = inFile(std::move(note), fileName);
    return withReducedCopies(std::move(*source));
}

SourceImage sourceFrom(const QImage& image) {
    return image.isNull() ? SourceImage() : withReducedCopies({.frames = {frameFrom(image, std::nullopt)}});
}

SourceImage sourceFrom(const Media& media) {
    const auto* animation = std::get_if<Animation>(&media);
    const Animation still;
    const Animation& timing = animation ? *animation : still;
    SourceImage source{.repeat = timing.repeat};
    for (const Bitmap& bitmap : framesOf(media))
        source.frames.push_back({toImage(bitmap), timing.delayMs, {}});
    return source;
}

QStringList readableSuffixes() {
    QStringList suffixes{QStringLiteral("gif"), QStringLiteral("xbm")};
    for (const QByteArray& format : QImageReader::supportedImageFormats())
        suffixes.append(QString::fromLatin1(format));
    suffixes.sort();
    suffixes.removeDuplicates();
    return suffixes;
}

QImage resampled(const SourceFrame& frame, const QRect& area, QSize size) {
    const auto areaIn = [&](const QImage& copy) {
        const double across = static_cast<double>(copy.width()) / frame.image.width();
        const double down = static_cast<double>(copy.height()) / frame.image.height();
        return QRectF(area.x() * across, area.y() * down, area.width() * across, area.height() * down)
            .toRect()
            .intersected(copy.rect());
    };
    if (const QRect part = areaIn(frame.enlarged); !part.isEmpty() && size != area.size())
        return resampled(frame.enlarged, part, size);
    if (const QRect part = areaIn(frame.reduced);
        part.width() >= 2 * size.width() && part.height() >= 2 * size.height())
        return resampled(frame.reduced, part, size);
    return resampled(frame.image, area, size);
}

}  // namespace ems::imaging
