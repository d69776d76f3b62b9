#pragma once

#include <QImage>

#include <span>
#include <unordered_map>
#include <vector>

namespace ems::imaging {

/// A palette of at most 256 colours for Format_RGB32 images. If they have more, it holds every EMS colour
/// among them, and the colours that best represent the rest.
class GifPalette {
public:
    explicit GifPalette(std::span<const QImage> images);

    std::span<const QRgb> colors() const { return m_colors; }

    /// The index of the nearest colour.
    std::uint8_t indexOf(QRgb color);

private:
    std::vector<QRgb> m_colors;
    std::unordered_map<QRgb, std::uint8_t> m_indices;
};

}  // namespace ems::imaging
