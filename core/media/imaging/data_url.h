#pragma once

#include "core/base/bytes/bytes.h"

#include <QString>

class QImage;

/// Files inside a URL (RFC 2397), for HTML that needs no other file.
namespace ems::imaging {

QString dataUrl(std::string_view mediaType, ByteSpan contents);
QString pngDataUrl(const QImage& image);

}  // namespace ems::imaging
