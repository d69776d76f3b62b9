#pragma once

#include <QByteArray>

#include <optional>

/// The chunks of PNG and WebP files that Qt ignores or misreads.
namespace ems::imaging {

struct ImageChunk {
    qsizetype start = 0;
    qsizetype size = 0;  ///< With its name, length and checksum.
    QByteArray data;
};

/// `format` is Qt's name for it. Other formats have no chunks.
std::optional<ImageChunk> findChunk(const QByteArray& contents, const QByteArray& format,
                                    QByteArrayView name);

}  // namespace ems::imaging
