#include "core/media/imaging/chunks.h"

#include <QtEndian>

namespace ems::imaging {

/// A PNG's chunk is length, name, data and checksum. A WebP's is name, length and data, padded to even.
std::optional<ImageChunk> findChunk(const QByteArray& contents, const QByteArray& format,
                                    QByteArrayView name) {
    constexpr qsizetype kHead = 8;
    const bool isPng = format == "png";
    if (!isPng && format != "webp")
        return std::nullopt;
    for (qsizetype at = isPng ? 8 : 12; at + kHead <= contents.size();) {
        const char* head = contents.constData() + at;
        const qsizetype length = isPng ? qFromBigEndian<quint32>(head) : qFromLittleEndian<quint32>(head + 4);
        const qsizetype size = kHead + length + (isPng ? 4 : length % 2);
        if (QByteArrayView(isPng ? head + 4 : head, 4) == name)
            return ImageChunk{at, size, contents.mid(at + kHead, length)};
        at += size;
    }
    return std::nullopt;
}

}  // namespace ems::imaging
