#pragma once

#include <QImage>

#include <span>
#include <unordered_map>
#include <vector>

namespace ems::imaging {

/// At most 256 colours for some Format_RGB32 images: all of theirs if they have no more, else every EMS
/// colour among them and those that stand best for the rest.
class GifPalette {
public:
    explicit GifPalette(std::span<const QImage> images);

    std::span<const QRgb> colours() const { return m_colours; }

    /// Of the nearest colour.
    std::uint8_t indexOf(QRgb colour);

private:
    std::vector<QRgb> m_colours;
    std::unordered_map<QRgb, std::uint8_t> m_indices;
};

}  // namespace ems::imaging
