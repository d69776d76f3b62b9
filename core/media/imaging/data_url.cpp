#include "core/media/imaging/data_url.h"

#include "core/media/imaging/export.h"

namespace ems::imaging {

QString dataUrl(std::string_view mediaType, ByteSpan contents) {
    return QString::fromStdString("data:" + std::string(mediaType) + ";base64," + toBase64(contents));
}

QString pngDataUrl(const QImage& image) {
    return dataUrl("image/png", encodeImage(image, "png").value_or(Bytes{}));
}

}  // namespace ems::imaging
