#include "core/media/imaging/image.h"

#include <array>

namespace ems::imaging {

QImage toImage(const Bitmap& bitmap) {
    std::array<QRgb, paletteSize(Depth::Color)> palette{};
    for (int pixel = 0; pixel < paletteSize(bitmap.depth()); ++pixel)
        palette[pixel] = 0xFF000000 | rgbOf(octet(pixel), bitmap.depth());

    QImage image(bitmap.width(), bitmap.height(), QImage::Format_RGB32);
    const Pixel* next = bitmap.pixels().data();
    for (int y = 0; y < image.height(); ++y)
        for (QRgb& color : writableRowOf(image, y))
            color = palette[*next++ % palette.size()];
    return image;
}

QImage flattened(QImage image) {
    image.setDevicePixelRatio(1);
    if (!image.hasAlphaChannel())
        return std::move(image).convertToFormat(QImage::Format_RGB32);

    image.convertTo(QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y)
        for (QRgb& color : writableRowOf(image, y))
            color += (255U - qAlpha(color)) * 0x01010101U;
    image.reinterpretAsFormat(QImage::Format_RGB32);
    return image;
}

QImage resampled(const QImage& image, const QRect& area, QSize size) {
    if (area.size() == size)
        return image.copy(area);
    // A view, because a copy of most of a photo takes longer than scaling it.
    const QImage view(reinterpret_cast<const uchar*>(&rowOf(image, area.top())[area.left()]), area.width(),
                      area.height(), image.bytesPerLine(), QImage::Format_RGB32);
    const bool grows = size.width() >= area.width() && size.height() >= area.height();
    return view.scaled(size, Qt::IgnoreAspectRatio,
                       grows ? Qt::FastTransformation : Qt::SmoothTransformation);
}

QSize withLongerSide(QSize shape, int side) {
    const double scale = static_cast<double>(side) / longerSideOf(shape);
    return (shape * scale).expandedTo({1, 1});
}

bool hasAspectRatio(QSize size, QSize shape) {
    const double skew = 1.0 * size.width() * shape.height() - 1.0 * size.height() * shape.width();
    return std::abs(skew) <= longerSideOf(shape);
}

}  // namespace ems::imaging
