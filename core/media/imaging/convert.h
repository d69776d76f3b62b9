#pragma once

#include "core/media/imaging/dither.h"
#include "core/media/imaging/source.h"

namespace ems::imaging {

/// Unset values are derived from the source.
struct ImageSettings {
    std::optional<QRect> crop;
    /// Setting only one keeps the aspect ratio. With neither, the size is kept or scaled down to fit 255×255.
    std::optional<int> width, height;
    /// Default: the lowest depth that is exact, or else grey for a grey picture and colour for any other.
    std::optional<Depth> depth;
    /// Default: none for flat artwork, diffusion for photos, and ordered for animated photos, to avoid
    /// flicker.
    std::optional<Dither> dither;
    int threshold = kNeutralThreshold;  ///< 0 to 255; higher is darker.
    std::optional<int> frames;          ///< Taken evenly over time; 1 gives a picture.

    bool operator==(const ImageSettings&) const = default;
};

/// `settings` with the crop, size, depth and dithering that convert() would use.
Result<ImageSettings> resolveSettings(const SourceImage& source, const ImageSettings& settings);

/// `settings` must come from resolveSettings().
inline QSize targetSizeOf(const ImageSettings& settings) {
    return {*settings.width, *settings.height};
}

/// A picture, or an animation when there are several frames. What had to change is added to `notes`.
Result<Media> convert(const SourceImage& source, const ImageSettings& settings, Problems& notes);

}  // namespace ems::imaging
