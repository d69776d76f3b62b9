#include "core/media/imaging/chunks.h"
#include "core/media/imaging/readers.h"

#include <QtEndian>

#include <algorithm>

namespace ems::imaging {

std::optional<QRgba64> takeTransparentColor(QByteArray& contents, const QByteArray& format) {
    constexpr qsizetype kBitDepthAt = 8;
    const auto header = findChunk(contents, format, "IHDR");
    const auto color = findChunk(contents, format, "tRNS");
    if (!header || header->data.mid(kBitDepthAt, 1) != "\x10" || !color)
        return std::nullopt;
    const bool isGray = color->data.size() == 2;
    if (!isGray && color->data.size() != 6)
        return std::nullopt;
    contents.remove(color->start, color->size);
    const auto channel = [&](qsizetype index) {
        return qFromBigEndian<quint16>(color->data.constData() + (isGray ? 0 : 2 * index));
    };
    return QRgba64::fromRgba64(channel(0), channel(1), channel(2), 0xFFFF);
}

void clearColor(QImage& image, QRgba64 color) {
    image.convertTo(QImage::Format_RGBA64);
    for (int y = 0; y < image.height(); ++y)
        std::ranges::replace(std::span(reinterpret_cast<quint64*>(image.scanLine(y)), image.width()),
                             static_cast<quint64>(color), quint64{0});
}

}  // namespace ems::imaging
