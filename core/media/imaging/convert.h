#pragma once

#include "core/media/imaging/dither.h"
#include "core/media/imaging/lossy/encoder.h"
#include "core/media/imaging/source.h"

namespace ems::imaging {

constexpr int kMaxLoss = 500;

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
    int contrast = 0;                   ///< -100 to 100.
    int sharpening = 0;                 ///< 0 to 100.
    int ditherStrength = 100;           ///< 0 to 100.
    /// From 1 to kMaxLoss, pixels are chosen so that they compress well, at a growing cost in likeness. It
    /// has no effect on ordered dithering.
    int loss = 0;

    bool operator==(const ImageSettings&) const = default;
};

/// `settings` with the crop, size, depth and dithering that convert() would use.
Result<ImageSettings> resolveSettings(const SourceImage& source, const ImageSettings& settings);

/// `settings` must come from resolveSettings().
inline QSize targetSizeOf(const ImageSettings& settings) {
    return {*settings.width, *settings.height};
}

/// What convert() uses where there is a loss. `settings` must come from resolveSettings().
lossy::Encoder lossyEncoderFor(const SourceImage& source, const ImageSettings& settings);

/// A picture, or an animation when there are several frames. What had to change is added to `notes`.
Result<Media> convert(const SourceImage& source, const ImageSettings& settings, Problems& notes);

}  // namespace ems::imaging
